package dev.totient.textbook.powers;

/**
 * One step towards a<sup>r</sup>. Bits of r are numbered from 0, the lowest.
 *
 * @param <T> the elements of the monoid
 */
public sealed interface PowerStep<T> {
  /** The linear method has gone from {@code before} to {@code value} = a<sup>count</sup>. */
  record Factor<T>(long count, T before, T value) implements PowerStep<T> {}

  /**
   * The right-to-left method has read a bit. The square is a to the power 2<sup>position</sup>;
   * {@code before} and {@code result} are the product so far, without and with this bit.
   */
  record Square<T>(int position, boolean bit, T square, T before, T result)
      implements PowerStep<T> {}

  /** A window method has stored {@code value} = a<sup>exponent</sup>. */
  record TableEntry<T>(int exponent, T value) implements PowerStep<T> {}

  /**
   * A method that reads from the left has taken {@code length} bits, down to {@code position},
   * whose value is {@code digit}. It squared once for each, giving {@code squared}, and multiplied
   * by a<sup>digit</sup>, giving {@code result}. The leading digit needs neither operation.
   */
  record Digit<T>(int position, int length, int digit, T squared, T result)
      implements PowerStep<T> {}

  /** The ladder has read a bit, and holds {@code low} and {@code high} = low·a. */
  record Rung<T>(int position, boolean bit, T low, T high) implements PowerStep<T> {}
}
