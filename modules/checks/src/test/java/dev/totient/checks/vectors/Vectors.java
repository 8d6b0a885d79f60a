package dev.totient.checks.vectors;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public test vectors, which lie beside the project and are not part of it. */
public final class Vectors {
  private Vectors() {}

  /**
   * A file or folder under {@code ../shared/vectors}. If that whole folder is absent the calling
   * test is skipped; a single missing file is left to fail it.
   */
  public static Path path(String relative) {
    Path root = Path.of(System.getProperty("totient.root", ".")).toAbsolutePath();
    Path vectors = root.resolve("../shared/vectors").normalize();
    boolean present = Files.isDirectory(vectors);
    String reason = "Skipped " + relative + ": there are no test vectors in ../shared/vectors.";
    if (!present) {
      // Maven counts skipped tests but does not print their reasons.
      System.out.println(reason);
    }
    assumeTrue(present, reason);
    return vectors.resolve(relative);
  }
}
