package dev.totient.dh;

import java.security.SecureRandom;
import java.util.Random;

/** Repeatable bytes for tests. */
final class Seeded extends SecureRandom {
  private static final long serialVersionUID = 1;
  private final Random source;

  Seeded(long seed) {
    source = new Random(seed);
  }

  @Override
  public void nextBytes(byte[] bytes) {
    source.nextBytes(bytes);
  }
}
