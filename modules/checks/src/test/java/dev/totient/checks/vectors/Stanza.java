package dev.totient.checks.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A run of {@code name = value} lines between blank lines: the form that BoringSSL, OpenSSL and
 * NIST share. A PEM block is the value of the name {@code PEM}.
 */
record Stanza(int line, List<Map.Entry<String, String>> entries) {
  static List<Stanza> readAll(String file) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(Vectors.path(file)));
    lines.add("");
    List<Stanza> stanzas = new ArrayList<>();
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() && !entries.isEmpty()) {
        stanzas.add(new Stanza(start, List.copyOf(entries)));
        entries.clear();
      } else if (line.startsWith("-----BEGIN")) {
        int first = i;
        while (!lines.get(i).startsWith("-----END")) {
          i++;
        }
        entries.add(Map.entry("PEM", String.join("\n", lines.subList(first, i + 1))));
      } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("[")) {
        start = entries.isEmpty() ? i + 1 : start;
        String[] parts = line.split("\\s*=\\s*", 2);
        entries.add(Map.entry(parts[0], parts.length == 2 ? parts[1] : ""));
      }
    }
    return stanzas;
  }

  List<String> all(String name) {
    return entries.stream().filter(e -> e.getKey().equals(name)).map(Map.Entry::getValue).toList();
  }

  Optional<String> find(String name) {
    return all(name).stream().findFirst();
  }

  boolean has(String name) {
    return find(name).isPresent();
  }

  String text(String name) {
    return find(name).orElseThrow(() -> new AssertionError("No " + name + " at line " + line));
  }

  BigInteger number(String name) {
    return new BigInteger(text(name), 16);
  }

  /** Hex, or text in quotes. A repeated name continues the value. */
  byte[] bytes(String name) {
    StringBuilder hex = new StringBuilder();
    for (String part : has(name) ? all(name) : List.of(text(name))) {
      hex.append(
          part.startsWith("\"")
              ? HexFormat.of().formatHex(part.substring(1, part.length() - 1).getBytes(UTF_8))
              : part);
    }
    // NIST spoilt some messages by changing a digit and then dropped a leading zero.
    return HexFormat.of().parseHex(hex.length() % 2 == 0 ? hex : "0" + hex);
  }

  /** A shared secret, with the leading zeros back that the file leaves out. */
  byte[] paddedBytes(String name, int length) {
    byte[] stripped = bytes(name);
    byte[] padded = new byte[length];
    System.arraycopy(stripped, 0, padded, length - stripped.length, stripped.length);
    return padded;
  }
}
