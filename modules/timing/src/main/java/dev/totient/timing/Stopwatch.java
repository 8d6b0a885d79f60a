package dev.totient.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Times an experiment in batches. A coin picks each sample's class, so drift in the machine's speed
 * falls on both alike. All of a batch's inputs are made before its first is timed, and the loop
 * that times them does not know their classes.
 */
final class Stopwatch<T> {
  private static final long BATCH_NANOS = 50_000_000;
  private static final int MOST_SAMPLES = 1024;
  private static final int MOST_BYTES = 1 << 22;

  /** One timed run of the operation. */
  record Sample(InputClass inputClass, long nanos) {}

  private final Experiment<T> experiment;
  private final RandomGenerator random;
  private final LongSupplier clock;
  private int batchSize = 2;

  @SuppressWarnings("UnusedVariable") // Writing a result here keeps the JIT from dropping the work.
  private volatile @Nullable Object sink;

  Stopwatch(Experiment<T> experiment, RandomGenerator random, LongSupplier clock) {
    this.experiment = experiment;
    this.random = random;
    this.clock = clock;
  }

  List<Sample> nextBatch() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The measurement was interrupted.");
    }
    long start = clock.getAsLong();
    InputClass[] both = InputClass.values();
    List<InputClass> classes = new ArrayList<>(batchSize);
    List<T> inputs = new ArrayList<>(batchSize);
    for (int i = 0; i < batchSize; i++) {
      classes.add(both[random.nextInt(2)]);
      inputs.add(experiment.input(classes.get(i), random));
    }
    long[] nanos = time(inputs);
    List<Sample> samples = new ArrayList<>(batchSize);
    // The first run follows the preparation of the last input, and finds the caches as that left
    // them. It only settles the machine.
    for (int i = 1; i < batchSize; i++) {
      samples.add(new Sample(classes.get(i), nanos[i]));
    }
    resize(clock.getAsLong() - start);
    return samples;
  }

  private long[] time(List<T> inputs) {
    Function<T, ?> operation = experiment.operation();
    long[] nanos = new long[inputs.size()];
    for (int i = 0; i < nanos.length; i++) {
      T input = inputs.get(i);
      long start = clock.getAsLong();
      sink = operation.apply(input);
      nanos[i] = clock.getAsLong() - start;
    }
    return nanos;
  }

  /** Batches stay short, so that progress and interruption are prompt and memory is bounded. */
  private void resize(long elapsed) {
    long fitting = batchSize * BATCH_NANOS / Math.max(1, elapsed);
    int most = Math.min(MOST_SAMPLES, MOST_BYTES / experiment.secretLength());
    batchSize = (int) Math.max(16, Math.min(fitting, most));
  }
}
