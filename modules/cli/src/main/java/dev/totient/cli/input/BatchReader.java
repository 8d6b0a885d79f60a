package dev.totient.cli.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Streams the rows of a file of numbers. Blank lines and comments are passed over; a header that
 * names the columns says where they are; another heading is passed over with a warning; any other
 * line that is not a row stops the batch.
 */
public final class BatchReader implements Closeable {
  private static final int MAX_HEADINGS = 10;
  private static final int MAX_GAP = 4 * TextLines.MAX_LINE;

  private final TextLines lines;
  private final List<String> columns;
  private final Consumer<String> warn;
  private Layout layout;
  private boolean started;
  private int headings;

  /** A reader of rows with the named columns, which tells {@code warn} of each heading it skips. */
  public BatchReader(InputStream in, String name, List<String> columns, Consumer<String> warn)
      throws IOException {
    this.lines = new TextLines(in, name);
    this.columns = columns;
    this.warn = warn;
    this.layout = Layout.plain(columns.size());
  }

  /**
   * Applies a function to the next row, if there is one. Should the row be unreadable, or the
   * function refuse it, the exception's message gains the number of the line.
   */
  public <T> Optional<T> next(Function<List<BigInteger>, T> function) {
    try {
      return nextRow().map(row -> apply(function, row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <T> T apply(Function<List<BigInteger>, T> function, String row) {
    try {
      return function.apply(layout.read(row));
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException(lines.where() + ": " + e.getMessage(), e);
    }
  }

  private Optional<String> nextRow() throws IOException {
    long start = lines.charactersRead();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = TextLines.withoutComment(line).strip();
      if (Row.isEmpty(text)) {
        if (lines.charactersRead() - start > MAX_GAP) {
          throw new IllegalArgumentException(
              lines.where() + " is past the limit of 4 MiB without a number.");
        }
      } else if (!started && headings < MAX_HEADINGS && Row.isHeading(text)) {
        headings++;
        Optional<Layout> announced = Layout.announcedBy(text, columns);
        if (announced.isPresent()) {
          layout = announced.get();
          continue;
        }
        warn.accept(lines.where() + " was skipped as a heading: " + Typography.quote(text) + ".");
      } else {
        started = true;
        return Optional.of(text);
      }
    }
    if (!started && headings > 0) {
      throw new IllegalArgumentException(
          "No line of "
              + lines.name()
              + " holds numbers; write "
              + columns.size()
              + " on each line.");
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
