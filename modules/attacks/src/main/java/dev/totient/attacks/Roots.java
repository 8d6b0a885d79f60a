package dev.totient.attacks;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Optional;

/** Roots among the integers, where nothing wraps around. */
final class Roots {
  private Roots() {}

  /** The k-th root of a natural number, if it is a whole number. */
  static Optional<BigInteger> exact(BigInteger n, int k) {
    if (n.signum() == 0) {
      return Optional.of(n);
    }
    // Newton's method, started above the root, falls until it reaches the root rounded down.
    BigInteger next = ONE.shiftLeft(n.bitLength() / k + 1);
    BigInteger x;
    do {
      x = next;
      next =
          x.multiply(BigInteger.valueOf(k - 1L))
              .add(n.divide(x.pow(k - 1)))
              .divide(BigInteger.valueOf(k));
    } while (next.compareTo(x) < 0);
    return x.pow(k).equals(n) ? Optional.of(x) : Optional.empty();
  }
}
