package dev.totient.attacks;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.worksheet.Format;
import dev.totient.worksheet.Printer;
import dev.totient.worksheet.Worksheet;
import java.nio.ByteBuffer;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AttackTest {
  /** A longer search for an unlucky seed: {@code -Dtotient.seeds=100}. */
  private static final int SEEDS = Integer.getInteger("totient.seeds", 2);

  static SecureRandom seeded(long seed) throws NoSuchAlgorithmException {
    SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
    random.setSeed(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
    return random;
  }

  @ParameterizedTest
  @EnumSource
  void theWeakSetUpFallsAndTheGuardHolds(Attack attack) throws NoSuchAlgorithmException {
    for (int i = 0; i < SEEDS; i++) {
      long seed = 1000L * attack.ordinal() + i;
      Outcome outcome = attack.run(seeded(seed), steps -> {});
      String text = outcome.worksheet().toString();
      assertThat(outcome.broken()).as("seed %d:%n%s", seed, text).isTrue();
      assertThat(outcome.guardHeld()).as("seed %d:%n%s", seed, text).isTrue();
      assertThat(text)
          .containsSubsequence(
              "The mistake", "The break", "The guard", "What the guard does not do");
      assertThat(text.lines()).allMatch(line -> line.length() <= 80);
      assertThat(Printer.of(Format.HTML).print(outcome.worksheet())).contains("</html>");
    }
  }

  @Test
  void aSeedRepeatsALesson() throws NoSuchAlgorithmException {
    String first = Attack.SMALL_SUBGROUP.run(seeded(7), steps -> {}).worksheet().toString();
    assertThat(Attack.SMALL_SUBGROUP.run(seeded(7), steps -> {}).worksheet()).hasToString(first);
    assertThat(Attack.SMALL_SUBGROUP.run(seeded(8), steps -> {}).worksheet().toString())
        .isNotEqualTo(first);
  }

  @Test
  void aLongLessonReportsProgressAndCanBeInterrupted() {
    AtomicLong last = new AtomicLong();
    LongConsumer interruptAtTen =
        steps -> {
          last.set(steps);
          if (steps == 10) {
            Thread.currentThread().interrupt();
          }
        };
    try {
      assertThatThrownBy(() -> Attack.PADDING_ORACLE.run(seeded(1), interruptAtTen))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(last).hasValue(10);
  }

  @Test
  void aWrongReadingOrAnAcceptedCallIsReportedAsSuch() throws NoSuchAlgorithmException {
    Lab lab = new Lab(new Worksheet("A lesson"), seeded(1), steps -> {});
    assertThat(lab.showReading(Optional.of(lab.pin().add(ONE)))).isFalse();
    assertThat(lab.showReading(Optional.empty())).isFalse();
    assertThat(lab.showRefusal("The call", () -> "a key")).isFalse();
    assertThat(lab.conclude(false, false, "None.").worksheet().toString())
        .contains("was accepted", "not broken", "did not hold");
  }
}
