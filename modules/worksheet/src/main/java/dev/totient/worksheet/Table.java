package dev.totient.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Rows under column headings. Columns of numbers are aligned to the right. */
public final class Table {
  private interface Rows {
    void visit(boolean allSteps, Consumer<List<Text>> row, LongConsumer gap);
  }

  private final List<Text> headings;
  private final List<Rows> parts = new ArrayList<>();

  /** An empty table. */
  public Table(Object... headings) {
    this.headings = Text.fromEach(List.of(headings));
  }

  /** Adds a row, which is always shown. It has one cell for each heading. */
  public Table row(Object... cells) {
    List<Text> texts = cells(List.of(cells));
    parts.add((allSteps, row, gap) -> row.accept(texts));
    return this;
  }

  /** Adds a row for each step of a trace. The {@link Printer} decides whether to abridge it. */
  public <S> Table rows(Trace<S, ?> trace, Function<? super S, List<?>> cells) {
    parts.add(
        (allSteps, row, gap) -> {
          Consumer<S> show = step -> row.accept(cells(cells.apply(step)));
          if (allSteps || trace.omitted() == 0) {
            trace.forEach(show);
          } else {
            trace.first().forEach(show);
            gap.accept(trace.omitted());
            trace.last().forEach(show);
          }
        });
    return this;
  }

  private List<Text> cells(List<?> cells) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(
          "A row has " + cells.size() + " cells under " + headings.size() + " headings.");
    }
    return Text.fromEach(cells);
  }

  List<Text> headings() {
    return headings;
  }

  /** Visits each row, and each run of omitted steps with its length. */
  void visit(boolean allSteps, Consumer<List<Text>> row, LongConsumer gap) {
    parts.forEach(part -> part.visit(allSteps, row, gap));
  }

  /** The rows that are in memory, from which the columns are laid out. */
  List<List<Text>> sample() {
    List<List<Text>> rows = new ArrayList<>();
    visit(false, rows::add, omitted -> {});
    return rows;
  }

  /** Whether a column holds quantities, such as 17, 0.5 or "12 ms", and nothing else. */
  static boolean isNumeric(List<List<Text>> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .allMatch(
            cell ->
                cell.isNumeral()
                    || cell.toString().matches("[-–—]?|[-−]?[0-9.,]+ ?[\\p{L}%]{0,6}"));
  }
}
