package dev.totient.timing;

import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * An operation to time, and the fixed secret to set against random ones.
 *
 * <p>Secrets are byte strings of one length, so that the laboratory can build both classes by the
 * same steps. A fixed input that was made once and reused would sit in the cache while the random
 * ones did not, and that alone looks like a leak.
 *
 * <p>A {@link Measurement} is meant to expose whatever leaks, so use a made-up secret.
 *
 * @param <T> the form in which the operation takes its input
 */
public final class Experiment<T> {
  private final byte[] fixed;
  private final Function<byte[], T> prepare;
  private final Function<T, ?> operation;

  private Experiment(byte[] fixed, Function<byte[], T> prepare, Function<T, ?> operation) {
    if (fixed.length == 0) {
      throw new IllegalArgumentException(
          "The fixed secret is empty, so the two classes cannot differ. Give at least one byte.");
    }
    this.fixed = fixed.clone();
    this.prepare = prepare;
    this.operation = operation;
  }

  /**
   * An operation on bytes.
   *
   * @param fixed the secret of the fixed class; choose one that the code might treat specially
   * @param operation what is timed; it returns its result so that the compiler cannot drop the work
   */
  public static Experiment<byte[]> of(byte[] fixed, Function<byte[], ?> operation) {
    return new Experiment<>(fixed, Function.identity(), operation);
  }

  /**
   * An operation whose input must first be made from the secret.
   *
   * @param fixed the secret of the fixed class; choose one that the code might treat specially
   * @param prepare runs, untimed, on a fresh array for every sample of either class
   * @param operation what is timed; it returns its result so that the compiler cannot drop the work
   */
  public static <T> Experiment<T> of(
      byte[] fixed, Function<byte[], T> prepare, Function<T, ?> operation) {
    return new Experiment<>(fixed, prepare, operation);
  }

  /** Both classes draw random bytes. The fixed one then overwrites them, by mask. */
  T input(InputClass inputClass, RandomGenerator random) {
    byte[] secret = new byte[fixed.length];
    random.nextBytes(secret);
    int keepRandom = -inputClass.bit;
    for (int i = 0; i < secret.length; i++) {
      secret[i] = (byte) ((secret[i] & keepRandom) | (fixed[i] & ~keepRandom));
    }
    return prepare.apply(secret);
  }

  Function<T, ?> operation() {
    return operation;
  }

  int secretLength() {
    return fixed.length;
  }
}
