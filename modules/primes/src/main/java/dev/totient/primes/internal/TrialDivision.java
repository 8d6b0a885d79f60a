package dev.totient.primes.internal;

import dev.totient.modpow.internal.Euclid;
import dev.totient.modpow.internal.Mask;
import dev.totient.modpow.internal.Nat;
import java.util.Arrays;

/**
 * Looks for a small factor, with no division instruction.
 *
 * <p>The odd primes below 2^16 are taken three at a time. One pass over n gives a residue modulo
 * the product of the three, and one multiplication tells whether each of them divides it.
 *
 * <p>The search stops at a factor. So it leaks the least factor of a number that has a small one,
 * and only the width of any other.
 */
public final class TrialDivision {
  /** Every prime that is ever tried is below this. */
  public static final int LIMIT = 1 << 16;

  private static final int GROUP = 3;
  private static final int DIGIT_BITS = 62;
  private static final int[] PRIMES = oddPrimesBelow(LIMIT);
  private static final long[] INVERSES = new long[PRIMES.length];
  private static final long[] GREATEST_QUOTIENTS = new long[PRIMES.length];

  static {
    for (int i = 0; i < PRIMES.length; i++) {
      INVERSES[i] = Euclid.inverseOfWord(PRIMES[i]);
      GREATEST_QUOTIENTS[i] = (Long.MAX_VALUE >>> 1) / PRIMES[i];
    }
  }

  private final long[] digits;

  /** Prepares to divide n. */
  public TrialDivision(Nat n) {
    digits = new long[n.bits() / DIGIT_BITS + 1];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = n.field(i * DIGIT_BITS, DIGIT_BITS);
    }
  }

  /**
   * How far trial division pays for a number of exactly this many bits. The bound is never above
   * the number, so a prime is not mistaken for its own factor.
   */
  static int bound(int bits) {
    if (bits <= 9) {
      return 1 << (bits - 1);
    }
    return bits >= 1440 ? LIMIT : 256 + bits * bits / 32;
  }

  /** The least prime factor below the bound, or 0 if there is none. */
  public int leastFactor(int bound) {
    return leastFactor(2, bound);
  }

  /** The least prime factor in [from, bound), or 0 if there is none. */
  int leastFactor(int from, int bound) {
    // Here and below, a number with a small factor is rejected, and so is no secret.
    if (from <= 2 && bound > 2 && Mask.disclose(Mask.isOdd(digits[0])) == Mask.FALSE) {
      return 2;
    }
    int first = Arrays.binarySearch(PRIMES, from);
    first = first < 0 ? -first - 1 : first;
    for (int i = first; i < PRIMES.length && PRIMES[i] < bound; i += GROUP) {
      int end = i + GROUP < PRIMES.length ? i + GROUP : PRIMES.length;
      long product = 1;
      long inverse = 1;
      for (int j = i; j < end; j++) {
        product *= PRIMES[j];
        inverse *= INVERSES[j];
      }
      long residue = scaledResidue(product, inverse);
      for (int j = i; j < end && PRIMES[j] < bound; j++) {
        if (Mask.disclose(divides(j, residue)) == Mask.TRUE) {
          return PRIMES[j];
        }
      }
    }
    return 0;
  }

  /**
   * A number from 0 to m that is congruent to −n/2^(62·digits) modulo m, and so has the same
   * factors in common with m as n has. Each step subtracts the multiple of m that cancels the
   * lowest digit, and carries on with what that borrowed.
   */
  private long scaledResidue(long m, long inverse) {
    long borrow = 0;
    for (long digit : digits) {
      long difference = digit - borrow;
      long multiple = (difference * inverse) << 2 >>> 1; // Twice (difference/m mod 2^62).
      borrow = Math.multiplyHigh(multiple, m << 1) - Mask.isNegative(difference);
    }
    return borrow;
  }

  /**
   * Multiplying by 1/p modulo 2^62 takes the multiples of p, and only those, to their quotients.
   */
  private static long divides(int index, long residue) {
    long quotient = (residue * INVERSES[index]) << 2 >>> 2;
    return ~Mask.lessThan(GREATEST_QUOTIENTS[index], quotient);
  }

  /** The sieve of Eratosthenes. */
  private static int[] oddPrimesBelow(int limit) {
    boolean[] composite = new boolean[limit];
    int[] primes = new int[limit / 2];
    int count = 0;
    for (int n = 3; n < limit; n += 2) {
      if (!composite[n]) {
        primes[count++] = n;
        for (long multiple = (long) n * n; multiple < limit; multiple += 2L * n) {
          composite[(int) multiple] = true;
        }
      }
    }
    return Arrays.copyOf(primes, count);
  }
}
