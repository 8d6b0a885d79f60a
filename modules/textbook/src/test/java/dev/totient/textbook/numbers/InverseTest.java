package dev.totient.textbook.numbers;

import static dev.totient.textbook.numbers.Numbers.big;
import static dev.totient.textbook.numbers.Numbers.bigs;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InverseTest {
  @Test
  void euclidsTableHasTheClassroomRows() {
    List<Euclid.Row> rows = new ArrayList<>();
    assertThat(Euclid.extended(big(3120), big(17), rows::add))
        .isEqualTo(new Euclid.Bezout(ONE, TWO, big(-367)));
    assertThat(rows).map(Euclid.Row::remainder).isEqualTo(bigs(3120, 17, 9, 8, 1, 0));
    assertThat(rows).map(Euclid.Row::t).isEqualTo(bigs(0, 1, -183, 184, -367, 3120));
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodAndItsWorkingAgreeWithTheJdk(InverseMethod method) {
    for (int m = 1; m <= 30; m++) {
      for (int a = -m; a <= m + 1; a++) {
        if (big(a).gcd(big(m)).equals(ONE)
            && (method != InverseMethod.FERMAT || big(m).isProbablePrime(50))) {
          BigInteger expected = big(a).modInverse(big(m));
          assertThat(method.invert(big(a), big(m))).isEqualTo(expected);
          assertThat(method.worksheet(big(a), big(m)).toString())
              .containsPattern("inverse +=? *" + expected + "\\b");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCommonFactorIsNamed(InverseMethod method) {
    assertThatThrownBy(() -> method.invert(TWO, big(4)))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("common factor 2");
  }

  @Test
  void fermatRefusesACompositeModulusEvenWhereItWouldWork() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InverseMethod.FERMAT.invert(TWO, big(561)))
        .withMessageContaining("561 is not prime");
  }

  @Test
  void remaindersJoinAsInSunzisPuzzle() {
    assertThat(
            new Congruence(TWO, big(3))
                .and(new Congruence(big(3), big(5)))
                .and(new Congruence(TWO, big(7))))
        .isEqualTo(new Congruence(big(23), big(105)));
  }
}
