package dev.totient.modpow.internal;

import static dev.totient.modpow.internal.Radix.PAD;

/**
 * The portable kernel: plain {@code long} and {@code double} arithmetic, four columns at a time.
 *
 * <p>{@link Radix} proves that a wrapping sum and a rough sum together give each column exactly.
 * The rough sums run on the floating-point units while the integer multiplier does the exact ones,
 * which is faster than asking that multiplier for both halves of every product.
 *
 * <p>Carries ripple through the columns one by one, so every limb that comes out is below 2^w. The
 * carry into a column is below 2^58 + 2^(59−w), and adding w bits to it cannot overflow.
 */
final class ScalarKernel implements Kernel {
  private static final int BLOCK = 4;

  private final int limbs;
  private final int width;
  private final long mask;
  private final long biasBits;
  private final double bias;
  private final long[] zero;
  private final double[] roughX;
  private final double[] roughY;
  private final long[] exact;
  private final double[] rough;

  ScalarKernel(Radix radix) {
    limbs = radix.limbs();
    width = radix.width();
    mask = radix.mask();
    biasBits = radix.biasBits();
    bias = Double.longBitsToDouble(biasBits);
    zero = radix.allocateProduct();
    exact = radix.allocateProduct();
    rough = new double[exact.length];
    roughX = new double[PAD + limbs + PAD];
    roughY = new double[PAD + limbs + PAD];
  }

  @Override
  public void multiply(long[] x, long[] y, long[] addend, int from, int to, long[] out, int shift) {
    convert(x, roughX);
    convert(y, roughY);
    for (int column = from; column < to; column += BLOCK) {
      int endRow = column + BLOCK < limbs ? column + BLOCK : limbs;
      sumBlock(x, roughX, y, roughY, column, endRow, bias);
    }
    carry(addend, from, to, out, shift);
  }

  /**
   * Each product of two different limbs occurs twice in a square. For the block at column 2h, the
   * rows below h hold only such products, and are summed once and doubled; six terms remain. Before
   * doubling, the rough sum starts at B/2 and so errs by half as much.
   */
  @Override
  public void square(long[] x, long[] out) {
    convert(x, roughX);
    for (int column = 0; column < 2 * limbs; column += BLOCK) {
      sumBlock(x, roughX, x, roughX, column, column / 2, bias / 2);
      int h = PAD + column / 2;
      int k = PAD + column;
      long a = x[h];
      long b = x[h + 1];
      exact[k] = 2 * exact[k] + a * a;
      exact[k + 1] = 2 * (exact[k + 1] + a * b);
      exact[k + 2] = 2 * (exact[k + 2] + a * x[h + 2]) + b * b;
      exact[k + 3] = 2 * (exact[k + 3] + a * x[h + 3] + b * x[h + 2]);
      double u = roughX[h];
      double v = roughX[h + 1];
      rough[k] = 2 * rough[k] + u * u;
      rough[k + 1] = 2 * (rough[k + 1] + u * v);
      rough[k + 2] = 2 * (rough[k + 2] + u * roughX[h + 2]) + v * v;
      rough[k + 3] = 2 * (rough[k + 3] + u * roughX[h + 3] + v * roughX[h + 2]);
    }
    carry(zero, 0, 2 * limbs, out, 0);
  }

  @Override
  public void lookUp(long[][] table, long index, long[] out) {
    for (int i = 0; i < table.length; i++) {
      long wanted = Mask.equal(i, index);
      long[] entry = table[i];
      for (int k = PAD; k < PAD + limbs; k++) {
        out[k] = Mask.select(wanted, entry[k], out[k]);
      }
    }
  }

  private void convert(long[] x, double[] out) {
    for (int k = PAD; k < PAD + limbs; k++) {
      out[k] = (double) x[k];
    }
  }

  /** Sums x[i]·y[k − i] over the rows i below endRow, for the four columns k from column on. */
  private void sumBlock(
      long[] x, double[] xs, long[] y, double[] ys, int column, int endRow, double start) {
    long exact0 = 0;
    long exact1 = 0;
    long exact2 = 0;
    long exact3 = 0;
    double rough0 = start;
    double rough1 = start;
    double rough2 = start;
    double rough3 = start;
    for (int i = column < limbs ? 0 : column - limbs + 1; i < endRow; i++) {
      int j = PAD + column - i;
      long a = x[PAD + i];
      exact0 += a * y[j];
      exact1 += a * y[j + 1];
      exact2 += a * y[j + 2];
      exact3 += a * y[j + 3];
      double u = xs[PAD + i];
      rough0 += u * ys[j];
      rough1 += u * ys[j + 1];
      rough2 += u * ys[j + 2];
      rough3 += u * ys[j + 3];
    }
    int k = PAD + column;
    exact[k] = exact0;
    exact[k + 1] = exact1;
    exact[k + 2] = exact2;
    exact[k + 3] = exact3;
    rough[k] = rough0;
    rough[k + 1] = rough1;
    rough[k + 2] = rough2;
    rough[k + 3] = rough3;
  }

  private void carry(long[] addend, int from, int to, long[] out, int shift) {
    long carry = 0;
    for (int k = PAD + from; k < PAD + to; k++) {
      long low = exact[k] + addend[k];
      long high = (Double.doubleToRawLongBits(rough[k]) - biasBits) << 6;
      long error = low - (high << width);
      carry += low & mask;
      out[k - shift] = carry & mask;
      carry = (carry >>> width) + (high + (error >> width));
    }
  }
}
