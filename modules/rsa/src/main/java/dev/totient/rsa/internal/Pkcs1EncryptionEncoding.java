package dev.totient.rsa.internal;

import dev.totient.modpow.internal.Mask;
import java.security.SecureRandom;

/**
 * EME-PKCS1-v1_5 (RFC 8017, 7.2), in constant time. Callers have checked that the sizes fit.
 *
 * <pre>
 * block = 00 02 ‖ at least eight random bytes, none zero ‖ 00 ‖ message
 * </pre>
 */
public final class Pkcs1EncryptionEncoding {
  /** The fewest random bytes in a block. */
  public static final int MIN_FILLER = 8;

  /** The bytes of a block that cannot hold message. */
  public static final int OVERHEAD = MIN_FILLER + 3;

  private static final int SPARE_BYTES = 6;

  private Pkcs1EncryptionEncoding() {}

  /** A block of k bytes. */
  public static byte[] encode(int k, byte[] message, SecureRandom random) {
    byte[] filler = nonZeroBytes(k - 3 - message.length, random);
    byte[] block = new byte[k];
    block[1] = 2;
    System.arraycopy(filler, 0, block, 2, filler.length);
    System.arraycopy(message, 0, block, k - message.length, message.length);
    return block;
  }

  /** Makes every check on every block, and folds them into one verdict. */
  public static Decoded decode(byte[] block) {
    long inFiller = Mask.TRUE;
    long length = 0;
    for (int i = 2; i < block.length; i++) {
      long firstZero = inFiller & Mask.isZero(block[i]);
      length = Mask.select(firstZero, block.length - 1L - i, length);
      inFiller &= ~firstZero;
    }
    int capacity = block.length - OVERHEAD;
    long fillerTooShort = Mask.lessThan(capacity, length);
    long valid = Mask.isZero(block[0]) & Mask.equal(block[1], 2) & ~inFiller & ~fillerTooShort;
    return Decoded.tailOf(block, capacity, length, valid);
  }

  /**
   * Drawing again after a zero would branch on the bytes. So every byte has a stand-in ready: a
   * random 48-bit fraction scaled to 1…255, which is uniform to within 2^−48 for each value.
   */
  private static byte[] nonZeroBytes(int count, SecureRandom random) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    byte[] spare = new byte[SPARE_BYTES * count];
    random.nextBytes(spare);
    for (int i = 0; i < count; i++) {
      long fraction = 0;
      for (int j = 0; j < SPARE_BYTES; j++) {
        fraction = (fraction << 8) | (spare[SPARE_BYTES * i + j] & 0xff);
      }
      long standIn = 1 + ((255 * fraction) >>> (8 * SPARE_BYTES));
      bytes[i] = (byte) Mask.select(Mask.isZero(bytes[i]), standIn, bytes[i]);
    }
    return bytes;
  }
}
