package dev.totient.worksheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines of 80 columns. Text is {@linkplain #show shown} first, since spelling changes its width.
 */
final class Terminal {
  static final int WIDTH = 80;

  private final Writer out;
  private final boolean ascii;

  Terminal(Writer out, boolean ascii) {
    this.out = out;
    this.ascii = ascii;
  }

  String show(Text text, int digitLimit) {
    return show(text.plain(digitLimit));
  }

  /** The characters to print. Users' control characters must not reach the terminal. */
  String show(String text) {
    String safe = visible(text);
    return ascii ? Ascii.transliterate(safe) : safe;
  }

  /** Names each character that would move the cursor or turn the line's direction. */
  static String visible(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean turns = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
      if (Character.isISOControl(c) || turns) {
        safe.append(Ascii.escape(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  void line(String line) {
    try {
      out.write(line.stripTrailing());
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes wrapped text, with its first line after {@code lead} and the rest aligned under it. */
  void paragraph(String lead, String text) {
    String margin = lead;
    for (String line : wrap(text, WIDTH - lead.length())) {
      line(margin + line);
      margin = " ".repeat(lead.length());
    }
  }

  /** Breaks at spaces, and inside a word only when it is wider than a line. */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (text.length() - start > width) {
      int space = start + width;
      while (space > start && (text.charAt(space) != ' ' || text.startsWith("(mod ", space - 4))) {
        space--;
      }
      int end = space > start ? space : start + width;
      if (end > start + 1 && Character.isLowSurrogate(text.charAt(end))) {
        end--;
      }
      lines.add(text.substring(start, end));
      start = space > start ? end + 1 : end;
    }
    lines.add(text.substring(start));
    return lines;
  }

  static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
