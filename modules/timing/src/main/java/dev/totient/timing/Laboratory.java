package dev.totient.timing;

import dev.totient.timing.Stopwatch.Sample;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Looks for a timing leak by dudect's method: time an operation on one fixed secret and on random
 * ones, and test whether the two sets of times differ.
 *
 * <pre>{@code
 * byte[] password = new byte[512];
 * Experiment<byte[]> guess = Experiment.of(password, bytes -> Arrays.equals(bytes, password));
 * Measurement result = new Laboratory(new SecureRandom()).measure(guess, 100_000);
 * }</pre>
 *
 * <p>A measurement first runs the operation for two to eight seconds, until the JIT has stopped
 * making it faster. Memory does not grow with the number of samples. Interrupting the thread ends
 * it with a {@link java.util.concurrent.CancellationException}.
 */
public final class Laboratory {
  /** The fewest samples that a measurement takes. */
  public static final int MIN_SAMPLES = 200;

  /** A timed measurement that has found a leak goes on to this many, to fill its histogram. */
  private static final int SAMPLES_TO_SHOW_A_LEAK = 5000;

  private static final long ROUND_NANOS = 500_000_000;
  private static final long LONGEST_WARM_UP_NANOS = 8_000_000_000L;
  private static final int STEADY_ROUNDS = 3;
  private static final int MOST_IN_A_ROUND = 10_000;

  private final RandomGenerator random;
  private final LongConsumer progress;
  private final LongSupplier clock;

  /** A laboratory that draws its classes and its random secrets from the given source. */
  public Laboratory(RandomGenerator random) {
    this(random, samples -> {});
  }

  /** The same, telling {@code progress} the count of samples so far, which is 0 in the warm-up. */
  public Laboratory(RandomGenerator random, LongConsumer progress) {
    this(random, progress, System::nanoTime);
  }

  Laboratory(RandomGenerator random, LongConsumer progress, LongSupplier clock) {
    this.random = random;
    this.progress = progress;
    this.clock = clock;
  }

  /** Takes exactly this many samples, however long that is. */
  public Measurement measure(Experiment<?> experiment, long samples) {
    if (samples < MIN_SAMPLES) {
      throw new IllegalArgumentException(
          "The t-test needs at least " + MIN_SAMPLES + " samples, not " + samples + ".");
    }
    return run(experiment, samples, statistics -> false);
  }

  /**
   * Takes samples until a leak is plain or the time is up. The time includes the warm-up, and is
   * overrun if that and {@link #MIN_SAMPLES} do not fit in it.
   */
  public Measurement measure(Experiment<?> experiment, Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("The time to measure for must be above zero.");
    }
    long start = clock.getAsLong();
    return run(
        experiment,
        Long.MAX_VALUE,
        statistics ->
            Duration.ofNanos(clock.getAsLong() - start).compareTo(time) >= 0
                || (statistics.samples() >= SAMPLES_TO_SHOW_A_LEAK
                    && statistics.t() > LeakVerdict.LEAK_T));
  }

  private Measurement run(Experiment<?> experiment, long samples, Predicate<Statistics> enough) {
    Stopwatch<?> stopwatch = new Stopwatch<>(experiment, random, clock);
    warmUp(stopwatch);
    Statistics statistics = new Statistics(round(stopwatch, MIN_SAMPLES / 2));
    while (statistics.samples() < samples) {
      for (Sample sample : stopwatch.nextBatch()) {
        if (statistics.samples() < samples) {
          statistics.add(sample.inputClass(), sample.nanos());
        }
      }
      progress.accept(statistics.samples());
      if (statistics.samples() >= MIN_SAMPLES && enough.test(statistics)) {
        break;
      }
    }
    return statistics.measurement();
  }

  /** Runs until several rounds in a row have failed to beat the best median by 3%. */
  private void warmUp(Stopwatch<?> stopwatch) {
    long start = clock.getAsLong();
    double best = Double.POSITIVE_INFINITY;
    int steady = 0;
    while (steady < STEADY_ROUNDS && clock.getAsLong() - start < LONGEST_WARM_UP_NANOS) {
      long[] times = round(stopwatch, 1);
      double median = (double) times[times.length / 2];
      steady = median < 0.97 * best ? 0 : steady + 1;
      best = Math.min(best, median);
    }
  }

  /** The sorted times of a round that no test will see: the latest, if there are very many. */
  private long[] round(Stopwatch<?> stopwatch, int leastSamples) {
    long start = clock.getAsLong();
    List<Sample> samples = new ArrayList<>();
    do {
      samples.subList(0, Math.max(0, samples.size() - MOST_IN_A_ROUND)).clear();
      samples.addAll(stopwatch.nextBatch());
      progress.accept(0);
    } while (clock.getAsLong() - start < ROUND_NANOS || samples.size() < leastSamples);
    return samples.stream().mapToLong(Sample::nanos).sorted().toArray();
  }
}
