package dev.totient.dh;

import dev.totient.modpow.internal.FixedBase;
import dev.totient.modpow.internal.Mask;
import dev.totient.modpow.internal.Modulus;
import dev.totient.modpow.internal.Nat;
import java.security.SecureRandom;

/** A group's constant-time arithmetic: everything that is done with a private exponent. */
final class Powers {
  private final Modulus modulus;
  private final Nat generator;
  private final Nat minusOne;
  private final Nat exponentBound;
  private final int exponentBits;
  private final FixedBase comb;

  Powers(Structure group) {
    modulus = new Modulus(Nat.fromBigInteger(group.p()));
    generator = Nat.fromBigInteger(group.g());
    minusOne = modulus.value().subtract(Nat.ONE);
    exponentBound = Nat.fromBigInteger(group.exponentBound());
    exponentBits = group.exponentBits();
    comb = new FixedBase(modulus, generator, exponentBits);
  }

  /** A uniform exponent of the group's width, below the order. */
  Nat randomExponent(SecureRandom random) {
    while (true) {
      Nat x = Nat.random(exponentBits, random);
      // A rejected draw says nothing of the next.
      if (Mask.disclose(x.lessThan(exponentBound)) == Mask.TRUE) {
        return x;
      }
    }
  }

  Nat powerOfGenerator(Nat x) {
    return x.bits() <= exponentBits ? comb.pow(x) : modulus.pow(generator, x);
  }

  Nat power(Nat y, Nat x) {
    return modulus.pow(y, x);
  }

  /** The mask of x ≤ p − 2. */
  long inRange(Nat x) {
    return x.lessThan(minusOne);
  }

  /** Whether a power is 1 or p − 1. It is then refused or drawn again, which reveals as much. */
  boolean isTrivial(Nat power) {
    return Mask.disclose(power.equalTo(Nat.ONE) | power.equalTo(minusOne)) == Mask.TRUE;
  }
}
