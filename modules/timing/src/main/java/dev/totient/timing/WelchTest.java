package dev.totient.timing;

/** Welch's t-test between the two classes, on the times that do not exceed a ceiling. */
final class WelchTest {
  /** With fewer times in a class, chance alone would pass the thresholds too often. */
  private static final int LEAST_COUNT = 30;

  /** The variance of rounding to whole nanoseconds. It keeps t finite when all times are alike. */
  private static final double ROUNDING = 1.0 / 12;

  private final long ceiling;
  private final double delay;
  private final Moments fixed = new Moments();
  private final Moments random = new Moments();
  private final Moments delayed = new Moments();

  /**
   * A test with no times yet.
   *
   * @param delay a small part of the spread of the times under the ceiling; see {@link #response}
   */
  WelchTest(long ceiling, double delay) {
    this.ceiling = ceiling;
    this.delay = delay;
  }

  void add(InputClass inputClass, long nanos) {
    if (nanos <= ceiling) {
      (inputClass == InputClass.FIXED ? fixed : random).add((double) nanos);
    }
    if ((double) nanos + delay <= (double) ceiling) {
      delayed.add((double) nanos + delay);
    }
  }

  boolean hasEnoughTimes() {
    return Math.min(fixed.count(), random.count()) >= LEAST_COUNT;
  }

  long count() {
    return fixed.count() + random.count();
  }

  /** How much longer the fixed class took on average. */
  double difference() {
    return fixed.mean() - random.mean();
  }

  /** The size of the difference that noise alone typically makes. */
  double standardError() {
    return Math.sqrt(
        Math.max(fixed.variance(), ROUNDING) / (double) fixed.count()
            + Math.max(random.variance(), ROUNDING) / (double) random.count());
  }

  double t() {
    return difference() / standardError();
  }

  /**
   * The share of a real delay that shows in this test's mean, from 0 to 1. A delay pushes the
   * slowest times over the ceiling, so the mean of the rest moves by less than the delay. To
   * measure how much less, the test also keeps the mean that it would have seen had every time been
   * longer.
   */
  double response() {
    double mean = random.mean() + difference() * (double) fixed.count() / (double) count();
    return Math.max(0, Math.min(1, (delayed.mean() - mean) / delay));
  }
}
