package dev.totient.rsa;

import dev.totient.modpow.internal.Nat;
import dev.totient.primes.internal.TrialDivision;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What n and e must be to make a key at all, and to make a sound one. All of it is public. */
final class PublicKeyRules {
  /** The least size that FIPS 186-5 allows. */
  static final int LEAST_SOUND_BITS = 2048;

  private static final BigInteger LEAST_MODULUS = BigInteger.valueOf(3 * 5);
  private static final BigInteger LEAST_EXPONENT = BigInteger.valueOf(3);

  /** Enough to notice a damaged modulus, and quick enough to run for every key. */
  private static final int SMALL_FACTOR_BOUND = 1 << 12;

  private PublicKeyRules() {}

  static void check(BigInteger n, BigInteger e) {
    checkLimit("modulus n", n);
    if (n.compareTo(LEAST_MODULUS) < 0 || !n.testBit(0)) {
      throw new IllegalArgumentException(
          "The modulus n must be a product of odd primes, so it is odd and at least 15.");
    }
    checkExponent(e);
  }

  static void checkExponent(BigInteger e) {
    checkLimit("exponent e", e);
    if (e.compareTo(LEAST_EXPONENT) < 0 || !e.testBit(0)) {
      throw new IllegalArgumentException(
          "The exponent e must be odd and at least 3: φ(n) is even, so an even e has no inverse,"
              + " and e = 1 changes nothing.");
    }
  }

  static void checkLimit(String name, BigInteger value) {
    if (value.bitLength() > RsaPublicKey.MAX_BITS) {
      throw new IllegalArgumentException(
          "The %s has %s bits; the limit for an RSA key is %s bits."
              .formatted(name, value.bitLength(), RsaPublicKey.MAX_BITS));
    }
  }

  static List<String> weaknesses(BigInteger n, BigInteger e) {
    List<String> found = new ArrayList<>();
    if (n.bitLength() < LEAST_SOUND_BITS) {
      found.add("The modulus has %s bits; a sound key has at least 2048.".formatted(n.bitLength()));
    } else {
      int factor = new TrialDivision(Nat.fromBigInteger(n)).leastFactor(SMALL_FACTOR_BOUND);
      if (factor != 0) {
        found.add("The modulus has the small factor " + factor + ".");
      }
    }
    found.addAll(weaknessesOfExponent(e));
    return List.copyOf(found);
  }

  static List<String> weaknessesOfExponent(BigInteger e) {
    if (e.bitLength() > 16 && e.bitLength() <= 256) {
      return List.of();
    }
    String found = e.bitLength() > 256 ? "has " + e.bitLength() + " bits" : "is " + e;
    return List.of("The exponent e " + found + "; FIPS 186-5 asks for 2^16 < e < 2^256.");
  }

  static void refuse(List<String> weaknesses) {
    if (!weaknesses.isEmpty()) {
      throw new IllegalArgumentException(
          String.join(" ", weaknesses) + " Only the toy methods accept such a key.");
    }
  }
}
