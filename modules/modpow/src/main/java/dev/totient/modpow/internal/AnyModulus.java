package dev.totient.modpow.internal;

/** Exponentiation modulo any positive number; Montgomery's method alone needs an odd one. */
public final class AnyModulus {
  private AnyModulus() {}

  /** base^exponent mod m, revealing the widths and whether m is odd. */
  public static Nat pow(Nat base, Nat exponent, Nat m) {
    // Every secret modulus in RSA is odd. Hiding this bit would make each call pay for an even one.
    if (Mask.disclose(m.isOdd()) == Mask.TRUE) {
      return new Modulus(m).pow(base, exponent);
    }

    // With m = odd·2^k, find the power modulo each part, keeping k secret by using the full width.
    int bits = m.bits();
    long k = m.trailingZeros();
    Nat odd = m.shiftRight(k);
    Nat modOdd = new Modulus(odd).pow(base, exponent);
    Ring ring = new PowerOfTwoRing(bits);
    Nat modTwos = ring.leave(Exponentiation.fixedWindow(ring, ring.enter(base), exponent));

    // The Chinese remainder theorem: modOdd + odd·h, where h = (modTwos − modOdd)/odd mod 2^k.
    Nat h = modTwos.subtract(modOdd).multiply(Euclid.inverseModuloPowerOfTwo(odd, bits));
    Nat lowBitsOfH = h.resize(bits).shiftLeft(bits - k).shiftRight(bits - k);
    return odd.multiply(lowBitsOfH).add(modOdd).resize(bits);
  }
}
