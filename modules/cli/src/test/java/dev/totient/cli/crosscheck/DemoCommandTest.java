package dev.totient.cli.crosscheck;

import static dev.totient.cli.Cli.totient;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
  @Test
  void theTourFitsATerminalAndEveryCommandItSuggestsExists() {
    List<String> lines = totient("demo --seed 1").ok().lines();
    assertThat(lines).allMatch(line -> line.length() <= 80).anyMatch(line -> line.contains("445"));
    List<String> suggested =
        lines.stream().map(String::strip).filter(line -> line.startsWith("totient ")).toList();
    assertThat(suggested).isNotEmpty();
    for (String line : suggested) {
      totient(line.replaceAll("^totient |  .*", "") + " --help").ok();
    }
  }
}
