package dev.totient.textbook.numbers;

import static dev.totient.textbook.numbers.Numbers.big;
import static dev.totient.textbook.numbers.Numbers.bigs;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Test
  void takingOutPowersLeavesTheRemaindersOfTheWorkedExample() {
    List<Digits.Step> steps = new ArrayList<>();
    assertThat(Digits.byPowers(big(3849), big(3), steps::add))
        .isEqualTo(bigs(1, 2, 0, 2, 1, 1, 2, 0));
    assertThat(steps).map(Digits.Step::remainder).isEqualTo(bigs(1662, 204, 204, 42, 15, 6, 0, 0));
  }

  @Test
  void bothDirectionsAgreeWithTheJdkInEveryLetteredBase() {
    Random random = new Random(1);
    for (int base = 2; base <= 36; base++) {
      for (BigInteger n : List.of(ZERO, big(base), big(3849), new BigInteger(200, random))) {
        List<BigInteger> digits = Digits.byRemainders(n, big(base), step -> {});
        assertThat(Digits.spell(digits, big(base))).isEqualTo(n.toString(base));
        assertThat(Digits.byPowers(n, big(base), step -> {})).isEqualTo(digits);
      }
    }
  }

  @Test
  void digitsOfALargeBaseAreSeparated() {
    assertThat(Digits.spell(Digits.byRemainders(big(3849), big(60), step -> {}), big(60)))
        .isEqualTo("1:4:9");
  }

  @Test
  void carriesCountThePrimesInTheBinomialCoefficient() {
    for (int n = 0; n <= 40; n++) {
      BigInteger binomial = ONE;
      for (int k = 0; k <= n; k++) {
        for (BigInteger p : bigs(2, 3, 7)) {
          int carries = Digits.carries(big(n), big(k), p, column -> {});
          assertThat(binomial.mod(p.pow(carries))).isZero();
          assertThat(binomial.mod(p.pow(carries + 1))).isNotZero();
        }
        binomial = binomial.multiply(big(n - k)).divide(big(k + 1));
      }
    }
  }
}
