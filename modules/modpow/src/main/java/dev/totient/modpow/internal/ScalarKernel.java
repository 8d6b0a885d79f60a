package dev.totient.modpow.internal;

import static dev.totient.modpow.internal.Radix.PAD;

/**
 * The portable kernel: long multiplication in plain {@code long} and {@code double} arithmetic,
 * four rows at a time.
 *
 * <p>{@link Radix} shows how an exact sum that wraps around and a rough one together give a whole
 * column. The floating-point units do the rough sums while the integer multiplier does the exact
 * ones, which is faster than asking that multiplier for both halves of every product.
 *
 * <p><b>Rounding.</b> Four terms, doubled at most, stay below 2^(2w+4), so multiplying and adding
 * them errs by less than 2^(w+5). Adding them to the column errs by at most as much again. That
 * happens at most n/4 + 3 times to a column, so rounding costs at most (n/2 + 6)·2^(w+5) &lt;
 * 0.6·2^63. The addend and the incoming carry, under 2^59 together, go to the exact sum alone, and
 * the error stays below 2^63 as the radix needs.
 *
 * <p>Carries ripple through the columns one by one, so every limb that comes out is below 2^w.
 */
final class ScalarKernel implements Kernel {
  private static final int ROWS = 4;

  private final int limbs;
  private final int width;
  private final long mask;
  private final long biasBits;

  /**
   * Pairs of a {@code long} and the raw bits of a {@code double}: first the limbs of the multiplier
   * in both forms, then each column's two sums. With one array instead of four, the inner loop fits
   * in the processor's registers.
   */
  private final long[] pairs;

  private final int firstLimb = 2 * PAD;
  private final int firstColumn;

  ScalarKernel(Radix radix) {
    limbs = radix.limbs();
    width = radix.width();
    mask = radix.mask();
    biasBits = radix.biasBits();
    firstColumn = firstLimb + 2 * (limbs + PAD);
    pairs = new long[firstColumn + 2 * (2 * limbs + PAD)];
  }

  @Override
  public void multiply(long[] x, long[] y, long[] addend, int from, int to, long[] out, int shift) {
    loadMultiplier(y);
    for (int k = from; k < to; k++) {
      pairs[firstColumn + 2 * k] = addend[PAD + k];
      pairs[firstColumn + 2 * k + 1] = biasBits;
    }
    for (int row = 0; row < limbs; row += ROWS) {
      int end = row + limbs + ROWS - 1;
      addRows(x, row, 1, row > from ? row : from, end < to ? end : to);
    }
    carry(from, to, out, shift);
  }

  /**
   * In a square, x[i]·x[j] and x[j]·x[i] are the same term, so each row starts at the diagonal and
   * counts twice. That leaves the rows of a block ragged at their start, which is the corner.
   */
  @Override
  public void square(long[] x, long[] out) {
    loadMultiplier(x);
    for (int row = 0; row < limbs; row += ROWS) {
      startCorner(row);
    }
    for (int row = 0; row + ROWS < limbs; row += ROWS) {
      addRows(x, row, 2, 2 * row + 2 * ROWS - 1, row + limbs + ROWS - 1);
    }
    carry(0, 2 * limbs, out, 0);
  }

  @Override
  public void lookUp(long[][] table, long index, long[] out) {
    for (int k = PAD; k < PAD + limbs; k += 4) {
      long found0 = 0;
      long found1 = 0;
      long found2 = 0;
      long found3 = 0;
      for (int i = 0; i < table.length; i++) {
        long wanted = Mask.equal(i, index);
        found0 |= table[i][k] & wanted;
        found1 |= table[i][k + 1] & wanted;
        found2 |= table[i][k + 2] & wanted;
        found3 |= table[i][k + 3] & wanted;
      }
      out[k] = found0;
      out[k + 1] = found1;
      out[k + 2] = found2;
      out[k + 3] = found3;
    }
  }

