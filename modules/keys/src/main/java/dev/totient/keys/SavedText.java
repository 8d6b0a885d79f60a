package dev.totient.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors, shells and configuration files do to text. */
final class SavedText {
  /** Line breaks and tabs, as string literals, XML, HTML and URLs escape them. */
  private static final Pattern ESCAPED_BREAK =
      Pattern.compile("\\\\{1,8}[nrt]|`[nr]|&#(?:1[03]|x0?[aAdD]);|<br ?/?>|%0[aAdD]");

  /** The characters of base64 and of PEM labels that JSON encoders and URLs escape. */
  private static final Pattern ESCAPED_CHARACTER =
      Pattern.compile("(?:\\\\{1,8}u00|%)(2[0bBcCfF]|3[aAdD])|&#x(2[bBfF]|3[dD]);");

  private SavedText() {}

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Keys are ASCII, so any
   * other code page can spoil only a comment.
   */
  static String decode(byte[] content) {
    return new String(content, charset(content)).replace("\uFEFF", "");
  }

  /** Tells whether this is UTF-16 or UTF-32. */
  static boolean isWide(byte[] content) {
    return !charset(content).equals(UTF_8);
  }

  private static Charset charset(byte[] content) {
    // Each byte is classed as zero (0), half of a byte-order mark (<, >) or anything else (x).
    String start =
        new String(content, 0, Math.min(content.length, 4), ISO_8859_1)
            .replaceAll("[^\0\u00FE\u00FF]", "x")
            .replace('\0', '0')
            .replace('\u00FE', '<')
            .replace('\u00FF', '>');
    return switch (start) {
      case "><00", "x000" -> Charset.forName("UTF-32LE");
      case "00<>", "000x" -> Charset.forName("UTF-32BE");
      case "><x0", "><xx", "><0x", "x0x0" -> UTF_16LE;
      case "<>0x", "<>xx", "<>x0", "0x0x" -> UTF_16BE;
      default -> UTF_8;
    };
  }

  /** Restores text that was pasted into a string, a web page or a word processor. */
  static String unescape(String text) {
    String broken = ESCAPED_BREAK.matcher(text).replaceAll("\n");
    return ESCAPED_CHARACTER
        .matcher(broken)
        .replaceAll(
            escape -> {
              String hex = escape.group(1) != null ? escape.group(1) : escape.group(2);
              return Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex, 16)));
            })
        .replace("\\/", "/")
        .replace("&nbsp;", " ")
        .transform(SavedText::plainSpaces);
  }

  /** Makes every line break a line feed and every space a plain one, and drops invisible marks. */
  static String plainSpaces(String text) {
    return text.replaceAll("\\R", "\n")
        .replaceAll("\\h", " ")
        .replaceAll("[\\u00AD\\u200B\\u200E\\u200F\\u2060]", "");
  }
}
