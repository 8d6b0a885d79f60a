package dev.totient.modpow;

import java.math.BigInteger;
import java.util.Random;

/** Seeded numbers that favour the shapes on which carries go wrong. */
public final class Numbers {
  private final Random random;

  public Numbers(long seed) {
    random = new Random(seed);
  }

  public static BigInteger ones(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  /** A width from 1 to the bound. */
  public int width(int bound) {
    return 1 + random.nextInt(bound);
  }

  public boolean coin() {
    return random.nextBoolean();
  }

  /** A number below 2^bits: tiny, all ones, one bit, long runs, short, or uniform. */
  public BigInteger below(int bits) {
    return switch (random.nextInt(9)) {
      case 0 -> BigInteger.valueOf(random.nextInt(3)).and(ones(bits));
      case 1 -> ones(bits);
      case 2 -> BigInteger.ONE.shiftLeft(random.nextInt(bits));
      case 3 -> ones(width(bits)).xor(ones(width(bits))).xor(ones(width(bits)));
      case 4 -> new BigInteger(width(bits), random);
      default -> new BigInteger(bits, random);
    };
  }
}
