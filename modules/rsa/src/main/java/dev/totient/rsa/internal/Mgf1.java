package dev.totient.rsa.internal;

import java.security.MessageDigest;

/**
 * The mask generation function (RFC 8017, B.2.1), which stretches a seed to any length: hash(seed ‖
 * 0) ‖ hash(seed ‖ 1) ‖ …, with four-byte counters. Only the lengths may leak.
 */
public final class Mgf1 {
  private Mgf1() {}

  /** data xor MGF1(seed). Doing it twice gives the data back. */
  public static byte[] xor(byte[] data, byte[] seed, MessageDigest hash) {
    byte[] result = new byte[data.length];
    int done = 0;
    for (int counter = 0; done < data.length; counter++) {
      hash.update(seed);
      for (int shift = 24; shift >= 0; shift -= 8) {
        hash.update((byte) (counter >>> shift));
      }
      byte[] mask = hash.digest();
      for (int i = 0; i < mask.length && done < data.length; i++, done++) {
        result[done] = (byte) (data[done] ^ mask[i]);
      }
    }
    return result;
  }
}
