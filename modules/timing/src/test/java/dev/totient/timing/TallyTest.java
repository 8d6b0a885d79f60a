package dev.totient.timing;

import static dev.totient.timing.InputClass.FIXED;
import static dev.totient.timing.InputClass.RANDOM;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void mediansAndBinsAgreeWithTheStoredTimesAtEveryScale() {
    SplittableRandom random = new SplittableRandom(1);
    for (long scale = 1; scale < 1L << 36; scale *= 7) {
      long[] fixed = random.longs(501, scale, 3 * scale).sorted().toArray();
      long[] other = random.longs(501, 2 * scale, 5 * scale).sorted().toArray();
      Tally tally = new Tally();
      Arrays.stream(fixed).forEach(time -> tally.add(FIXED, time));
      Arrays.stream(other).forEach(time -> tally.add(RANDOM, time));

      assertThat(tally.quantile(FIXED, 0.5)).isBetween(fixed[250] - fixed[250] / 1000, fixed[250]);
      assertThat(tally.bins()).hasSizeBetween(2, 24);
      for (Measurement.Bin bin : tally.bins()) {
        assertThat(bin.fixed()).isEqualTo(countIn(bin, fixed));
        assertThat(bin.random()).isEqualTo(countIn(bin, other));
      }
      assertThat(tally.bins().stream().mapToLong(bin -> bin.fixed() + bin.random()).sum())
          .isGreaterThan(980);
    }
  }

  @Test
  void outliersDoNotStretchTheHistogram() {
    Tally tally = new Tally();
    for (int i = 0; i < 1000; i++) {
      tally.add(FIXED, i % 20 == 0 ? Long.MAX_VALUE : 1000 + i % 100);
      tally.add(RANDOM, 1000 + i % 100);
    }
    assertThat(tally.bins()).isNotEmpty().allMatch(bin -> bin.toNanos() < 1400);
  }

  private static long countIn(Measurement.Bin bin, long[] times) {
    return Arrays.stream(times).filter(t -> t >= bin.fromNanos() && t < bin.toNanos()).count();
  }
}
