package dev.totient.cli.frame;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Tells a reader that has had enough, as {@code head} does, from a disk that is full. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;
  private boolean pipeClosed;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      // Java passes on only the system's wording: "Broken pipe", "The pipe is being closed".
      pipeClosed = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
      throw new IOException("Cannot write to standard output: " + e.getMessage(), e);
    }
  }

  boolean isPipeClosed() {
    return pipeClosed;
  }
}
