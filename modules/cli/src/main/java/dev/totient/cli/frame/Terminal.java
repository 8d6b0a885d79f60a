package dev.totient.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.totient.worksheet.Printer;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** A command's whole view of the outside, so that a test can stand in for it. */
public final class Terminal {
  private final InputStream in;
  private final StandardOutput bytes;
  private final Writer out;
  private final PrintStream err;
  private final Surroundings surroundings;

  /** A terminal on the given streams. */
  public Terminal(InputStream in, OutputStream out, OutputStream err, Surroundings surroundings) {
    this.in = in;
    this.bytes = new StandardOutput(out);
    this.out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    this.err = new PrintStream(err, true, UTF_8);
    this.surroundings = surroundings;
  }

  /** The process's own streams. {@code System.out} is passed by: it would hide a closed pipe. */
  public static Terminal system() {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(System.in, out, System.err, Surroundings.system());
  }

  /** Whether the path is {@code -}, which stands for standard input or output. */
  public static boolean isStandardStream(Path path) {
    return path.toString().equals("-");
  }

  /** The path that the user means by a name. */
  public Path resolve(String name) {
    try {
      return name.equals("-") ? Path.of(name) : directory().resolve(name);
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(
          "'" + name + "' is not a usable file name here; rename it, or use a UTF-8 locale.", e);
    }
  }

  /** What relative paths start from. */
  public Path directory() {
    return surroundings.directory();
  }

  /**
   * Opens a file, or standard input for {@code -}. Output is flushed before each wait for input, so
   * that whoever supplies one line at a time gets one answer at a time.
   */
  public InputStream open(Path path) throws IOException {
    if (!isStandardStream(path) && Files.isDirectory(path)) {
      throw new IllegalArgumentException("'" + path + "' is a folder; name a file.");
    }
    return new FilterInputStream(isStandardStream(path) ? in : Files.newInputStream(path)) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        flush();
        return super.read(buffer, offset, length);
      }

      @Override
      public int available() {
        return 0; // Asking a pipe that was opened by name fails, and 0 is always a true answer.
      }
    };
  }

  /** Standard output, for text. */
  public Writer out() {
    return out;
  }

  /** Writes a line to standard output, in ASCII if the locale needs that. */
  public void println(String line) throws IOException {
    out.write(inLocale(line));
    out.write('\n');
  }

  /** Writes raw bytes to standard output. Ask {@link #isOutputTerminal} first. */
  public void write(byte[] raw) throws IOException {
    flush();
    bytes.write(raw);
  }

  /** Sends on whatever has been written. */
  public void flush() throws IOException {
    out.flush();
  }

  /** Tells the user something that is not a result. */
  public void note(String sentence) {
    err.print(inLocale(sentence) + "\n");
  }

  /** Warns, and carries on. */
  public void warn(String sentence) {
    note("warning: " + sentence);
  }

  /** Says why the command failed. */
  public void error(String sentence) {
    note("totient: " + sentence);
  }

  /** Asks for a password without echoing it; empty if there is nobody to ask. */
  public Optional<char[]> askPassword(String prompt) {
    Console console = surroundings.errIsTerminal() ? System.console() : null;
    return Optional.ofNullable(console == null ? null : console.readPassword("%s", prompt));
  }

  /** Progress through work of unknown length. It shows only on a terminal. */
  public Progress progress(String task) {
    return progress(task, -1);
  }

  /** Progress through so many steps. It shows only on a terminal. */
  public Progress progress(String task, long total) {
    return new Progress(task, total, surroundings.errIsTerminal() ? err::print : null);
  }

  /** Whether a person is watching standard output, who must not be sent raw bytes. */
  public boolean isOutputTerminal() {
    return surroundings.outIsTerminal();
  }

  /** Whether standard output may be coloured. */
  public boolean allowsColour() {
    return surroundings.colour() && surroundings.outIsTerminal();
  }

  boolean isAscii() {
    return surroundings.ascii();
  }

  boolean isPipeClosed() {
    return bytes.isPipeClosed();
  }

  private String inLocale(String text) {
    return isAscii() ? Printer.toAscii(text) : text;
  }
}
