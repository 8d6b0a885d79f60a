package dev.totient.textbook.powers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.textbook.OverBudgetException;
import dev.totient.textbook.powers.PowerStep.Digit;
import dev.totient.textbook.powers.PowerStep.Factor;
import dev.totient.textbook.powers.PowerStep.Rung;
import dev.totient.textbook.powers.PowerStep.Square;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModularPowerTest {
  @Test
  void aModulusPastTheLimitIsRefusedByEveryLesson() {
    BigInteger m = BigInteger.ONE.shiftLeft(32_768).setBit(0);
    assertThatThrownBy(() -> new ModularPower(m, m, m)).hasMessageContaining("limit is 32,768");
    assertThatThrownBy(() -> new Montgomery(m)).hasMessageContaining("limit is 32,768");
    assertThatThrownBy(() -> new Barrett(m)).hasMessageContaining("limit is 32,768");
    assertThatThrownBy(() -> Recurrence.PERRIN.term(BigInteger.TEN, m))
        .hasMessageContaining("limit is 32,768");
  }

  private static ModularPower power(long base, long exponent, long modulus) {
    return new ModularPower(big(base), big(exponent), big(modulus));
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static List<Square<BigInteger>> squares(ModularPower problem) {
    List<Square<BigInteger>> steps = new ArrayList<>();
    problem.run(PowerMethod.RIGHT_TO_LEFT, step -> steps.add((Square<BigInteger>) step));
    return steps;
  }

  @ParameterizedTest
  @CsvSource({
    "5,3,13,8", "19,5,29,21", "2,32,101,68", "2,43,97,94", "2,3007,101,27", "4,13,497,445",
    "321,12345,54321,45816", "1,0,1,0", "-3,3,10,3", "3,-1,7,5", "0,0,7,1", "2,-5,1,0"
  })
  void everyMethodGivesTheKnownAnswer(long base, long exponent, long modulus, long answer) {
    for (PowerMethod method : PowerMethod.values()) {
      assertThat(power(base, exponent, modulus).run(method, step -> {}).result())
          .as(method.toString())
          .isEqualTo(answer);
    }
  }

  @ParameterizedTest
  @EnumSource(PowerMethod.class)
  void agreesWithBigIntegerOnAllSmallProblems(PowerMethod method) {
    for (int m = 1; m <= 12; m++) {
      for (int b = -4; b <= 13; b++) {
        for (int e = big(b).gcd(big(m)).intValue() == 1 ? -9 : 0; e <= 20; e++) {
          assertThat(power(b, e, m).run(method, 1 + (e & 3), step -> {}).result())
              .isEqualTo(big(b).modPow(big(e), big(m)));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"DIRECT", "LINEAR"})
  void agreesWithBigIntegerOnLongNumbers(PowerMethod method) {
    Random random = new Random(2);
    for (int i = 0; i < 48; i++) {
      BigInteger b = i % 5 == 0 ? BigInteger.TWO : new BigInteger(300, random);
      BigInteger e = new BigInteger(1 + random.nextInt(300), random);
      BigInteger m = new BigInteger(250, random).add(BigInteger.ONE);
      assertThat(new ModularPower(b, e, m).run(method, 1 + i % 12, step -> {}).result())
          .isEqualTo(b.modPow(e, m));
    }
  }

  @Test
  void theLinearMethodPassesThroughEveryPower() {
    List<Integer> values = new ArrayList<>();
    power(4, 13, 497)
        .run(
            PowerMethod.LINEAR, step -> values.add(((Factor<BigInteger>) step).value().intValue()));
    assertThat(values).containsExactly(4, 16, 64, 256, 30, 120, 480, 429, 225, 403, 121, 484, 445);
  }

  @Test
  void rightToLeftHasTheKnownSquaresAndProducts() {
    List<Square<BigInteger>> steps = squares(power(321, 12345, 54321));
    assertThat(steps.stream().map(step -> step.square().intValue()))
        .containsExactly(
            321, 48720, 27984, 12720, 30462, 22122, 4995, 16686, 27471, 28509, 12279, 33066, 41589,
            9960);
    assertThat(steps.stream().filter(Square::bit).map(step -> step.result().intValue()))
        .containsExactly(321, 9045, 12678, 3393, 39840, 45816);
  }

  @Test
  void rightToLeftKeepsItsInvariant() {
    for (Square<BigInteger> step : squares(power(321, 123456789, 54321))) {
      BigInteger rest = step.square().modPow(big(123456789 >> step.position()), big(54321));
      assertThat(step.before().multiply(rest).mod(big(54321))).isEqualTo(37488);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LEFT_TO_RIGHT", "RECURSIVE", "WINDOW", "SLIDING_WINDOW", "LADDER"})
  void readingFromTheLeftHoldsThePowerOfTheBitsRead(PowerMethod method) {
    List<Integer> positions = new ArrayList<>();
    power(321, 12345, 54321)
        .run(
            method,
            step -> {
              if (step instanceof Digit<BigInteger> digit) {
                assertThat(digit.result()).isEqualTo(ofBitsFrom(digit.position()));
                positions.add(digit.position());
              } else if (step instanceof Rung<BigInteger> rung) {
                assertThat(rung.low()).isEqualTo(ofBitsFrom(rung.position()));
                assertThat(rung.high()).isEqualTo(rung.low().longValue() * 321 % 54321);
                positions.add(rung.position());
              }
            });
    assertThat(positions).hasSizeGreaterThan(6).endsWith(0);
  }

  private static BigInteger ofBitsFrom(int position) {
    return big(321).modPow(big(12345 >> position), big(54321));
  }

  @ParameterizedTest
  @CsvSource({
    "LEFT_TO_RIGHT,15,3,3", "RECURSIVE,15,3,3", "RIGHT_TO_LEFT,15,3,4", "LEFT_TO_RIGHT,32,5,0",
    "RIGHT_TO_LEFT,32,5,1", "LINEAR,13,0,12", "LADDER,13,4,4", "WINDOW,13,2,3",
    "SLIDING_WINDOW,13,3,2"
  })
  void operationsAreCounted(PowerMethod method, int exponent, int squarings, int multiplications) {
    PowerRun run = power(4, exponent, 497).run(method, 2, step -> {});
    assertThat(run.squarings()).isEqualTo(squarings);
    assertThat(run.multiplications()).isEqualTo(multiplications);
  }

  @Test
  void powersOfTwoNeedShiftsAndNoTable() {
    PowerRun run = power(2, 3007, 101).run(PowerMethod.WINDOW, 6, step -> {});
    assertThat(run)
        .extracting("squarings", "multiplications", "shifts", "stored")
        .containsExactly(6L, 0L, 2L, 1);
  }

  @Test
  void onlyTheDirectMethodOutgrowsTheModulusSquared() {
    ModularPower problem = new ModularPower(big(5).multiply(big(10).pow(76)), big(17), big(497));
    assertThat(problem.run(PowerMethod.DIRECT, step -> {}).largest().toString()).hasSize(1304);
    assertThat(problem.run(PowerMethod.LINEAR, step -> {}).largest()).isLessThan(big(497 * 497));
  }

  @ParameterizedTest
  @CsvSource({"DIRECT,right-to-left", "LINEAR,right-to-left", "RECURSIVE,left-to-right"})
  void aSlowMethodRefusesBeforeItsFirstStep(PowerMethod method, String instead) {
    List<Object> steps = new ArrayList<>();
    ModularPower problem = new ModularPower(big(3), BigInteger.TWO.pow(4096), big(7));
    assertThatThrownBy(() -> problem.run(method, steps::add))
        .isInstanceOf(OverBudgetException.class)
        .hasMessageContainingAll("budget", "Use " + instead);
    assertThat(steps).isEmpty();
  }

  @Test
  void theDeepestRecursionAllowedFitsTheStack() {
    BigInteger e = BigInteger.TWO.pow(4096).subtract(BigInteger.ONE);
    assertThat(new ModularPower(big(3), e, big(101)).run(PowerMethod.RECURSIVE, s -> {}).result())
        .isEqualTo(big(3).modPow(e, big(101)));
  }

  @Test
  void anImpossibleProblemIsRefusedWithItsCause() {
    assertThatThrownBy(() -> power(2, -1, 4)).hasMessageContaining("common factor 2");
    assertThatThrownBy(() -> power(2, 1, -5)).hasMessageContainingAll("modulus", "-5");
  }

  @Test
  void interruptionStopsTheWorkAndStaysSet() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> power(4, 13, 497).run(PowerMethod.RIGHT_TO_LEFT, step -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DIRECT")
  void aUsersOwnMonoidWorks(PowerMethod method) {
    for (int n = 0; n < 40; n++) {
      assertThat(method.power(Monoid.of("", String::concat), "ab", big(n), 3, step -> {}))
          .isEqualTo("ab".repeat(n));
    }
  }
}
