package dev.totient.textbook.numbers;

import static dev.totient.textbook.numbers.Numbers.big;
import static dev.totient.textbook.numbers.Numbers.bigs;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.textbook.OverBudgetException;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FactoringTest {
  @ParameterizedTest
  @EnumSource
  void everySmallNumberComesApartIntoAscendingPrimes(FactoringMethod method) {
    for (int n = 1; n <= 3000; n++) {
      List<BigInteger> expected = new ArrayList<>();
      for (int rest = n, d = 2; rest > 1; d++) {
        for (; rest % d == 0; rest /= d) {
          expected.add(big(d));
        }
      }
      assertThat(method.factor(big(n), step -> {}).primes()).isEqualTo(expected);
      if (n <= 130) {
        assertThat(method.addWorking(new Worksheet(""), big(n)).primes()).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theWorkingSaysWhyTheLastFactorIsPrime(FactoringMethod method) {
    assertThat(Numbers.unwrapped(method.worksheet(big(3))))
        .contains("3 has no prime factor up to its square root");
    assertThat(Numbers.unwrapped(method.worksheet(big(4 * 97))))
        .containsAnyOf("97 has no prime factor up to its square root", "finds 97 to be prime");
  }

  @Test
  void productsOfRandomPrimesAreRecoveredWithTheirRepeats() {
    Random random = new Random(2);
    for (int i = 0; i < 30; i++) {
      BigInteger p = BigInteger.probablePrime(11 + random.nextInt(14), random);
      BigInteger q = BigInteger.probablePrime(25, random);
      BigInteger r = BigInteger.probablePrime(100, random);
      assertThat(
              FactoringMethod.COMBINED
                  .factor(p.pow(3).multiply(q).multiply(r), step -> {})
                  .primes())
          .containsExactly(p, p, p, q, r);
    }
  }

  @Test
  void twoFortyBitPrimesAreWithinTheBudget() {
    List<BigInteger> primes = bigs((1L << 40) - 167, (1L << 40) - 87);
    assertThat(
            FactoringMethod.COMBINED
                .factor(primes.get(0).multiply(primes.get(1)), step -> {})
                .primes())
        .isEqualTo(primes);
  }

  @Test
  void rhoTakesTheClassicWalkOn8051() {
    List<PollardRho.Step> steps = new ArrayList<>();
    assertThat(PollardRho.split(big(8051), 100, steps::add)).isEqualTo(big(97));
    assertThat(steps).map(PollardRho.Step::tortoise).isEqualTo(bigs(5, 26, 677));
    assertThat(steps).map(PollardRho.Step::hare).isEqualTo(bigs(26, 7474, 871));
  }

  @Test
  void rhoStopsAtItsBudget() {
    BigInteger n = TWO.pow(61).subtract(ONE).multiply(TWO.pow(89).subtract(ONE));
    AtomicLong steps = new AtomicLong();
    assertThatThrownBy(() -> PollardRho.split(n, 500, step -> steps.incrementAndGet()))
        .isInstanceOf(OverBudgetException.class)
        .hasMessageContaining("sieve");
    assertThat(steps).hasValue(500);
  }

  @Test
  void aHugeNumberIsRefusedBeforeAnyWalkUnlessTrialDivisionClearsIt() {
    List<FactoringMethod.Step> steps = new ArrayList<>();
    assertThatThrownBy(() -> FactoringMethod.COMBINED.factor(big(1009).pow(500), steps::add))
        .isInstanceOf(OverBudgetException.class)
        .hasMessageContaining("4,096");
    assertThat(steps).isNotEmpty().noneMatch(PollardRho.Step.class::isInstance);
    assertThat(FactoringMethod.COMBINED.factor(big(997).pow(500), step -> {}).primes())
        .hasSize(500)
        .containsOnly(big(997));
  }

  @Test
  void rhoRefusesAPrimeRatherThanWalkForEver() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PollardRho.split(big(97), 1000, step -> {}))
        .withMessageContaining("composite");
  }
}
