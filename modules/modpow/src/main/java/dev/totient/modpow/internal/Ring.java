package dev.totient.modpow.internal;

/**
 * Multiplication modulo something, on a kernel: all that an exponentiation needs.
 *
 * <p>Elements are arrays in the ring's own form, which {@link #enter} and {@link #leave} convert.
 * An output may be one of the inputs. A ring holds scratch space, so it serves one thread.
 */
public abstract sealed class Ring permits Montgomery, PowerOfTwoRing, RecordingRing {
  final Radix radix;
  final Kernel kernel;

  /** Zero, at the length of a product. */
  final long[] zero;

  Ring(Radix radix) {
    this.radix = radix;
    this.kernel = Kernels.create(radix);
    this.zero = radix.allocateProduct();
  }

  /** The element for a number of any width. */
  public abstract long[] enter(Nat x);

  /** The least number that an element stands for. */
  public abstract Nat leave(long[] x);

  /** out = x·y. */
  public abstract void multiply(long[] x, long[] y, long[] out);

  /** out = x². */
  public abstract void square(long[] x, long[] out);
}
