package dev.totient.primes;

import java.math.BigInteger;

/** What a primality test found out about a number. */
public sealed interface Verdict {
  /** Whether the number is prime or probably prime. */
  default boolean isProbablePrime() {
    return this instanceof Prime || this instanceof ProbablePrime;
  }

  /** The number is prime for certain: it is small enough for a fixed set of bases to decide. */
  record Prime() implements Verdict {}

  /**
   * The number passed every round, as a composite does with a chance of at most 4^−rounds.
   *
   * @param rounds how many random bases were tried
   */
  record ProbablePrime(int rounds) implements Verdict {}

  /** The number is composite, and here is the proof. */
  sealed interface Composite extends Verdict {}

  /**
   * Trial division found a factor.
   *
   * @param factor the least prime factor
   */
  record Factor(BigInteger factor) implements Composite {}

  /**
   * A round of Miller–Rabin failed, which it never does for a prime.
   *
   * @param base the base of that round, which {@link MillerRabin#isWitness} confirms
   */
  record Witness(BigInteger base) implements Composite {}

  /** The number is below 2, and so neither prime nor composite. */
  record Neither() implements Verdict {}
}
