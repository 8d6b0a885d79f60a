package dev.totient.rsa.internal;

import dev.totient.modpow.internal.Mask;
import java.util.Arrays;

/**
 * The outcome of unpadding, still secret: the verdict is a mask, and the message starts a buffer
 * whose size depends on the key alone. Nothing leaks until a {@code disclose} method is called.
 */
public final class Decoded {
  private final long valid;
  private final byte[] buffer;
  private final long length;

  private Decoded(long valid, byte[] buffer, long length) {
    this.valid = valid;
    this.buffer = buffer;
    this.length = length;
  }

  /**
   * The last {@code length} bytes of a block, where every padding keeps its message.
   *
   * <p>Copying from the message's offset would use a secret as an index. Instead the buffer moves
   * left by 1, 2, 4, … places, each move real or idle according to one bit of the distance.
   *
   * @param valid a mask; if it is false the length is ignored
   * @param capacity the longest message possible, which is public
   */
  static Decoded tailOf(byte[] block, int capacity, long length, long valid) {
    byte[] buffer = Arrays.copyOfRange(block, block.length - capacity, block.length);
    long kept = length & valid;
    long distance = capacity - kept;
    for (int step = 1; step < capacity; step <<= 1) {
      long move = ~Mask.isZero(distance & step);
      for (int i = 0; i + step < capacity; i++) {
        buffer[i] = (byte) Mask.select(move, buffer[i + step], buffer[i]);
      }
    }
    return new Decoded(valid, buffer, kept);
  }

  /** This outcome if it is valid, or else another of the same capacity, without learning which. */
  public Decoded orElse(Decoded other) {
    byte[] chosen = new byte[buffer.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = (byte) Mask.select(valid, buffer[i], other.buffer[i]);
    }
    return new Decoded(valid | other.valid, chosen, Mask.select(valid, length, other.length));
  }

  /** Whether all the checks passed. The caller is about to return or throw, which shows as much. */
  public boolean discloseVerdict() {
    return Mask.disclose(valid) != 0;
  }

  /** The message, or nothing if it is not valid. Its length shows in the array that holds it. */
  public byte[] discloseMessage() {
    return Arrays.copyOf(buffer, (int) Mask.disclose(length));
  }
}
