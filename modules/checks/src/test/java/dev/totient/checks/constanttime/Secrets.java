package dev.totient.checks.constanttime;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.totient.modpow.internal.Nat;
import java.math.BigInteger;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Random;

/** Secrets that code is tempted to treat specially. */
final class Secrets {
  private Secrets() {}

  /** Random; zero; one; all ones; the top bit alone; leading zero bytes; trailing zero bytes. */
  static List<BigInteger> extremes(int bits) {
    Random random = new Random(bits);
    return List.of(
        new BigInteger(bits, random).setBit(bits - 1),
        ZERO,
        ONE,
        ONE.shiftLeft(bits).subtract(ONE),
        ONE.shiftLeft(bits - 1),
        new BigInteger(bits / 2, random),
        new BigInteger(bits / 2, random).shiftLeft(bits / 2));
  }

  /** Every ordered pair of {@link #extremes}, as numbers of the announced widths. */
  static List<Nat[]> pairs(int firstBits, int secondBits) {
    return extremes(firstBits).stream()
        .flatMap(
            x ->
                extremes(secondBits).stream()
                    .map(y -> new Nat[] {nat(x, firstBits), nat(y, secondBits)}))
        .toList();
  }

  static Nat nat(BigInteger value, int bits) {
    return Nat.fromBigInteger(value).resize(bits);
  }

  static byte[] bytes(BigInteger value, int length) {
    return Nat.fromBigInteger(value).toBytes(length);
  }

  static SecureRandom seeded(long seed) {
    try {
      SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
      random.setSeed(seed);
      return random;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
