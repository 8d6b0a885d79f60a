package dev.totient.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads an integer as people type it, in an argument or in a file. What cannot be read for certain
 * is refused with an {@link IllegalArgumentException} that gives a spelling that would work.
 */
public final class NumberReader {
  /** The widest value, at any point in an expression. */
  static final int MAX_BITS = 65_536;

  private NumberReader() {}

  /** Reads a number or an exact expression, such as {@code 0xFF} or {@code 2^127-1}. */
  public static BigInteger parse(String typed) {
    if (Literal.isPlain(typed)) {
      return BigInteger.valueOf(Long.parseLong(typed));
    }
    String text = Typography.plain(typed).strip();
    if (text.isEmpty()) {
      throw new IllegalArgumentException("The number is empty; write one such as 497 or 2^31-1.");
    }
    return HexDump.read(text).orElseGet(() -> Expression.evaluate(text));
  }

  /** Reads an argument: a number, or {@code @FILE} for one that is kept in a file. */
  public static BigInteger parseArgument(String argument, Path directory) {
    if (!argument.startsWith("@")) {
      return parse(argument);
    }
    if (argument.length() == 1) {
      throw new IllegalArgumentException("Put a file's name after the @, as in @number.txt.");
    }
    Path file = directory.resolve(argument.substring(1));
    try (TextLines lines = new TextLines(Files.newInputStream(file), file.toString())) {
      return parse(unwrap(lines));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Joins the lines of one number. A closing backslash is how bc marks a line that goes on. */
  private static String unwrap(TextLines lines) throws IOException {
    StringBuilder joined = new StringBuilder();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.charactersRead() > TextLines.MAX_LINE) {
        throw new IllegalArgumentException(
            lines.name() + " is over the limit of 1 MiB for a file that holds one number.");
      }
      String text = TextLines.withoutComment(line).strip();
      joined.append(text, 0, text.length() - (text.endsWith("\\") ? 1 : 0)).append('\n');
    }
    return joined.toString();
  }

  /** Refuses a value that is over the limit. */
  static BigInteger withinLimit(BigInteger value) {
    if (value.abs().bitLength() > MAX_BITS) {
      throw tooLarge();
    }
    return value;
  }

  static IllegalArgumentException tooLarge() {
    return new IllegalArgumentException(
        "The number, or a value within it, is over the limit of 65,536 bits.");
  }
}
