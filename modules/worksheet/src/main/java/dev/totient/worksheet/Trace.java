package dev.totient.worksheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One run of an algorithm: its result, and its first and last steps.
 *
 * <p>The steps between are counted and dropped, so memory does not grow with the run. To see them
 * all, {@link #forEach} runs the algorithm again, which must therefore take the same steps every
 * time: draw any random numbers beforehand.
 *
 * @param <S> a step
 * @param <R> the result
 */
public final class Trace<S, R> {
  /** A run of up to this many steps is kept whole: enough for a 64-bit exponent. */
  private static final int WHOLE = 64;

  /** A longer one keeps this many at each end. */
  private static final int END = 12;

  private final Function<Consumer<S>, R> algorithm;
  private final List<S> first = new ArrayList<>();
  private final Deque<S> last = new ArrayDeque<>();
  private final R result;
  private long count;

  private Trace(Function<Consumer<S>, R> algorithm) {
    this.algorithm = algorithm;
    this.result = algorithm.apply(this::keep);
  }

  /** Runs an algorithm now. It is given a consumer, to which it reports each step. */
  public static <S, R> Trace<S, R> of(Function<Consumer<S>, R> algorithm) {
    return new Trace<>(algorithm);
  }

  private void keep(S step) {
    if (count++ < WHOLE) {
      first.add(step);
    }
    if (last.size() == END) {
      last.removeFirst();
    }
    last.addLast(step);
  }

  /** What the algorithm returned. */
  public R result() {
    return result;
  }

  /** How many steps it took. */
  public long count() {
    return count;
  }

  /** Every step of a short run, or the opening steps of a long one. */
  public List<S> first() {
    return List.copyOf(count <= WHOLE ? first : first.subList(0, END));
  }

  /** The closing steps, up to 12 of them. In a short run, {@link #first} has them too. */
  public List<S> last() {
    return List.copyOf(last);
  }

  /** How many steps lie between {@link #first} and {@link #last}. */
  long omitted() {
    return count <= WHOLE ? 0 : count - 2 * END;
  }

  /** Visits every step in order, running the algorithm again if some were not kept. */
  public void forEach(Consumer<S> visitor) {
    if (count <= WHOLE) {
      first.forEach(visitor);
    } else {
      Objects.requireNonNull(algorithm.apply(visitor));
    }
  }
}
