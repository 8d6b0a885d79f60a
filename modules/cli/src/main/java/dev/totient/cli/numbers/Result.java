package dev.totient.cli.numbers;

import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;

/** The worksheet of a command that was not asked for its working. */
final class Result {
  private Result() {}

  /** The value alone in text, as {@code result} in JSON, and under its title on a page. */
  static Worksheet alone(Text title, String name, Object value) {
    return new Worksheet(title).value(name, value).field("result", value).brief(value);
  }
}
