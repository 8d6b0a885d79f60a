package dev.totient.cli.keys;

import dev.totient.cli.frame.Terminal;
import dev.totient.keys.KeyEntry;
import dev.totient.keys.KeyFile;
import dev.totient.keys.StoredKey;
import dev.totient.keys.StoredKey.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that opens a key file, and the opening itself. */
public final class KeyOptions {
  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      order = 900,
      description = "Its first line opens an encrypted key. Without it, you are asked.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--select",
      paramLabel = "KEY",
      order = 901,
      description = "In a file of several keys, the number or name of one; see 'key show'.")
  private @Nullable String selection;

  private @Nullable String password;

  /** Opens the file's one key that can serve as the given kind, and warns if it is weak. */
  public StoredKey open(Terminal terminal, Path file, Kind kind) throws IOException {
    return warned(terminal, choose(read(terminal, file), file, "--select", keys -> keys.key(kind)));
  }

  KeyFile read(Terminal terminal, Path file) throws IOException {
    return read(terminal, file, selection);
  }

  KeyFile read(Terminal terminal, Path file, @Nullable String wanted) throws IOException {
    byte[] content = Inputs.head(terminal, file, KeyFile.MAX_BYTES + 1);
    try {
      KeyFile keys = KeyFile.parse(content, () -> password(terminal, file));
      return wanted == null ? keys : keys.select(wanted);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Inputs.name(file) + ": " + e.getMessage(), e);
    }
  }

  /** Adds to the library's refusal what only the command knows: the file's and option's names. */
  static StoredKey choose(
      KeyFile keys, Path file, String option, Function<KeyFile, StoredKey> choice) {
    try {
      return choice.apply(keys);
    } catch (IllegalArgumentException e) {
      boolean helps =
          keys.entries().size() > 1
              && keys.entries().stream().anyMatch(entry -> suits(keys, entry, choice));
      String hint = helps ? " Use " + option + " to choose a key." : "";
      throw new IllegalArgumentException(Inputs.name(file) + ": " + e.getMessage() + hint, e);
    }
  }

  private static boolean suits(KeyFile keys, KeyEntry entry, Function<KeyFile, StoredKey> choice) {
    try {
      return choice.apply(keys.select("#" + entry.number())).equals(entry.key());
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  static StoredKey warned(Terminal terminal, StoredKey key) {
    key.weaknesses().forEach(terminal::warn);
    return key;
  }

  private char[] password(Terminal terminal, Path keyFile) {
    if (passwordFile == null) {
      return terminal
          .askPassword("Password for " + Inputs.name(keyFile) + ": ")
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "The key is protected by a password; give it with --password-file FILE."));
    }
    // Kept, because a pipe can be read only once and a command may open two keys.
    if (password == null) {
      try {
        password = Inputs.text(terminal, passwordFile).lines().findFirst().orElse("");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (Inputs.isGarbled(password)) {
      throw new IllegalArgumentException(
          "The password file is not UTF-8 text; save it again in that encoding.");
    }
    return password.toCharArray();
  }

  /** Returns the command's other inputs together with the password file. */
  List<Path> withPasswordFile(Path... inputs) {
    return Stream.concat(Stream.of(inputs), Stream.ofNullable(passwordFile)).toList();
  }

  /** Refuses to read standard input for two purposes, of which the second would find it empty. */
  void requireOneStandardInput(Path... inputs) {
    long readers = withPasswordFile(inputs).stream().filter(Terminal::isStandardStream).count();
    if (readers > 1) {
      throw new IllegalArgumentException(
          "Only one input can come from standard input; name a file for each of the others.");
    }
  }
}
