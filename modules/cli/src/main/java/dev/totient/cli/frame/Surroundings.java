package dev.totient.cli.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where a command runs.
 *
 * @param directory what relative paths start from
 * @param ascii whether the locale lacks UTF-8
 * @param colour whether the environment allows colour
 * @param outIsTerminal whether a person is watching standard output
 * @param errIsTerminal whether a person is watching standard error
 */
public record Surroundings(
    Path directory, boolean ascii, boolean colour, boolean outIsTerminal, boolean errIsTerminal) {

  /** Those of this process. */
  static Surroundings system() {
    String encoding =
        System.getProperty(
            "stdout.encoding",
            System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "")));
    boolean ascii =
        Boolean.getBoolean("totient.ascii") || !encoding.toUpperCase(Locale.ROOT).equals("UTF-8");
    String noColour = System.getenv("NO_COLOR");
    String term = System.getenv("TERM");
    boolean colour =
        (noColour == null || noColour.isEmpty()) && term != null && !term.equals("dumb");
    return new Surroundings(Path.of(""), ascii, colour, isTerminal(1), isTerminal(2));
  }

  /** Java can only tell whether input and output are both terminals, so others are asked first. */
  @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 have a console without a terminal.
  private static boolean isTerminal(int descriptor) {
    String fromLauncher = System.getProperty("totient.terminals");
    if (fromLauncher != null) {
      return fromLauncher.contains(Integer.toString(descriptor));
    }
    try {
      Path link = Path.of("/proc/self/fd", Integer.toString(descriptor));
      String device = Files.readSymbolicLink(link).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
