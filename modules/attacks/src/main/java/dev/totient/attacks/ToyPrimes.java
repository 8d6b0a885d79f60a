package dev.totient.attacks;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import dev.totient.primes.MillerRabin;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The primes of the weak keys. Each suits e = 65537. */
final class ToyPrimes {
  /** A smooth number here has no prime factor above this. */
  static final int SMOOTHNESS = 100;

  private ToyPrimes() {}

  /** A prime with its top two bits set, so that two of them make twice as many bits. */
  static BigInteger random(int bits, Random random) {
    return after(new BigInteger(bits, random).setBit(bits - 1).setBit(bits - 2));
  }

  /** The first suitable prime above n. */
  static BigInteger after(BigInteger n) {
    BigInteger p = n.nextProbablePrime();
    return p.mod(Lab.E).equals(ONE) ? after(p) : p;
  }

  /** A prime of at least so many bits, one more than a product of distinct small primes. */
  static BigInteger smooth(int bits, SecureRandom random) {
    List<BigInteger> small =
        IntStream.range(3, SMOOTHNESS)
            .mapToObj(BigInteger::valueOf)
            .filter(MillerRabin::isProbablePrime)
            .collect(Collectors.toCollection(ArrayList::new));
    while (true) {
      Collections.shuffle(small, random);
      BigInteger product = TWO;
      for (int i = 0; product.bitLength() < bits; i++) {
        product = product.multiply(small.get(i));
      }
      if (MillerRabin.isProbablePrime(product.add(ONE))) {
        return product.add(ONE);
      }
    }
  }
}
