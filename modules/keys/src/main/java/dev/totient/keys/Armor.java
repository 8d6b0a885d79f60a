package dev.totient.keys;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A block of base64 between a BEGIN and an END line: PEM (RFC 7468), or SSH2 (RFC 4716).
 *
 * <p>Bouncy Castle's PemReader needs each marker at the start of its own line, which a key loses as
 * soon as it is indented, quoted or put in a variable. So the blocks are located here.
 *
 * @param body the text between the markers, without any margin
 * @param ended whether the END marker was there
 */
record Armor(String label, String body, boolean ended) {
  /** Word processors turn runs of hyphens into dashes. */
  private static final Pattern MARKER =
      Pattern.compile("\\p{Pd}{1,5} ?(BEGIN|END)\\s([A-Z0-9][A-Z0-9#.\\s]{0,40}?) ?\\p{Pd}{1,5}");

  /** The headers of RFC 1421, which may have lost their line breaks. */
  private static final Pattern LEGACY_HEADER =
      Pattern.compile("Proc-Type: ?4, ?ENCRYPTED|DEK-Info: ?[\\w-]{1,30}, ?\\p{XDigit}{1,32}");

  /** Any other header, with the continuation lines of RFC 4716. */
  private static final Pattern HEADER =
      Pattern.compile("(?m)^ *+[\\w-]{1,64}:(?:.*\\\\\\n){0,16}.*$");

  /** The plus that joins two string literals in source code, as opposed to base64's own. */
  private static final Pattern CONCATENATION = Pattern.compile("[\"']\\s*+\\+\\s*+[\"']");

  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\"'`“”‘’,\\\\]");
  private static final Pattern NOT_BASE64 = Pattern.compile("[^A-Za-z0-9+/=]");

  /** Finds the blocks in text that has been {@linkplain SavedText#unescape unescaped}. */
  static List<Armor> findAll(String text) {
    List<Armor> blocks = new ArrayList<>();
    Matcher marker = MARKER.matcher(text);
    boolean more = marker.find();
    while (more && blocks.size() <= KeyFinder.MAX_KEYS) {
      if (marker.group(1).equals("END")) {
        more = marker.find();
        continue;
      }
      String label = marker.group(2).replaceAll("\\s+", " ");
      String margin = text.substring(text.lastIndexOf('\n', marker.start()) + 1, marker.start());
      int start = marker.end();
      more = marker.find();
      boolean ended = more && marker.group(1).equals("END");
      String body = ended ? text.substring(start, marker.start()) : "";
      blocks.add(new Armor(label, withoutMargin(body, margin.strip()), ended));
    }
    return blocks;
  }

  /** Removes the {@code >} of a quoted mail or the {@code //} of a comment from every line. */
  private static String withoutMargin(String body, String margin) {
    List<String> lines = body.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (!lines.stream().allMatch(line -> line.startsWith(margin))) {
      return body;
    }
    return lines.stream()
        .map(line -> line.substring(margin.length()))
        .collect(Collectors.joining("\n"));
  }

  /** Decodes the block's base64. */
  byte[] content() {
    if (!ended) {
      throw new IllegalArgumentException(
          "The %s block has no END line, so it is cut short. Copy the whole key.".formatted(label));
    }
    String base64 = body;
    for (Pattern noise : List.of(LEGACY_HEADER, HEADER, CONCATENATION, PUNCTUATION)) {
      base64 = noise.matcher(base64).replaceAll("");
    }
    Matcher stray = NOT_BASE64.matcher(base64);
    if (stray.find()) {
      int character = stray.group().codePointAt(0);
      String shown = character > ' ' && character <= '~' ? "'%c'" : "U+%04X";
      throw new IllegalArgumentException(
          "The %s block contains %s, which is not base64. Copy the key again from its source."
              .formatted(label, shown.formatted(character)));
    }
    String clean = base64;
    return Der.decode(label + " block", () -> Base64.getDecoder().decode(clean));
  }

  /** Writes PEM as OpenSSL does. */
  static String write(String label, byte[] content) {
    return write(label, content, 64);
  }

  static String write(String label, byte[] content, int columns) {
    String lines =
        Base64.getEncoder().encodeToString(content).replaceAll(".{1," + columns + "}", "$0\n");
    return "-----BEGIN " + label + "-----\n" + lines + "-----END " + label + "-----\n";
  }
}
