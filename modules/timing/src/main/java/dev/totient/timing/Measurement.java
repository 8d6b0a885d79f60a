package dev.totient.timing;

import java.util.List;

/**
 * The outcome of timing one {@link Experiment}.
 *
 * @param samples how many times were tested, in both classes together
 * @param t the largest |t| of Welch's test, over the raw times and the cropped ones
 * @param verdict what that t means
 * @param fixedMedianNanos the median time with the fixed secret, cut to four digits
 * @param randomMedianNanos the same with random secrets
 * @param histogram the bulk of the times; outliers are tested but lie outside these bins
 * @param history t as the samples came in
 */
public record Measurement(
    long samples,
    double t,
    LeakVerdict verdict,
    long fixedMedianNanos,
    long randomMedianNanos,
    List<Bin> histogram,
    List<Point> history) {

  /** Copies the lists. */
  public Measurement {
    histogram = List.copyOf(histogram);
    history = List.copyOf(history);
  }

  /** How many samples of each class took at least {@code fromNanos} and under {@code toNanos}. */
  public record Bin(long fromNanos, long toNanos, long fixed, long random) {}

  /** The largest |t| after so many samples. */
  public record Point(long samples, double t) {}

  /** Whether the verdict is a leak. False is no proof of the opposite. */
  public boolean leaks() {
    return verdict instanceof LeakVerdict.Leak;
  }
}
