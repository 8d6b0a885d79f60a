package dev.totient.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The counts of one or two series, in shared bins of equal width. */
public final class Histogram implements Chart {
  record Series(String name, List<Long> counts) {}

  private final String title;
  final String xLabel;
  final double start;
  final double binWidth;
  final List<Series> series = new ArrayList<>();

  /**
   * An empty histogram whose first bin begins at {@code start}. A terminal gives a line to each.
   */
  public Histogram(String title, String xLabel, double start, double binWidth) {
    if (!Double.isFinite(start) || !Double.isFinite(binWidth) || binWidth <= 0) {
      throw new IllegalArgumentException("Bins need a finite start and a positive width.");
    }
    this.title = title;
    this.xLabel = xLabel;
    this.start = start;
    this.binWidth = binWidth;
  }

  /** Adds a series, with its count in each bin. */
  public Histogram series(String name, long... counts) {
    if (series.size() == 2 || (!series.isEmpty() && counts.length != bins())) {
      throw new IllegalArgumentException("A histogram takes two series with the same bins.");
    }
    series.add(new Series(name, Arrays.stream(counts).boxed().toList()));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  int bins() {
    return series.isEmpty() ? 0 : series.get(0).counts().size();
  }

  double edge(int bin) {
    return start + bin * binWidth;
  }

  long tallest() {
    return series.stream().flatMap(s -> s.counts().stream()).reduce(1L, Math::max);
  }
}
