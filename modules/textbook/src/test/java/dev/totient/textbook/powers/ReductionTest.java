package dev.totient.textbook.powers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReductionTest {
  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  @Test
  void bothReductionsAgreeWithDivisionOnAllSmallProducts() {
    for (int m = 1; m <= 40; m++) {
      Montgomery montgomery = new Montgomery(big(m), big(41));
      Barrett barrett = new Barrett(big(m));
      for (int a = -1; a <= m; a++) {
        for (int b = a; b <= m; b++) {
          int product = Math.floorMod(a * b, m);
          assertThat(montgomery.multiply(big(a), big(b), step -> {})).isEqualTo(product);
          assertThat(barrett.multiply(big(a), big(b)).result()).isEqualTo(product);
        }
      }
    }
  }

  @Test
  void bothReductionsAgreeWithDivisionOnLongNumbers() {
    Random random = new Random(4);
    for (int i = 0; i < 200; i++) {
      BigInteger m = new BigInteger(512, random).setBit(0);
      BigInteger a = new BigInteger(512, random);
      BigInteger b = new BigInteger(512, random);
      assertThat(new Montgomery(m).multiply(a, b, step -> {})).isEqualTo(a.multiply(b).mod(m));
      assertThat(new Barrett(m).multiply(a, b).result()).isEqualTo(a.multiply(b).mod(m));
    }
  }

  /** 100 ≡ 3 (mod 97), so the forms are 3·43 ≡ 32, 3·56 ≡ 71 and 3·80 ≡ 46. */
  @Test
  void montgomeryFormCarriesOneFactorOfTheRadix() {
    List<Montgomery.Reduction> steps = new ArrayList<>();
    new Montgomery(big(97), big(100)).multiply(big(43), big(56), steps::add);
    assertThat(steps).extracting(step -> step.result().intValue()).containsExactly(32, 71, 46, 80);
    assertThat(steps).allMatch(step -> step.sum().intValue() % 100 == 0);
  }

  @Test
  void montgomeryRefusesARadixThatCannotWork() {
    assertThatThrownBy(() -> new Montgomery(big(10)))
        .hasMessageContainingAll("factor 2", "Barrett");
    assertThatThrownBy(() -> new Montgomery(big(97), big(64))).hasMessageContaining("greater");
  }
}
