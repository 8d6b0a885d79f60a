package dev.totient.dh;

import java.math.BigInteger;

/** Legendre's symbol, by the binary algorithm for Jacobi's. */
final class Legendre {
  private Legendre() {}

  /** Whether y, from 1 to p − 1, is a square modulo the odd prime p. Leaks both. */
  static boolean isSquareVarTime(BigInteger y, BigInteger p) {
    // Invariant: (y/p) is (a/b) if positive, and −(a/b) if not; b is odd.
    BigInteger a = y;
    BigInteger b = p;
    boolean positive = true;
    while (a.signum() != 0) {
      // (2/b) is −1 just when b is 3 or 5 modulo 8.
      int twos = a.getLowestSetBit();
      a = a.shiftRight(twos);
      positive ^= twos % 2 == 1 && b.testBit(1) != b.testBit(2);
      if (a.compareTo(b) < 0) {
        // Quadratic reciprocity: (a/b) is −(b/a) just when both are 3 modulo 4.
        positive ^= a.testBit(1) && b.testBit(1);
        BigInteger smaller = a;
        a = b;
        b = smaller;
      }
      a = a.subtract(b);
    }
    return positive;
  }
}
