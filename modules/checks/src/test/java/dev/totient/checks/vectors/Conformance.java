package dev.totient.checks.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Runs the cases of one vector file, and prints how many ran and why any were left out. */
final class Conformance {
  /** What became of a stanza that did not fail. */
  sealed interface Outcome {}

  /** A case that ran and passed. */
  record Passed() implements Outcome {}

  /** A key or a title, for later cases. */
  record NoCase() implements Outcome {}

  /** A case that does not apply to Totient. */
  record LeftOut(String reason) implements Outcome {}

  /** Checks one stanza, and throws if Totient's answer is not the file's. */
  @FunctionalInterface
  interface Check {
    Outcome run(Stanza stanza) throws Exception;
  }

  static final Outcome PASSED = new Passed();
  static final Outcome NO_CASE = new NoCase();

  private Conformance() {}

  /** Fails unless exactly so many cases pass, so that none can drop out unnoticed. */
  static void run(String file, int expectedCases, Check check) throws IOException {
    int passed = 0;
    Map<String, Integer> leftOut = new TreeMap<>();
    for (Stanza stanza : Stanza.readAll(file)) {
      Outcome outcome;
      try {
        outcome = check.run(stanza);
      } catch (Exception | AssertionError e) {
        throw new AssertionError(file + ", line " + stanza.line() + ": " + e.getMessage(), e);
      }
      if (outcome instanceof LeftOut left) {
        leftOut.merge(left.reason(), 1, Integer::sum);
      } else if (outcome instanceof Passed) {
        passed++;
      }
    }
    int total = leftOut.values().stream().mapToInt(Integer::intValue).sum();
    System.out.printf("%s: %d cases ran, %d left out%n", file, passed, total);
    leftOut.forEach((reason, count) -> System.out.printf("  %3d: %s%n", count, reason));
    assertThat(passed).as("cases run from " + file).isEqualTo(expectedCases);
  }
}
