package dev.totient.dh;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("any-kernel")
class StandardGroupsTest {
  /** Bits after the point: enough for the largest group, with spare ones for rounding. */
  private static final int PRECISION = 8200;

  /** Machin's formula. */
  private static final BigInteger PI = arccot(5).shiftLeft(4).subtract(arccot(239).shiftLeft(2));

  private static final BigInteger E = sumOfInverseFactorials();

  @ParameterizedTest
  @CsvSource({
    "modp, 1536, 741804", "modp, 2048, 124476", "modp, 3072, 1690314",
    "modp, 4096, 240904", "modp, 6144, 929484", "modp, 8192, 4743158",
    "ffdhe, 2048, 560316", "ffdhe, 3072, 2625351", "ffdhe, 4096, 5736041",
    "ffdhe, 6144, 15705020", "ffdhe, 8192, 10965728"
  })
  void eachPrimeComesFromPiOrE(String family, int b, BigInteger offset) {
    BigInteger digits = (family.equals("modp") ? PI : E).shiftRight(PRECISION - (b - 130));
    BigInteger p =
        TWO.pow(b).subtract(TWO.pow(b - 64)).subtract(ONE).add(digits.add(offset).shiftLeft(64));
    DhGroup group = DhGroup.named(family + b);
    assertThat(group.p()).isEqualTo(p);
    assertThat(group.g()).isEqualTo(TWO);
    assertThat(group.order()).contains(p.shiftRight(1));
    assertThat(TWO.modPow(p.shiftRight(1), p)).isEqualTo(ONE);
    assertThat(group.byteLength()).isEqualTo(b / 8);
    assertThat(group.weaknesses()).hasSize(b < 2048 ? 1 : 0);
  }

  @Test
  void aStandardGroupIsKnownByItsNameOrItsNumbers() {
    DhGroup group = DhGroup.MODP2048;
    assertThat(DhGroup.named(" MODP_2048 ")).isSameAs(group);
    assertThat(DhGroup.of(group.p(), TWO)).isSameAs(group);
    assertThat(DhGroup.of(group.p(), TWO, group.p().shiftRight(1))).isSameAs(group);
    assertThat(DhGroup.fromJca(group.toJca()).name()).contains("modp2048");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DhGroup.toy(DhGroup.MODP1536.p(), TWO, TWO))
        .withMessageContaining("g^q mod p is not 1");
    assertThat(group).hasToString("DhGroup[modp2048]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DhGroup.named("ffdhe1024"))
        .withMessageContainingAll("'ffdhe1024'", "ffdhe2048, ffdhe3072", "modp8192");
  }

  private static BigInteger arccot(int x) {
    BigInteger sum = ZERO;
    BigInteger power = ONE.shiftLeft(PRECISION).divide(BigInteger.valueOf(x));
    for (int k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(BigInteger.valueOf(-x * x));
    }
    return sum;
  }

  private static BigInteger sumOfInverseFactorials() {
    BigInteger sum = ZERO;
    BigInteger term = ONE.shiftLeft(PRECISION);
    for (int k = 1; term.signum() != 0; k++) {
      sum = sum.add(term);
      term = term.divide(BigInteger.valueOf(k));
    }
    return sum;
  }
}
