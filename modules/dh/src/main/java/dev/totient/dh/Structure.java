package dev.totient.dh;

import dev.totient.modpow.ModPow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a valid group, and what follows for its exponents and public values. All of it
 * is public, so it is worked out in variable time.
 *
 * @param order the exact order of g, if it is known
 */
record Structure(BigInteger p, BigInteger g, @Nullable BigInteger order, Kind kind) {
  static final int LEAST_SOUND_BITS = 2048;
  private static final int LEAST_SOUND_ORDER_BITS = 224;

  /** Pairs of a greatest prime size and its exponent size. Up to 8192 bits they are RFC 7919's. */
  private static final int[][] SHORT_EXPONENTS = {
    {2048, 225}, {3072, 275}, {4096, 325}, {6144, 375}, {8192, 400}
  };

  /** Which small subgroups an attacker could use. */
  enum Kind {
    /** p = 2q + 1 with q prime, so the only small subgroup is ±1. The order is q or 2q. */
    SAFE_PRIME,
    /** The order of g is prime, and peers' values are checked to lie among its powers. */
    PRIME_ORDER,
    /** The order of g is composite or unknown. */
    OTHER
  }

  /**
   * The group of prime order on a safe prime above 7: the squares. 3 is a square modulo every such
   * prime, and 2 is one if p ≡ 7 (mod 8).
   */
  static Structure ofSafePrime(BigInteger p) {
    BigInteger g = BigInteger.valueOf(p.testBit(2) ? 2 : 3);
    return new Structure(p, g, p.shiftRight(1), Kind.SAFE_PRIME);
  }

  /** What every private exponent stays below: the order, or else p − 1, a multiple of it. */
  BigInteger exponentBound() {
    return order != null ? order : p.subtract(BigInteger.ONE);
  }

  /** Short exponents are safe only where no small subgroups can give them away piece by piece. */
  int exponentBits() {
    int full = exponentBound().bitLength();
    if (kind != Kind.SAFE_PRIME) {
      return full;
    }
    for (int[] row : SHORT_EXPONENTS) {
      if (p.bitLength() <= row[0]) {
        return Math.min(row[1], full);
      }
    }
    return 600;
  }

  void checkPublicValue(BigInteger y) {
    BigInteger minusOne = p.subtract(BigInteger.ONE);
    if (y.signum() < 0 || y.compareTo(p) >= 0) {
      String found = y.equals(p) ? "p itself" : y.signum() < 0 ? "negative" : "above p";
      throw refusal("is " + found + "; it must be from 2 to p − 2");
    }
    if (y.bitLength() <= 1) {
      throw refusal("is " + y + ", which would make the secret " + y + " whatever the other key");
    }
    if (y.equals(minusOne)) {
      throw refusal("is p − 1, which would make the secret 1 or p − 1 whatever the other key");
    }
    if (order != null && !order.equals(minusOne) && !inSubgroup(y, order)) {
      throw refusal("is outside the subgroup that g generates, and could reveal the other key");
    }
  }

  private boolean inSubgroup(BigInteger y, BigInteger size) {
    // The subgroup of size (p − 1)/2 is the squares, which reciprocity finds far faster than y^q.
    return size.equals(p.shiftRight(1))
        ? Legendre.isSquareVarTime(y, p)
        : ModPow.modPowVarTime(y, size, p).equals(BigInteger.ONE);
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("The public value " + reason + ".");
  }

  List<String> weaknesses() {
    List<String> found = new ArrayList<>();
    if (p.bitLength() < LEAST_SOUND_BITS) {
      found.add("The prime has " + p.bitLength() + " bits; a sound group has at least 2048.");
    }
    if (order == null) {
      found.add(
          "The prime is not safe and the order of g is not given, so a peer's value cannot be"
              + " checked for small subgroups.");
    } else if (kind == Kind.OTHER) {
      found.add("The order of g is composite, so Pohlig–Hellman splits a logarithm into parts.");
    } else if (kind == Kind.PRIME_ORDER && order.bitLength() < LEAST_SOUND_ORDER_BITS) {
      found.add("The order of g has " + order.bitLength() + " bits; a sound one has at least 224.");
    }
    return List.copyOf(found);
  }
}
