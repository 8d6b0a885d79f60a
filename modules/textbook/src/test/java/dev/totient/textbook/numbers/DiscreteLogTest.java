package dev.totient.textbook.numbers;

import static dev.totient.textbook.numbers.Numbers.big;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.textbook.OverBudgetException;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DiscreteLogTest {
  @Test
  void bothMethodsFindTheLeastExponentOrThatThereIsNone() {
    for (int m = 1; m <= 41; m++) {
      for (int g = 0; g < m; g++) {
        if (big(g).gcd(big(m)).equals(ONE)) {
          Map<Integer, BigInteger> least = new HashMap<>();
          for (int x = 0, power = 1 % m; x < m; x++, power = power * g % m) {
            least.putIfAbsent(power, big(x));
          }
          for (int y = 0; y < m; y++) {
            agree(new DiscreteLog(big(g), big(y), big(m)), Optional.ofNullable(least.get(y)));
          }
        }
      }
    }
  }

  private static void agree(DiscreteLog log, Optional<BigInteger> expected) {
    assertThat(log.solve(DiscreteLogMethod.BABY_STEP_GIANT_STEP, step -> {}))
        .as("%s", log)
        .isEqualTo(expected);
    assertThat(log.solve(DiscreteLogMethod.POHLIG_HELLMAN, step -> {}))
        .as("%s", log)
        .isEqualTo(expected);
    if (log.modulus().intValue() <= 13) {
      assertThat(log.addWorking(new Worksheet(""), DiscreteLogMethod.BABY_STEP_GIANT_STEP))
          .isEqualTo(expected);
      assertThat(log.addWorking(new Worksheet(""), DiscreteLogMethod.POHLIG_HELLMAN))
          .isEqualTo(expected);
    }
  }

  @Test
  void aSmoothGroupFallsToPohligHellmanAlone() {
    BigInteger p = TWO.pow(189).multiply(big(3)).add(ONE);
    BigInteger y = big(5).modPow(TWO.pow(150).add(big(12345)), p);
    DiscreteLog log = new DiscreteLog(big(5), y, p);
    assertThat(log.solve(DiscreteLogMethod.POHLIG_HELLMAN, step -> {}))
        .contains(TWO.pow(150).add(big(12345)));
    assertThatThrownBy(() -> log.solve(DiscreteLogMethod.BABY_STEP_GIANT_STEP, step -> {}))
        .isInstanceOf(OverBudgetException.class)
        .hasMessageContaining("pohlig-hellman");
  }

  @Test
  void aLargePrimeOrderIsRefusedBeforeAnySearch() {
    BigInteger safePrime = TWO.pow(64).subtract(big(1469));
    List<DiscreteLogStep> digits = new ArrayList<>();
    assertThatThrownBy(
            () ->
                new DiscreteLog(big(4), big(9), safePrime)
                    .solve(DiscreteLogMethod.POHLIG_HELLMAN, digits::add))
        .isInstanceOf(OverBudgetException.class)
        .hasMessageContaining("63 bits");
    assertThat(digits).isEmpty();
  }

  @Test
  void aValueThatOnlySharesAHashCodeIsNotTakenForABabyStep() {
    BigInteger twin = ONE.shiftLeft(32).add(ONE); // 31·1 + 1
    assertThat(twin).hasSameHashCodeAs(big(32));
    BabySteps table = new BabySteps(TWO, TWO.pow(61).subtract(ONE), 8, step -> {});
    assertThat(table.exponentOf(big(32))).contains(5);
    assertThat(table.exponentOf(twin)).isEmpty();
  }
}
