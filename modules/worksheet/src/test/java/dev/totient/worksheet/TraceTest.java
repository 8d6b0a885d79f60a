package dev.totient.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TraceTest {
  private static Worksheet sheet(long steps) {
    return new Worksheet("T").table(new Table("i").rows(Samples.counting(steps), List::of));
  }

  @Test
  void aShortRunIsKeptWhole() {
    Trace<Long, Long> trace = Samples.counting(64);
    assertThat(trace.first()).hasSize(64);
    assertThat(trace.last()).hasSize(12).startsWith(53L).endsWith(64L);
    assertThat(trace.omitted()).isZero();
  }

  @Test
  void aLongRunKeepsOnlyItsEnds() {
    Trace<Long, Long> trace = Samples.counting(1_000_000);
    assertThat(trace.first()).hasSize(12).startsWith(1L).endsWith(12L);
    assertThat(trace.last()).hasSize(12).startsWith(999_989L).endsWith(1_000_000L);
    assertThat(trace.omitted()).isEqualTo(999_976);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyFormSaysHowManyStepsItLeftOut(Format format) {
    assertThat(Printer.of(format).print(sheet(9000))).contains("8976").doesNotContain("4567");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void allStepsLeavesNoneOut(Format format) {
    assertThat(new Printer(format, false, true).print(sheet(9000)))
        .contains("4567")
        .doesNotContain("left out", "omitted");
  }

  @Test
  void allStepsAreWrittenWhileTheAlgorithmRuns() {
    StringWriter out = new StringWriter();
    List<Boolean> writtenHalfway = new ArrayList<>();
    Trace<Long, Long> trace =
        Trace.of(
            steps -> {
              LongStream.rangeClosed(1, 500).forEach(steps::accept);
              writtenHalfway.add(out.toString().contains("499"));
              LongStream.rangeClosed(501, 1000).forEach(steps::accept);
              return 0L;
            });
    new Printer(Format.TEXT, false, true)
        .print(new Worksheet("T").table(new Table("i").rows(trace, List::of)), out);
    assertThat(writtenHalfway).containsExactly(false, true);
  }
}
