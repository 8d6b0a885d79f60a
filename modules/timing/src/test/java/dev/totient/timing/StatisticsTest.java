package dev.totient.timing;

import static dev.totient.timing.InputClass.FIXED;
import static dev.totient.timing.InputClass.RANDOM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatisticsTest {
  /** Synthetic times of about 100 µs, in the shapes that real machines produce. */
  enum Noise {
    NORMAL(random -> 500 * random.nextGaussian()),
    SKEWED(random -> 500 * random.nextExponential()),
    PAUSES(random -> 500 * random.nextGaussian() + (random.nextInt(100) == 0 ? 5e6 : 0)),
    TWO_SPEEDS(random -> 200 * random.nextGaussian() + 3000 * random.nextInt(2));

    private final ToDoubleFunction<SplittableRandom> jitter;

    Noise(ToDoubleFunction<SplittableRandom> jitter) {
      this.jitter = jitter;
    }

    long draw(SplittableRandom random, double delay) {
      return Math.round(100_000 + jitter.applyAsDouble(random) + delay);
    }

    Measurement measure(int seed, int samples, double delayOfFixed) {
      SplittableRandom random = new SplittableRandom(seed);
      Statistics statistics =
          new Statistics(LongStream.generate(() -> draw(random, 0)).limit(1000).toArray());
      for (int i = 0; i < samples; i++) {
        boolean fixed = random.nextBoolean();
        statistics.add(fixed ? FIXED : RANDOM, draw(random, fixed ? delayOfFixed : 0));
      }
      return statistics.measurement();
    }

    /** Forty times over: finds the resolution, then plants that share of it in fresh times. */
    long alarmsInForty(double share) {
      return IntStream.range(0, 40)
          .mapToObj(seed -> measure(-1 - seed, 4000, share * resolution(measure(seed, 4000, 0))))
          .filter(measurement -> measurement.t() > LeakVerdict.SUSPECT_T)
          .count();
    }
  }

  @Test
  void welchsStatisticMatchesTheFormulaWorkedByHand() {
    // Means 3 and 8, variances 5/2 and 20/3: t = −5 / √(1/2 + 5/3).
    WelchTest test = new WelchTest(Long.MAX_VALUE, 1);
    LongStream.of(1, 2, 3, 4, 5).forEach(time -> test.add(FIXED, time));
    LongStream.of(5, 7, 9, 11).forEach(time -> test.add(RANDOM, time));
    assertThat(test.t()).isCloseTo(-5 / Math.sqrt(13.0 / 6), within(1e-12));
  }

  @Test
  void varianceSurvivesAHugeMean() {
    Moments moments = new Moments();
    LongStream.of(4, 7, 13, 16).forEach(x -> moments.add(1e12 + x));
    assertThat(moments.variance()).isCloseTo(30, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource
  void equalClassesAreSeldomSuspectAndNeverALeak(Noise noise) {
    double[] ts =
        IntStream.range(0, 200)
            .mapToDouble(seed -> noise.measure(seed, seed % 4 == 0 ? 4000 : 200, 0).t())
            .sorted()
            .toArray();
    assertThat(ts[198]).isLessThan(LeakVerdict.SUSPECT_T);
    assertThat(ts[199]).isLessThan(LeakVerdict.LEAK_T);
  }

  @Test
  void croppingFindsADelayThatPausesWouldDrown() {
    // Uncropped, σ is 500 µs and t would be 0.2·√10000 / (2·500) = 0.02.
    assertThat(Noise.PAUSES.measure(1, 10_000, 200).verdict()).isEqualTo(new LeakVerdict.Leak());
  }

  @Test
  void theVerdictFollowsTheSizeOfTheDelay() {
    // t = delay·√n / 2σ, which is a tenth of the delay here.
    Measurement suspect = Noise.NORMAL.measure(2, 10_000, 70);
    assertThat(suspect.t()).isCloseTo(7, within(2.0));
    assertThat(suspect.verdict()).isEqualTo(new LeakVerdict.Suspect());
    assertThat(suspect.leaks()).isFalse();
    assertThat(Noise.NORMAL.measure(2, 10_000, -300).t()).isCloseTo(30, within(3.0));
  }

  @ParameterizedTest
  @EnumSource
  void aDelayAsLargeAsTheStatedResolutionIsFoundAndAQuarterOfItIsNot(Noise noise) {
    assertThat(noise.alarmsInForty(1)).isGreaterThanOrEqualTo(32);
    assertThat(noise.alarmsInForty(0.25)).isLessThanOrEqualTo(8);
  }

  @Test
  void theResolutionUnderNormalNoiseIsTheTextbookOne() {
    assertThat(resolution(Noise.NORMAL.measure(4, 40_000, 0)))
        .isCloseTo((4.5 + 1.28) * 2 * 500 / Math.sqrt(40_000), withinPercentage(5));
  }

  @Test
  void aCropThatKeepsOneStepOfTheClockDoesNotFlatterTheResolution() {
    // Steps of 10 ns, read as 30 or 40, and now and then as 31: σ is 5 ns.
    Statistics statistics = new Statistics(new long[] {30, 31, 40, 40});
    for (int i = 0; i < 400; i++) {
      statistics.add(i % 2 == 0 ? FIXED : RANDOM, i % 4 < 2 ? 30 : 40);
    }
    assertThat(resolution(statistics.measurement()))
        .isCloseTo((4.5 + 1.28) * 2 * 5 / Math.sqrt(400), withinPercentage(5));
  }

  @Test
  void timesThatNeverVaryGiveAFiniteStatistic() {
    for (int delay : new int[] {0, 100}) {
      Statistics statistics = new Statistics(new long[] {700, 700});
      for (int i = 0; i < 100; i++) {
        statistics.add(FIXED, 700 + delay);
        statistics.add(RANDOM, 700);
      }
      assertThat(statistics.t()).isFinite();
      assertThat(statistics.measurement().leaks()).isEqualTo(delay > 0);
    }
  }

  @Test
  void theHistoryIsShortAndEndsAtTheResult() {
    Measurement measurement = Noise.NORMAL.measure(5, 100_000, 100);
    assertThat(measurement.history())
        .hasSizeBetween(50, 100)
        .endsWith(new Measurement.Point(100_000, measurement.t()))
        .extracting(Measurement.Point::samples)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  private static double resolution(Measurement measurement) {
    return ((LeakVerdict.NoLeakSeen) measurement.verdict()).resolutionNanos();
  }
}
