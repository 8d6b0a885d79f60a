package dev.totient.modpow.internal;

import static dev.totient.modpow.internal.Radix.PAD;

/**
 * Montgomery's multiplication modulo an odd m, which divides by a power of two instead of by m.
 *
 * <p>The element for x is x·R mod m. The product t of two elements has a factor R too many, and the
 * reduction removes it: with q = t·(−1/m) mod R, the sum t + q·m is a multiple of R, and (t +
 * q·m)/R ≡ t/R (mod m). That makes three products, of which two are needed only by half.
 *
 * <p><b>Elements stay below 2m</b>, so there is no conditional subtraction to leak until {@link
 * #leave}. Limbs that are not fully carried let q reach 1.001·R. With R ≥ 32m and t &lt; 16m², the
 * result is below m/2 + 1.001·m. That leaves room for factors up to 4m.
 */
public final class Montgomery extends Ring {
  private final Nat modulus;
  private final long[] m;
  private final long[] minusInverse;
  private final long[] squareOfR;
  private final long[] t;
  private final long[] q;

  /** The arrays are constants of the modulus. They are shared and never written. */
  Montgomery(Nat modulus, Radix radix, long[] m, long[] minusInverse, long[] squareOfR) {
    super(radix);
    this.modulus = modulus;
    this.m = m;
    this.minusInverse = minusInverse;
    this.squareOfR = squareOfR;
    this.t = radix.allocateProduct();
    this.q = radix.allocate();
  }

  @Override
  public void multiply(long[] x, long[] y, long[] out) {
    kernel.multiply(x, y, zero, 0, 2 * radix.limbs(), t, 0);
    reduce(out);
  }

  @Override
  public void square(long[] x, long[] out) {
    kernel.square(x, t);
    reduce(out);
  }

  /**
   * out = (t + q·m)/R.
   *
   * <p>The low half of the sum is a multiple of R, so only its carry matters, and two columns are
   * enough to find that. Those below them add up to less than R·2^(59−2w), a tiny δ. With R/2
   * added, the kernel's low limbs come to R/2 − δ modulo R. They are also below 1.001·R, so they
   * come to exactly that, and the high limbs are exactly the quotient.
   */
  private void reduce(long[] out) {
    int n = radix.limbs();
    kernel.multiply(t, minusInverse, zero, 0, n, q, 0);
    t[PAD + n - 1] += 1L << (radix.width() - 1);
    kernel.multiply(q, m, t, n - 2, 2 * n, out, n);
    out[PAD - 2] = 0;
    out[PAD - 1] = 0;
  }

  @Override
  public long[] enter(Nat x) {
    long[] result = radix.split(x);
    if (x.bits() > modulus.bits()) {
      result = overR(x);
      multiply(result, squareOfR, result);
    }
    // The factor is below R/32 and squareOfR is below m, so this product too is small enough.
    multiply(result, squareOfR, result);
    return result;
  }

  /** x/R for a wide x, by Horner's rule on its digits in base R: each step is sum·R + digit. */
  private long[] overR(Nat x) {
    long[] sum = radix.allocate();
    long[] digit = radix.allocateProduct();
    for (int i = x.bits() / radix.bits(); i >= 0; i--) {
      kernel.multiply(sum, squareOfR, radix.split(x, i, digit), 0, 2 * radix.limbs(), t, 0);
      reduce(sum);
    }
    return sum;
  }

  @Override
  public Nat leave(long[] x) {
    long[] result = radix.allocate();
    System.arraycopy(zero, 0, t, 0, t.length);
    System.arraycopy(x, PAD, t, PAD, radix.limbs());
    reduce(result);
    return Modulus.reduceOnce(radix.join(result), modulus);
  }

  /** The element for x that is below m, as {@link #equal} needs it. */
  public long[] enterFullyReduced(Nat x) {
    return radix.split(Modulus.reduceOnce(radix.join(enter(x)), modulus));
  }

  /** The mask of x ≡ y, for a fully reduced y: x is then y or y + m. */
  public long equal(long[] x, long[] y) {
    long minusY = 0;
    long minusYAndM = 0;
    long differsFromY = 0;
    long differsFromYAndM = 0;
    for (int k = PAD; k < PAD + radix.limbs(); k++) {
      minusY = (minusY >> radix.width()) + x[k] - y[k];
      minusYAndM = (minusYAndM >> radix.width()) + x[k] - y[k] - m[k];
      differsFromY |= minusY;
      differsFromYAndM |= minusYAndM;
    }
    // Both differences are smaller than R, so each is zero if it is zero modulo R.
    return Mask.isZero(differsFromY & radix.mask()) | Mask.isZero(differsFromYAndM & radix.mask());
  }

  /**
   * The element for 2^exponent. Where square and multiply would multiply by the base, this shifts
   * by the exponent's bit, which is far cheaper and needs no table.
   */
  long[] powerOfTwo(Nat exponent) {
    long[] x = enter(Nat.ONE);
    for (int i = exponent.bits() - 1; i >= 0; i--) {
      square(x, x);
      long bit = exponent.field(i, 1);
      long carry = 0;
      for (int k = PAD; k < PAD + radix.limbs(); k++) {
        long shifted = x[k] << bit;
        x[k] = (shifted & radix.mask()) + carry;
        carry = shifted >>> radix.width();
      }
    }
    return x;
  }

  /** out = x if the mask is true. */
  public void copyIf(long mask, long[] x, long[] out) {
    for (int k = PAD; k < PAD + radix.limbs(); k++) {
      out[k] = Mask.select(mask, x[k], out[k]);
    }
  }
}
