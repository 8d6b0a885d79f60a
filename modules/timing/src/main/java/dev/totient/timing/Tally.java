package dev.totient.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How often each time occurred in each class, in fixed memory. A time is kept as a floating-point
 * number would be, to its leading 12 bits, so it is off by less than one part in 2,000.
 */
final class Tally {
  private static final int FRACTION_BITS = 11;

  /** 2^40 ns is 18 minutes. Anything longer counts as that. */
  private static final long LONGEST = (1L << 40) - 1;

  private static final int MOST_BINS = 20;

  private final long[][] counts = new long[2][cell(LONGEST) + 1];

  void add(InputClass inputClass, long nanos) {
    counts[inputClass.bit][cell(Math.max(0, Math.min(nanos, LONGEST)))]++;
  }

  /** The least time that the given share of the class did not exceed. */
  long quantile(InputClass inputClass, double share) {
    long[] cells = counts[inputClass.bit];
    double wanted = share * (double) Arrays.stream(cells).sum();
    int cell = 0;
    for (long seen = cells[0]; (double) seen < wanted; seen += cells[cell]) {
      cell++;
    }
    return start(cell);
  }

  /**
   * Bins of equal width over the bulk of both classes. Each is a whole number of cells, or the bins
   * would show a pattern that the times do not have.
   */
  List<Measurement.Bin> bins() {
    long low = Math.min(quantile(InputClass.FIXED, 0.005), quantile(InputClass.RANDOM, 0.005));
    long high = Math.max(endOfBulk(InputClass.FIXED), endOfBulk(InputClass.RANDOM));
    long cellWidth = 1L << droppedBits(high);
    low -= low % cellWidth;
    long width = ((high - low) / cellWidth / MOST_BINS + 1) * cellWidth;
    List<Measurement.Bin> bins = new ArrayList<>();
    for (long from = low; from <= high; from += width) {
      long to = from + width;
      bins.add(
          new Measurement.Bin(
              from, to, count(InputClass.FIXED, from, to), count(InputClass.RANDOM, from, to)));
    }
    return bins;
  }

  /** Tukey's fence for far outliers, unless 99% of the times end sooner. */
  private long endOfBulk(InputClass inputClass) {
    long upperQuartile = quantile(inputClass, 0.75);
    long fence = upperQuartile + 3 * (upperQuartile - quantile(inputClass, 0.25));
    return Math.min(fence, quantile(inputClass, 0.99));
  }

  private long count(InputClass inputClass, long from, long to) {
    long[] cells = counts[inputClass.bit];
    return Arrays.stream(cells, cell(from), Math.min(cell(to), cells.length)).sum();
  }

  private static int droppedBits(long nanos) {
    return Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(nanos) - FRACTION_BITS);
  }

  private static int cell(long nanos) {
    int dropped = droppedBits(nanos);
    return (dropped << FRACTION_BITS) + (int) (nanos >> dropped);
  }

  private static long start(int cell) {
    int dropped = Math.max(0, (cell >> FRACTION_BITS) - 1);
    return (long) (cell - (dropped << FRACTION_BITS)) << dropped;
  }
}
