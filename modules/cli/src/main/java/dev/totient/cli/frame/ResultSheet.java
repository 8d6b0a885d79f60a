package dev.totient.cli.frame;

import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;

/** The worksheet of a command that was not asked for its working. */
public final class ResultSheet {
  private ResultSheet() {}

  /** The value alone in text, as {@code result} in JSON, and under its title on a page. */
  public static Worksheet of(Text title, String name, Object value) {
    return new Worksheet(title).value(name, value).field("result", value).brief(value);
  }
}
