package dev.totient.textbook.powers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.textbook.OverBudgetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private static final BigInteger PRIME = big(1_000_000_007);

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static List<BigInteger> row(long... values) {
    return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
  }

  @Test
  void farFibonacciNumbersAreRight() {
    assertThat(Recurrence.FIBONACCI.term(big(1000), PRIME)).isEqualTo(517691607);
    assertThat(Recurrence.FIBONACCI.term(big(10).pow(18), PRIME)).isEqualTo(209783453);
    assertThat(Recurrence.FIBONACCI.term(big(100))).hasToString("354224848179261915075");
  }

  @Test
  void aCompositeDividesItsPerrinNumber() {
    assertThat(Recurrence.PERRIN.term(big(271441), big(271441))).isZero();
    assertThat(LongStream.range(0, 10).mapToObj(n -> Recurrence.PERRIN.term(big(n))))
        .isEqualTo(row(3, 0, 2, 3, 2, 5, 5, 7, 10, 12));
  }

  @Test
  void anyRecurrenceAgreesWithItsRuleAppliedTermByTerm() {
    Random random = new Random(3);
    for (int order = 1; order <= 5; order++) {
      List<BigInteger> c = row(random.longs(order, -9, 10).toArray());
      List<BigInteger> terms = new ArrayList<>(row(random.longs(order, -9, 10).toArray()));
      Recurrence recurrence = new Recurrence(c, terms);
      for (int n = 0; n < 30; n++) {
        BigInteger next = BigInteger.ZERO;
        for (int j = 0; j < order; j++) {
          next = next.add(c.get(j).multiply(terms.get(terms.size() - 1 - j)));
        }
        terms.add(next);
        assertThat(recurrence.term(big(n))).isEqualTo(terms.get(n));
        assertThat(recurrence.term(big(n), big(n + 1))).isEqualTo(terms.get(n).mod(big(n + 1)));
      }
    }
  }

  @Test
  void aMatrixPowerMultipliesRowsByColumns() {
    Matrix matrix = new Matrix(List.of(row(1, 2), row(3, 4)));
    assertThat(matrix.power(big(3), step -> {})).hasToString("[37 54; 81 118]");
    assertThat(matrix.power(big(0), big(1), step -> {})).hasToString("[0 0; 0 0]");
  }

  @Test
  void anExactPowerStopsWhenItsEntriesOutgrowTheLimit() {
    assertThatThrownBy(() -> Recurrence.FIBONACCI.term(big(10).pow(18)))
        .isInstanceOf(OverBudgetException.class)
        .hasMessageContaining("Give a modulus");
  }
}
