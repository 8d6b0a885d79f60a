package dev.totient.cli.frame;

import dev.totient.cli.input.BatchReader;
import dev.totient.worksheet.Format;
import dev.totient.worksheet.Printer;
import dev.totient.worksheet.Table;
import dev.totient.worksheet.Worksheet;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What all commands share. Picocli fills a command's fields; the command then builds a worksheet
 * and shows it. To refuse its input, it throws {@link IllegalArgumentException} with a sentence.
 */
public abstract class Subcommand {
  private static final int MAX_HTML_ROWS = 10_000;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1000,
      description = "text (the default), json or html.")
  private Format format = Format.TEXT;

  private @Nullable Terminal terminal;
  private int status;

  /** Runs the command and returns its exit status. */
  public final int execute(Terminal terminal) throws IOException {
    this.terminal = terminal;
    run();
    return status;
  }

  /** Does the command's work. */
  protected abstract void run() throws IOException;

  protected final Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }

  protected final Format format() {
    return format;
  }

  /** Makes the exit status 1: a bad signature, a failed decryption, a disagreement. */
  protected final void answerNo() {
    status = Failures.NEGATIVE_ANSWER;
  }

  /** Prints the worksheet in the chosen format. */
  protected final void show(Worksheet sheet) {
    show(sheet, false);
  }

  /** Prints the worksheet, with its long traces whole if {@code allSteps}. */
  protected final void show(Worksheet sheet, boolean allSteps) {
    new Printer(format, terminal().isAscii(), allSteps).print(sheet, terminal().out());
  }

  /** Prints text for another program to read: as it is, or as the field {@code result}. */
  protected final void showResult(String title, String result) throws IOException {
    if (format == Format.TEXT) {
      terminal().out().write(result + "\n");
    } else {
      show(new Worksheet(title).verbatim(result).field("result", result).brief(result));
    }
  }

  /** Answers each row of a file, or of standard input for {@code -}, as soon as it is read. */
  protected final void showBatch(
      String title, Path file, List<String> columns, Function<List<BigInteger>, Answer> answer)
      throws IOException {
    String name = Terminal.isStandardStream(file) ? "standard input" : file.toString();
    try (var rows = new BatchReader(terminal().open(file), name, columns, terminal()::warn);
        Progress progress = terminal().progress("Rows")) {
      // On a terminal the answers themselves show the progress.
      LongConsumer done = terminal().isOutputTerminal() ? count -> {} : progress;
      Stream<Optional<Answer>> answers =
          LongStream.iterate(0, count -> count + 1)
              .mapToObj(
                  count -> {
                    done.accept(count);
                    return rows.next(answer);
                  });
      showAnswers(title, answers.takeWhile(Optional::isPresent).map(Optional::get));
    }
  }

  /** Prints answers one by one. Only HTML, which is for reading, keeps them in memory. */
  protected final void showAnswers(String title, Stream<Answer> answers) throws IOException {
    switch (format) {
      case TEXT -> {
        for (Iterator<Answer> each = answers.iterator(); each.hasNext(); ) {
          terminal().println(each.next().line());
        }
      }
      case JSON -> {
        Iterable<?> once = () -> answers.<Object>map(Answer::fields).iterator();
        show(new Worksheet(title).field("results", once));
      }
      case HTML -> show(page(title, answers.limit(MAX_HTML_ROWS + 1).toList()));
    }
  }

  private static Worksheet page(String title, List<Answer> answers) {
    if (answers.size() > MAX_HTML_ROWS) {
      throw new IllegalArgumentException(
          "The batch is over the limit of 10,000 rows for a page; use --format text or json.");
    }
    Worksheet sheet = new Worksheet(title);
    if (answers.isEmpty()) {
      return sheet.prose("The batch is empty.");
    }
    List<String> names =
        answers.stream().flatMap(answer -> answer.fields().keySet().stream()).distinct().toList();
    Table table = new Table(names.toArray());
    for (Answer answer : answers) {
      table.row(names.stream().map(name -> cell(answer.fields().get(name))).toArray());
    }
    return sheet.table(table);
  }

  /** A string, because a table would shorten a long number. */
  private static String cell(@Nullable Object value) {
    return Objects.toString(value instanceof Optional<?> maybe ? maybe.orElse(null) : value, "");
  }
}
