package dev.totient.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every program in examples/. Each line of its .txt file is exact, or a pattern. */
class ExamplesTest {
  private static final Path FOLDER = Path.of(System.getProperty("totient.root"), "examples");
  private static final int LINES_ON_A_SCREEN = 55;

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".java"))
          .map(name -> name.replace(".java", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsWhatItShould(String name) throws Exception {
    Method main = Class.forName(name).getMethod("main", String[].class);
    main.setAccessible(true);
    var output = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    assertLinesMatch(expected(name), output.toString(UTF_8).lines().toList());
  }

  /** JDK 17 reads a source file in the locale's encoding, which may be ASCII. */
  @ParameterizedTest
  @MethodSource("examples")
  void fitsOneScreenAndReadsTheSameInAnyLocale(String name) throws IOException {
    String source = Files.readString(FOLDER.resolve(name + ".java"));
    assertThat(source).matches("\\p{ASCII}+");
    assertThat(source.lines()).hasSizeLessThanOrEqualTo(LINES_ON_A_SCREEN);
  }

  @Test
  void aCopyRunsStraightFromItsSourceFile(@TempDir Path elsewhere) throws Exception {
    Path copy = Files.copy(FOLDER.resolve("TextbookRsa.java"), elsewhere.resolve("Mine.java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), copy.toString())
            .redirectErrorStream(true)
            .start();
    assertLinesMatch(expected("TextbookRsa"), process.inputReader(UTF_8).lines().toList());
    assertThat(process.waitFor()).isZero();
  }

  private static List<String> expected(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve("src/test/resources/" + name + ".txt"));
  }
}
