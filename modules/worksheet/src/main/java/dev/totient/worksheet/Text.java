package dev.totient.worksheet;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * An immutable line of words and mathematics.
 *
 * <p>Only a template is markup. Wherever a worksheet takes an {@code Object}, a {@code Text} keeps
 * its structure, a {@code BigInteger} is shown in decimal, a {@code byte[]} in hex, and anything
 * else as its {@code toString}, literally. A long number is shortened where it would not fit.
 */
public final class Text {
  /** Passed as a digit limit, keeps every number whole. */
  static final int WHOLE = Integer.MAX_VALUE;

  /** In a sentence, numbers of up to this many digits stay whole. */
  static final int SENTENCE_DIGITS = 40;

  sealed interface Span {}

  record Words(String words) implements Span {}

  record Numeral(String digits) implements Span {
    /** The number itself, or at most {@code limit} characters: its two ends around an ellipsis. */
    String shortened(int limit) {
      if (digits.length() <= limit) {
        return digits;
      }
      int end = Math.min(8, (limit - 1) / 2);
      return digits.substring(0, end) + "…" + digits.substring(digits.length() - end);
    }
  }

  record Styled(Style style, Text text) implements Span {}

  record Grid(List<List<Text>> rows) implements Span {}

  enum Style {
    SUPERSCRIPT,
    SUBSCRIPT,
    MARKED
  }

  private final List<Span> spans;

  Text(List<Span> spans) {
    this.spans = List.copyOf(spans);
  }

  /**
   * Fills in a template, as in <code>Text.of("{}^{} ≡ b_{i}^{2}", 4, 13)</code>.
   *
   * <p><code>{}</code> is the next argument. <code>^{…}</code> and <code>_{…}</code> raise and
   * lower what they enclose, which may be nested; left empty, they raise and lower the next
   * argument. Pass users' text as an argument, never as part of the template.
   *
   * @throws IllegalArgumentException if the arguments do not match the template
   */
  public static Text of(String template, Object... arguments) {
    return new Template(template, arguments).fill();
  }

  /** The parts, with a separator between each two. */
  public static Text join(Object separator, List<?> parts) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        spans.addAll(from(separator).spans);
      }
      spans.addAll(from(parts.get(i)).spans);
    }
    return new Text(spans);
  }

  /** A value to draw the eye to: highlighted on a page, in square brackets in a terminal. */
  public static Text marked(Object value) {
    return new Text(List.of(new Styled(Style.MARKED, from(value))));
  }

  /** A matrix: in rows and columns on a page, and as {@code [1 1; 1 0]} in a terminal. */
  public static Text matrix(List<? extends List<?>> rows) {
    return new Text(List.of(new Grid(rows.stream().map(Text::fromEach).toList())));
  }

  static Text from(Object value) {
    if (value instanceof Text text) {
      return text;
    }
    if (value instanceof byte[] bytes) {
      return new Text(List.of(new Numeral(HexFormat.of().formatHex(bytes))));
    }
    boolean integer =
        value instanceof BigInteger || value instanceof Long || value instanceof Integer;
    return new Text(List.of(integer ? new Numeral(value.toString()) : new Words(value.toString())));
  }

  static List<Text> fromEach(List<?> values) {
    return values.stream().map(Text::from).toList();
  }

  List<Span> spans() {
    return spans;
  }

  boolean isNumeral() {
    return spans.size() == 1
        && (spans.get(0) instanceof Numeral
            || (spans.get(0) instanceof Styled styled && styled.text().isNumeral()));
  }

  /** One line of characters, with numbers of more than {@code limit} digits shortened. */
  String plain(int limit) {
    StringBuilder line = new StringBuilder();
    for (Span span : spans) {
      if (span instanceof Words words) {
        line.append(words.words());
      } else if (span instanceof Numeral numeral) {
        line.append(numeral.shortened(limit));
      } else if (span instanceof Grid grid) {
        List<Text> rows = grid.rows().stream().map(row -> join(" ", row)).toList();
        line.append('[').append(join("; ", rows).plain(limit)).append(']');
      } else if (span instanceof Styled styled) {
        String inner = styled.text().plain(limit);
        line.append(
            switch (styled.style()) {
              case SUPERSCRIPT -> "^" + grouped(inner);
              case SUBSCRIPT -> "_" + grouped(inner);
              case MARKED -> "[" + inner + "]";
            });
      }
    }
    return line.toString();
  }

  private static String grouped(String script) {
    boolean oneSymbol = script.length() == 1 || script.matches("[0-9…]+");
    return oneSymbol ? script : "(" + script + ")";
  }

  /** The text with {@code ^} and {@code _} for its scripts, and every number in full. */
  @Override
  public String toString() {
    return plain(WHOLE);
  }
}
