package dev.totient.textbook.numbers;

import java.math.BigInteger;
import java.util.Locale;

/** How large the numbers of this package may be, and how their size shrinks a budget. */
final class Sizes {
  private static final int MAX_MODULUS_BITS = 32_768;

  private Sizes() {}

  static void requireWithinLimit(String name, BigInteger n) {
    if (n.bitLength() > MAX_MODULUS_BITS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s has %,d bits; the limit is %,d.",
              name,
              n.bitLength(),
              MAX_MODULUS_BITS));
    }
  }

  static void requireModulus(BigInteger modulus) {
    requireWithinLimit("The modulus", modulus);
    if (modulus.signum() <= 0) {
      throw new ArithmeticException(
          "The modulus must be positive, but it is " + name(modulus) + ".");
    }
  }

  /** A budget for small numbers, cut down for n: a product costs up to the square of the length. */
  static long scaled(long budget, BigInteger n) {
    long bits = n.bitLength();
    return budget / (1 + bits / 128 + bits * bits / 32_768);
  }

  /** A number as an error message should show it. */
  static String name(BigInteger n) {
    return n.bitLength() <= 256
        ? n.toString()
        : "a " + (n.signum() < 0 ? "negative " : "") + n.bitLength() + "-bit number";
  }
}
