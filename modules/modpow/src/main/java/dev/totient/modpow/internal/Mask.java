package dev.totient.modpow.internal;

/**
 * Decisions without branches.
 *
 * <p>A mask is a {@code long} that is all ones for true and zero for false. Masks combine with
 * {@code &}, {@code |} and {@code ~}, and choose between values by arithmetic, so the processor
 * does the same work whichever way the decision goes.
 *
 * <p>The only way from a secret to a branch or a loop bound is {@link #disclose}. Search for it to
 * find everything that the core reveals on purpose.
 */
public final class Mask {
  public static final long TRUE = -1;
  public static final long FALSE = 0;

  private Mask() {}

  /** True if the lowest bit of x is set. */
  public static long isOdd(long x) {
    return -(x & 1);
  }

  /** True if x is below zero. */
  public static long isNegative(long x) {
    return x >> 63;
  }

  /** True if x is zero: the one number for which neither x nor −x has its sign bit set. */
  public static long isZero(long x) {
    return ~isNegative(x | -x);
  }

  /** True if a = b. */
  public static long equal(long a, long b) {
    return isZero(a ^ b);
  }

  /** True if a &lt; b. The difference must not overflow, as it cannot for non-negative numbers. */
  public static long lessThan(long a, long b) {
    return isNegative(a - b);
  }

  /** One of two values, without a branch. */
  public static long select(long mask, long ifTrue, long ifFalse) {
    return ifFalse ^ (mask & (ifTrue ^ ifFalse));
  }

  /**
   * Marks a value that was computed from secrets as public from here on: a final verdict, the
   * rejection of a candidate, the length of a result. Each call says why that is harmless.
   */
  public static long disclose(long value) {
    return value;
  }
}
