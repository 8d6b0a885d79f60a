package dev.totient.textbook.numbers;

import java.math.BigInteger;
import java.util.Optional;

/** One step towards the x with g<sup>x</sup> ≡ y. */
public sealed interface DiscreteLogStep {
  /** A baby step: {@code value} = g<sup>j</sup>. */
  record Baby(int j, BigInteger value) implements DiscreteLogStep {}

  /**
   * A giant step of m places: {@code value} = y·g<sup>−im</sup>, and the j of the baby step that
   * equals it, if any.
   */
  record Giant(int i, BigInteger value, Optional<Integer> match) implements DiscreteLogStep {}

  /**
   * Pohlig–Hellman's search for one digit of x in base {@code prime}: generator<sup>digit</sup> ≡
   * target.
   *
   * @param digit empty if the target is no power of the generator, so that x does not exist
   */
  record Digit(
      BigInteger prime,
      int place,
      BigInteger generator,
      BigInteger target,
      Optional<BigInteger> digit)
      implements DiscreteLogStep {}
}
