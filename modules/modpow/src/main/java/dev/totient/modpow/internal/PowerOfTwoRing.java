package dev.totient.modpow.internal;

import static dev.totient.modpow.internal.Radix.PAD;

import java.util.Arrays;

/** Arithmetic modulo 2^bits, where to reduce is to drop the high limbs. */
final class PowerOfTwoRing extends Ring {
  private final int bits;

  PowerOfTwoRing(int bits) {
    super(Radix.forBits(bits));
    this.bits = bits;
  }

  @Override
  public long[] enter(Nat x) {
    return radix.split(x);
  }

  @Override
  public Nat leave(long[] x) {
    return radix.join(x).resize(bits);
  }

  @Override
  public void multiply(long[] x, long[] y, long[] out) {
    kernel.multiply(x, y, zero, 0, radix.limbs(), out, 0);
    Arrays.fill(out, PAD + radix.limbs(), out.length, 0);
  }

  @Override
  public void square(long[] x, long[] out) {
    multiply(x, x, out);
  }
}
