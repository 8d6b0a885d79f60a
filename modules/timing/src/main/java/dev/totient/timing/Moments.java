package dev.totient.timing;

/**
 * The running mean and variance of a stream, by Welford's method. Sums of squares would cancel: a
 * time of milliseconds may vary by only nanoseconds.
 */
final class Moments {
  private long count;
  private double mean;
  private double squaredDeviations;

  void add(double x) {
    count++;
    double deviation = x - mean;
    mean += deviation / (double) count;
    squaredDeviations += deviation * (x - mean);
  }

  long count() {
    return count;
  }

  double mean() {
    return mean;
  }

  /** The sample variance. It needs two values. */
  double variance() {
    return squaredDeviations / (double) (count - 1);
  }
}
