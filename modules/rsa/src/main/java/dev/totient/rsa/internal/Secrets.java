package dev.totient.rsa.internal;

import dev.totient.modpow.internal.Division;
import dev.totient.modpow.internal.Euclid;
import dev.totient.modpow.internal.Modulus;
import dev.totient.modpow.internal.Nat;
import java.util.ArrayList;
import java.util.List;

/**
 * The private half of a key at fixed widths, and how its numbers follow from one another.
 *
 * @param d the private exponent, as wide as n
 * @param factors in the order and with the meaning of {@code RsaNumbers.factors}
 */
public record Secrets(Nat d, List<Factor> factors) {
  /** A prime, set up as a modulus, with its values for the Chinese remainder theorem. */
  public record Factor(Modulus modulus, Nat exponent, Nat coefficient) {
    /** The prime itself. */
    public Nat prime() {
      return modulus.value();
    }
  }

  /** Works out the exponents and coefficients, for distinct odd primes. */
  public static Secrets derive(Nat d, List<Nat> primes) {
    List<Factor> factors = new ArrayList<>();
    Nat product = Nat.ONE;
    for (int i = 0; i < primes.size(); i++) {
      Nat prime = primes.get(i);
      // RFC 8017 treats the second prime the other way round: its coefficient is 1/q mod p.
      Nat coefficient = i == 1 ? invert(prime, factors.get(0).modulus()) : Nat.ONE;
      Modulus modulus = new Modulus(prime);
      if (i > 1) {
        coefficient = invert(product, modulus);
      }
      Nat exponent = Division.of(d, prime.subtract(Nat.ONE)).remainder();
      factors.add(new Factor(modulus, exponent, coefficient));
      product = product.multiply(prime);
    }
    return new Secrets(d, List.copyOf(factors));
  }

  /** Carmichael's λ(n), the least common multiple of every prime − 1. */
  public static Nat lambda(List<Nat> primes) {
    Nat lambda = primes.get(0).subtract(Nat.ONE);
    for (int i = 1; i < primes.size(); i++) {
      lambda = Euclid.lcm(lambda, primes.get(i).subtract(Nat.ONE));
    }
    return lambda;
  }

  /** By Fermat's little theorem, x^(p−2) is the inverse of x modulo a prime p. */
  private static Nat invert(Nat x, Modulus p) {
    return p.pow(x, p.value().subtract(Nat.of(2, 2)));
  }
}
