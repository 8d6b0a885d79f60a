package dev.totient.modpow.internal;

/**
 * Greatest common divisors and inverses in constant time, by the binary form of Euclid's algorithm.
 *
 * <p>One step, with b odd: if a is odd, put the larger of the two in a and subtract b from it; then
 * halve a. The gcd is unchanged, b stays odd, and until a is zero the two lengths together lose at
 * least one bit. So as many steps as there are bits in both widths always end with a = 0 and b =
 * gcd, and steps after that change nothing.
 */
public final class Euclid {
  private Euclid() {}

  /** The greatest common divisor, at the wider of the two widths. gcd(0, 0) is 0. */
  public static Nat gcd(Nat x, Nat y) {
    int width = Nat.wider(x, y);
    long twosInX = x.resize(width).trailingZeros();
    long twosInY = y.resize(width).trailingZeros();
    long sharedTwos = Mask.select(Mask.lessThan(twosInX, twosInY), twosInX, twosInY);
    long[] a = x.resize(width).shiftRight(sharedTwos).words(width);
    long[] b = y.resize(width).shiftRight(sharedTwos).words(width);
    Words.swapIf(~Mask.isOdd(b[0]), a, b);
    for (int i = 0; i < x.bits() + y.bits(); i++) {
      long odd = Mask.isOdd(a[0]);
      Words.swapIf(odd & Words.lessThan(a, b), a, b);
      Words.subtractIf(odd, a, b);
      Words.halve(a);
    }
    return new Nat(b, width).shiftLeft(sharedTwos);
  }

  /** The least common multiple, as wide as both operands together. */
  public static Nat lcm(Nat x, Nat y) {
    return Division.of(x, gcd(x, y)).quotient().multiply(y);
  }

  /**
   * The inverse of x modulo a positive m, odd or even, at m's width. The result is meaningless if
   * gcd(x, m) is not 1.
   */
  public static Nat inverse(Nat x, Nat m) {
    // If m is even then x is odd, and the roles can be exchanged: from m·y ≡ 1 (mod x) it follows
    // that x divides 1 + m·(x − y), and the quotient times x is 1 modulo m.
    long odd = m.isOdd();
    Nat y = inverseModuloOdd(Nat.select(odd, x, m), Nat.select(odd, m, x), x.bits() + m.bits());
    Nat exchanged = Division.of(m.multiply(x.subtract(y)).add(Nat.ONE), x).quotient();
    return Division.of(Nat.select(odd, y, exchanged), m).remainder();
  }

  /** Euclid's steps again, keeping a ≡ u·x and b ≡ v·x (mod m). When b = 1, v is the inverse. */
  private static Nat inverseModuloOdd(Nat x, Nat m, int steps) {
    int width = m.bits() + 1;
    long[] modulus = m.words(width);
    long[] a = x.words(width);
    long[] b = m.words(width);
    long[] u = Nat.ONE.words(width);
    long[] v = Nat.ZERO.words(width);
    for (int i = 0; i < steps; i++) {
      long odd = Mask.isOdd(a[0]);
      long swap = odd & Words.lessThan(a, b);
      Words.swapIf(swap, a, b);
      Words.swapIf(swap, u, v);
      Words.subtractIf(odd, a, b);
      Words.addIf(Words.subtractIf(odd, u, v), u, modulus);
      Words.halve(a);
      Words.addIf(Mask.isOdd(u[0]), u, modulus);
      Words.halve(u);
    }
    return new Nat(v, m.bits());
  }

  /** The inverse of an odd x modulo 2^bits, by Newton's iteration. */
  public static Nat inverseModuloPowerOfTwo(Nat x, int bits) {
    if (bits <= Words.BITS) {
      return Nat.of(inverseOfWord(x.field(0, Words.BITS)) & Words.ALL_ONES, bits);
    }
    Nat y = inverseModuloPowerOfTwo(x, (bits + 1) / 2);
    Nat correction = Nat.of(2, bits).subtract(x.resize(bits).multiply(y));
    return y.multiply(correction).resize(bits);
  }

  /** The inverse of an odd x modulo 2^64. */
  public static long inverseOfWord(long x) {
    // If x·y = 1 − ε then x·y·(2 − x·y) = 1 − ε², so each step doubles the number of right bits.
    // Every odd number is its own inverse modulo 8.
    long y = x;
    for (int rightBits = 3; rightBits < 64; rightBits *= 2) {
      y *= 2 - x * y;
    }
    return y;
  }
}
