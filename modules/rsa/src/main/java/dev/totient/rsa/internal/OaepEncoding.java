package dev.totient.rsa.internal;

import dev.totient.modpow.internal.Mask;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * EME-OAEP (RFC 8017, 7.1), in constant time. Callers have checked that the sizes fit.
 *
 * <pre>
 * DB         = hash(label) ‖ 00 … 00 ‖ 01 ‖ message
 * maskedDB   = DB xor MGF1(seed)
 * maskedSeed = seed xor MGF1(maskedDB)
 * block      = 00 ‖ maskedSeed ‖ maskedDB
 * </pre>
 *
 * <p>Each half masks the other, so a change to any bit of either scrambles all of DB, and the hash
 * of the label no longer matches.
 */
public final class OaepEncoding {
  private OaepEncoding() {}

  /** The bytes of a block that cannot hold message: 00, the seed, the label's hash and 01. */
  public static int overhead(int hashLength) {
    return 2 * hashLength + 2;
  }

  /** A block of k bytes. The seed is as long as the label's hash. */
  public static byte[] encode(
      int k, byte[] message, byte[] seed, byte[] labelHash, MessageDigest mgfHash) {
    int hLen = labelHash.length;
    byte[] db = new byte[k - 1 - hLen];
    System.arraycopy(labelHash, 0, db, 0, hLen);
    db[db.length - message.length - 1] = 1;
    System.arraycopy(message, 0, db, db.length - message.length, message.length);

    byte[] maskedDb = Mgf1.xor(db, seed, mgfHash);
    byte[] maskedSeed = Mgf1.xor(seed, maskedDb, mgfHash);
    byte[] block = new byte[k];
    System.arraycopy(maskedSeed, 0, block, 1, hLen);
    System.arraycopy(maskedDb, 0, block, 1 + hLen, maskedDb.length);
    return block;
  }

  /** Makes every check on every block, and folds them into one verdict. */
  public static Decoded decode(byte[] block, byte[] labelHash, MessageDigest mgfHash) {
    int hLen = labelHash.length;
    byte[] maskedDb = Arrays.copyOfRange(block, 1 + hLen, block.length);
    byte[] seed = Mgf1.xor(Arrays.copyOfRange(block, 1, 1 + hLen), maskedDb, mgfHash);
    byte[] db = Mgf1.xor(maskedDb, seed, mgfHash);

    // Leaving early on this first check is all that Manger's attack needs.
    long valid = Mask.isZero(block[0]);
    for (int i = 0; i < hLen; i++) {
      valid &= Mask.equal(db[i], labelHash[i]);
    }

    long inZeros = Mask.TRUE;
    long length = 0;
    for (int i = hLen; i < db.length; i++) {
      long firstNonZero = inZeros & ~Mask.isZero(db[i]);
      valid &= ~firstNonZero | Mask.equal(db[i], 1);
      length = Mask.select(firstNonZero, db.length - 1L - i, length);
      inZeros &= ~firstNonZero;
    }
    valid &= ~inZeros;
    return Decoded.tailOf(db, block.length - overhead(hLen), length, valid);
  }
}
