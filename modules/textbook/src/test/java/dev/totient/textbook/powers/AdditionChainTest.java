package dev.totient.textbook.powers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdditionChainTest {
  private static AdditionChain shortest(long n) {
    return AdditionChain.shortest(BigInteger.valueOf(n));
  }

  @Test
  void fifteenTakesFiveStepsWhereTheBinaryMethodTakesSix() {
    assertThat(AdditionChain.binary(BigInteger.valueOf(15)).numbers())
        .hasToString("[1, 2, 3, 6, 7, 14, 15]");
    assertThat(shortest(15).length()).isEqualTo(5);
  }

  /** The least number that needs each length: Knuth's c(r), sequence A003064 in the OEIS. */
  @Test
  void eachLengthIsFirstNeededWhereItIsKnownToBe() {
    List<Integer> firsts = new ArrayList<>();
    for (int n = 1; n <= 607; n++) {
      AdditionChain chain = shortest(n);
      assertThat(chain.numbers()).endsWith(BigInteger.valueOf(n));
      if (chain.length() >= firsts.size()) {
        firsts.add(n);
      }
    }
    assertThat(firsts).containsExactly(1, 2, 3, 5, 7, 11, 19, 29, 47, 71, 127, 191, 379, 607);
  }

  @Test
  void pruningLosesNoChainThatAPlainSearchFinds() {
    int[] least = new int[257];
    Arrays.fill(least, 11);
    enumerate(new int[] {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, 0, least);
    for (int n = 1; n <= 256; n++) {
      assertThat(shortest(n).length()).as("the length for %d", n).isEqualTo(least[n]);
    }
  }

  /** Every chain of up to ten steps that always adds to its last number, as is best below 12509. */
  private static void enumerate(int[] chain, int last, int[] least) {
    least[chain[last]] = Math.min(least[chain[last]], last);
    for (int i = 0; i <= last && last < 10 && chain[last] + chain[i] <= 256; i++) {
      chain[last + 1] = chain[last] + chain[i];
      enumerate(chain, last + 1, least);
    }
  }

  @Test
  void theUsualPublicExponentTakesSeventeenSteps() {
    assertThat(shortest(65537).length()).isEqualTo(17);
  }

  @Test
  void aHardSearchStopsAtItsBudget() {
    assertThatThrownBy(() -> shortest(987_654_321_987L))
        .hasMessageContainingAll("budget of 100,000,000", "binary method");
  }

  @Test
  void aChainCannotUseANumberThatItLacks() {
    assertThatThrownBy(() -> new AdditionChain(List.of(new AdditionChain.Sum(2, 1))))
        .hasMessageContaining("not yet in the chain");
  }
}