  private void loadMultiplier(long[] y) {
    for (int i = 0; i < limbs; i++) {
      pairs[firstLimb + 2 * i] = y[PAD + i];
      pairs[firstLimb + 2 * i + 1] = raw((double) y[PAD + i]);
    }
  }

  /** Adds weight·x[i]·y[k − i], for the four rows i from row on, to the columns k in [from, to). */
  private void addRows(long[] x, int row, long weight, int from, int to) {
    long a = weight * x[PAD + row];
    long b = row + 1 < limbs ? weight * x[PAD + row + 1] : 0;
    long c = row + 2 < limbs ? weight * x[PAD + row + 2] : 0;
    long d = row + 3 < limbs ? weight * x[PAD + row + 3] : 0;
    double roughA = (double) a;
    double roughB = (double) b;
    double roughC = (double) c;
    double roughD = (double) d;
    long[] p = pairs;
    // j finds y[k − row − 3], the limb that meets d in column k.
    int start = firstLimb - 2 * (row + 3);
    int toColumn = firstColumn - start;
    int end = start + 2 * to;
    for (int j = start + 2 * from; j < end; j += 2) {
      int k = j + toColumn;
      p[k] += a * p[j + 6] + b * p[j + 4] + c * p[j + 2] + d * p[j];
      double terms =
          roughA * rough(p[j + 7])
              + roughB * rough(p[j + 5])
              + roughC * rough(p[j + 3])
              + roughD * rough(p[j + 1]);
      p[k + 1] = raw(rough(p[k + 1]) + terms);
    }
  }

  /** Starts eight columns of a square with the terms of four rows that {@link #addRows} skips. */
  private void startCorner(int row) {
    long[] p = pairs;
    int j = firstLimb + 2 * row;
    int k = firstColumn + 4 * row;
    long a = p[j];
    long b = p[j + 2];
    long c = p[j + 4];
    long d = p[j + 6];
    p[k] = a * a;
    p[k + 2] = 2 * (a * b);
    p[k + 4] = 2 * (a * c) + b * b;
    p[k + 6] = 2 * (a * d + b * c);
    p[k + 8] = 2 * (a * p[j + 8] + b * d) + c * c;
    p[k + 10] = 2 * (a * p[j + 10] + b * p[j + 8] + c * d);
    p[k + 12] = 2 * (a * p[j + 12] + b * p[j + 10] + c * p[j + 8]) + d * d;
    p[k + 14] = 0;

    double bias = rough(biasBits);
    double s = rough(p[j + 1]);
    double t = rough(p[j + 3]);
    double u = rough(p[j + 5]);
    double v = rough(p[j + 7]);
    double w = rough(p[j + 9]);
    p[k + 1] = raw(bias + s * s);
    p[k + 3] = raw(bias + 2 * (s * t));
    p[k + 5] = raw(bias + (2 * (s * u) + t * t));
    p[k + 7] = raw(bias + 2 * (s * v + t * u));
    p[k + 9] = raw(bias + (2 * (s * w + t * v) + u * u));
    p[k + 11] = raw(bias + 2 * (s * rough(p[j + 11]) + t * w + u * v));
    p[k + 13] = raw(bias + (2 * (s * rough(p[j + 13]) + t * rough(p[j + 11]) + u * w) + v * v));
    p[k + 15] = biasBits;
  }

  private void carry(int from, int to, long[] out, int shift) {
    long carry = 0;
    for (int k = from; k < to; k++) {
      long low = pairs[firstColumn + 2 * k] + carry;
      long high = (pairs[firstColumn + 2 * k + 1] - biasBits) << 6;
      long error = low - (high << width);
      out[PAD + k - shift] = low & mask;
      carry = high + (error >> width);
    }
  }

  private static double rough(long raw) {
    return Double.longBitsToDouble(raw);
  }

  private static long raw(double rough) {
    return Double.doubleToRawLongBits(rough);
  }
}
