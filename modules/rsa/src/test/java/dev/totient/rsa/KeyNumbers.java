package dev.totient.rsa;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A key's numbers, worked out with {@code BigInteger} alone. */
final class KeyNumbers {
  private KeyNumbers() {}

  static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  /** The first prime after a seeded number whose top four bits are set. */
  static BigInteger prime(int bits, long seed) {
    BigInteger top = big(15).shiftLeft(bits - 4);
    return new BigInteger(bits - 5, new Random(seed)).or(top).nextProbablePrime();
  }

  static BigInteger lambda(BigInteger... primes) {
    BigInteger lambda = ONE;
    for (BigInteger prime : primes) {
      lambda = lambda.multiply(prime.subtract(ONE)).divide(lambda.gcd(prime.subtract(ONE)));
    }
    return lambda;
  }

  static RsaNumbers of(BigInteger e, BigInteger... primes) {
    BigInteger d = e.modInverse(lambda(primes));
    BigInteger n = ONE;
    List<RsaNumbers.Factor> factors = new ArrayList<>();
    for (BigInteger prime : primes) {
      BigInteger coefficient = factors.size() == 1 ? prime.modInverse(n) : n.modInverse(prime);
      factors.add(new RsaNumbers.Factor(prime, d.mod(prime.subtract(ONE)), coefficient));
      n = n.multiply(prime);
    }
    return new RsaNumbers(n, e, d, factors);
  }
}
