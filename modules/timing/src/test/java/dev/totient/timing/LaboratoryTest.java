package dev.totient.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** The clock here is simulated: it moves only when an operation says what it cost. */
class LaboratoryTest {
  private static final long MILLISECOND = 1_000_000;
  private static final byte[] FIXED = {1, 2, 3, 4, 5, 6, 7, -8};

  private final SplittableRandom noise = new SplittableRandom(1);
  private final List<Long> progress = new ArrayList<>();
  private long now;
  private final Laboratory laboratory =
      new Laboratory(new SplittableRandom(2), progress::add, () -> now);

  private Experiment<byte[]> costing(ToLongFunction<byte[]> cost) {
    return Experiment.of(FIXED, secret -> now += cost.applyAsLong(secret) + noise.nextInt(10_000));
  }

  private static long leaky(byte[] secret) {
    return Arrays.equals(secret, FIXED) ? MILLISECOND : 2 * MILLISECOND;
  }

  @Test
  void aCostThatDependsOnTheSecretIsALeak() {
    Measurement measurement = laboratory.measure(costing(LaboratoryTest::leaky), 1234);
    assertThat(measurement.leaks()).isTrue();
    assertThat(measurement.samples()).isEqualTo(1234);
    assertThat(measurement.fixedMedianNanos()).isBetween(1_000_000L, 1_010_000L);
    assertThat(measurement.randomMedianNanos()).isBetween(2_000_000L, 2_010_000L);
    assertThat(progress).isSorted().startsWith(0L).endsWith(1234L);
  }

  @Test
  void aMachineThatSlowsDownIsNoLeak() {
    Measurement measurement = laboratory.measure(costing(s -> MILLISECOND + now / 10_000), 5000);
    assertThat(measurement.verdict()).isInstanceOf(LeakVerdict.NoLeakSeen.class);
  }

  @Test
  void thePreparationIsNotTimed() {
    Experiment<Long> experiment =
        Experiment.of(FIXED, secret -> now += leaky(secret), input -> now += MILLISECOND);
    assertThat(laboratory.measure(experiment, 1000).t()).isZero();
  }

  @Test
  void theWarmUpLastsWhileTheOperationKeepsGettingFaster() {
    long settled = 4000 * MILLISECOND;
    Experiment<byte[]> compiling = costing(s -> MILLISECOND + Math.max(0, settled - now) / 500);
    assertThat(laboratory.measure(compiling, 200).histogram())
        .isNotEmpty()
        .allMatch(bin -> bin.toNanos() < 1_020_000);
  }

  @Test
  void everySampleGetsAFreshArrayAndAboutHalfHoldTheFixedSecret() {
    List<byte[]> seen = new ArrayList<>();
    laboratory.measure(costing(secret -> seen.add(secret) ? 10 * MILLISECOND : 0), 1000);
    assertThat(seen.stream().distinct().count()).isEqualTo(seen.size());
    long fixed = seen.stream().filter(secret -> Arrays.equals(secret, FIXED)).count();
    assertThat((double) fixed / seen.size()).isBetween(0.45, 0.55);
    assertThat(seen.stream().map(Arrays::toString).distinct().count())
        .isEqualTo(seen.size() - fixed + 1);
  }

  @Test
  void aTimedMeasurementUsesItsTimeWhenItSeesNothing() {
    laboratory.measure(costing(secret -> MILLISECOND), Duration.ofSeconds(30));
    assertThat(now).isBetween(30_000 * MILLISECOND, 30_100 * MILLISECOND);
  }

  @Test
  void aTimedMeasurementStopsOnceALeakIsPlain() {
    Measurement measurement =
        laboratory.measure(costing(LaboratoryTest::leaky), Duration.ofHours(1));
    assertThat(measurement.leaks()).isTrue();
    assertThat(measurement.samples()).isBetween(5000L, 5100L);
  }

  @Test
  void aSlowOperationStillGetsEnoughSamples() {
    Experiment<byte[]> slow = costing(secret -> 1000 * MILLISECOND);
    assertThat(laboratory.measure(slow, Duration.ofSeconds(1)).samples()).isBetween(200L, 220L);
  }

  @Test
  void anInterruptEndsTheMeasurementAndStaysSet() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> laboratory.measure(costing(secret -> MILLISECOND), 1000))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void unusableRequestsAreRefusedWithTheReason() {
    Experiment<byte[]> experiment = costing(secret -> MILLISECOND);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> laboratory.measure(experiment, 199))
        .withMessageContaining("at least 200");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> laboratory.measure(experiment, Duration.ZERO))
        .withMessageContaining("above zero");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Experiment.of(new byte[0], secret -> secret))
        .withMessageContaining("empty");
  }
}
