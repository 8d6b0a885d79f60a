package dev.totient.checks.constanttime;

import static java.math.BigInteger.ONE;

import dev.totient.rsa.RsaPrivateKey;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;
import java.util.Random;

/** Primes of one length in every shape that matters, found with the JDK's arithmetic. */
final class Primes {
  private Primes() {}

  /**
   * Two random primes; one with p ≡ 3 (mod 4); two whose p − 1 share half their bits as factors of
   * 2; the greatest prime; and the least. All have their top two bits set, as generated ones do.
   */
  static List<BigInteger> shapes(int bits) {
    Random random = new Random(bits);
    BigInteger least = BigInteger.valueOf(3).shiftLeft(bits - 2);
    BigInteger manyTwos = ONE.shiftLeft(bits / 2);
    return List.of(
        from(least.or(new BigInteger(bits, random)).setBit(0), BigInteger.TWO),
        from(least.or(new BigInteger(bits, random)).setBit(0), BigInteger.TWO),
        from(least.or(new BigInteger(bits, random)).setBit(0).setBit(1), BigInteger.valueOf(4)),
        from(least.or(new BigInteger(bits / 2, random).multiply(manyTwos)).add(ONE), manyTwos),
        from(least.or(new BigInteger(bits / 2, random).multiply(manyTwos)).add(ONE), manyTwos),
        from(ONE.shiftLeft(bits).subtract(ONE), BigInteger.TWO.negate()),
        from(least.add(ONE), BigInteger.TWO));
  }

  /** Pairs of those, with p above q and below it. */
  static List<List<BigInteger>> pairs(int bits) {
    List<BigInteger> p = shapes(bits);
    return List.of(
        List.of(p.get(0), p.get(1)),
        List.of(p.get(3), p.get(4)),
        List.of(p.get(5), p.get(6)),
        List.of(p.get(6), p.get(2)));
  }

  /** The key that generation makes when these two primes are its first candidates. */
  static RsaPrivateKey generateKey(List<BigInteger> pair) {
    return RsaPrivateKey.generateToy(2 * pair.get(0).bitLength(), drawing(pair));
  }

  /** Gives these numbers in turn for draws of their length, and random bytes for other draws. */
  static SecureRandom drawing(List<BigInteger> numbers) {
    int length = (numbers.get(0).bitLength() + 7) / 8;
    List<byte[]> script = numbers.stream().map(n -> Secrets.bytes(n, length)).toList();
    return new SecureRandom() {
      private int drawn;

      @Override
      public void nextBytes(byte[] bytes) {
        super.nextBytes(bytes);
        if (bytes.length == length) {
          System.arraycopy(script.get(drawn++ % script.size()), 0, bytes, 0, length);
        }
      }
    };
  }

  private static BigInteger from(BigInteger start, BigInteger step) {
    BigInteger candidate = start;
    while (!candidate.isProbablePrime(64)) {
      candidate = candidate.add(step);
    }
    return candidate;
  }
}
