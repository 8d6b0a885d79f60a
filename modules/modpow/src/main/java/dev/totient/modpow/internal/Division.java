package dev.totient.modpow.internal;

/**
 * Long division in base 2, in constant time and with no division instruction.
 *
 * <p>It serves any divisor. To reduce by an odd one many times, {@link Modulus#reduce} is faster.
 *
 * @param quotient as wide as the dividend
 * @param remainder as wide as the divisor
 */
public record Division(Nat quotient, Nat remainder) {
  /** Divides. A divisor of zero gives a meaningless result in the same time. */
  public static Division of(Nat dividend, Nat divisor) {
    return of(dividend, divisor, dividend.bits());
  }

  private static Division of(Nat dividend, Nat divisor, int quotientBits) {
    long[] subtrahend = divisor.words(divisor.bits() + 1);
    long[] remainder = new long[subtrahend.length];
    for (int i = 0; i < remainder.length; i++) {
      remainder[i] = dividend.field(quotientBits + i * Words.BITS, Words.BITS);
    }
    long[] quotient = Words.allocate(quotientBits);
    for (int i = quotientBits - 1; i >= 0; i--) {
      Words.shiftIn(remainder, dividend.field(i, 1));
      long fits = ~Words.lessThan(remainder, subtrahend);
      Words.subtractIf(fits, remainder, subtrahend);
      Words.write(quotient, i, fits & 1);
    }
    return new Division(new Nat(quotient, dividend.bits()), new Nat(remainder, divisor.bits()));
  }

  /**
   * The remainder by a divisor whose top bit is set, of a dividend at least as wide. The quotient
   * is then known to be short, which saves most of the steps.
   */
  public static Nat remainderOfFullWidth(Nat dividend, Nat divisor) {
    return of(dividend, divisor, dividend.bits() - divisor.bits() + 1).remainder();
  }
}
