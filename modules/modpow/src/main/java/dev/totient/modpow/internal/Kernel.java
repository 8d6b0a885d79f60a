package dev.totient.modpow.internal;

/**
 * The inner loops: long multiplication by columns, on numbers laid out as {@link Radix} describes.
 *
 * <p>A kernel knows nothing of moduli. Its branches and indices depend on the radix and on column
 * numbers, never on a limb, and it allocates nothing once made. It holds scratch space, so it
 * serves one thread. An output array may be one of the inputs.
 */
interface Kernel {
  /**
   * Sums the columns {@code from} to {@code to − 1} of x·y + addend, and carries between them.
   *
   * <p>Only the low n limbs of x count. Columns below {@code from} are left out with their carries.
   * Limb k goes to {@code out[PAD + k − shift]}. A kernel may write up to 15 limbs of the sum past
   * either end as well.
   */
  void multiply(long[] x, long[] y, long[] addend, int from, int to, long[] out, int shift);

  /** Writes the 2n limbs of x², for x below R. */
  void square(long[] x, long[] out);

  /** Copies the entry at a secret index, by reading every entry and masking all the others. */
  void lookUp(long[][] table, long index, long[] out);
}
