package dev.totient.modpow.internal;

import static dev.totient.modpow.Numbers.ones;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.totient.modpow.Numbers;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class NatTest {
  private final Numbers numbers = new Numbers(3);

  /** A number in both forms. */
  private record Operand(BigInteger value, int bits) {
    Nat nat() {
      return Nat.fromBigInteger(value).resize(bits);
    }
  }

  private void forPairs(BiConsumer<Operand, Operand> check) {
    for (int i = 0; i < 1500; i++) {
      int first = numbers.width(200);
      int second = numbers.coin() ? first : numbers.width(200);
      check.accept(
          new Operand(numbers.below(first), first), new Operand(numbers.below(second), second));
    }
  }

  @Test
  void addsSubtractsAndMultipliesAsBigIntegerDoes() {
    forPairs(
        (a, b) -> {
          assertIs(a.nat().add(b.nat()), a.value.add(b.value), Math.max(a.bits, b.bits) + 1);
          assertIs(a.nat().subtract(b.nat()), a.value.subtract(b.value).and(ones(a.bits)), a.bits);
          assertIs(a.nat().multiply(b.nat()), a.value.multiply(b.value), a.bits + b.bits);
        });
  }

  @Test
  void comparesAndSelectsAcrossWidths() {
    forPairs(
        (a, b) -> {
          long less = a.nat().lessThan(b.nat());
          assertThat(less).isEqualTo(mask(a.value.compareTo(b.value) < 0));
          assertThat(a.nat().equalTo(b.nat())).isEqualTo(mask(a.value.equals(b.value)));
          assertThat(a.nat().isZero()).isEqualTo(mask(a.value.signum() == 0));
          assertThat(a.nat().isOdd()).isEqualTo(mask(a.value.testBit(0)));
          Nat least = Nat.select(less, a.nat(), b.nat());
          assertIs(least, a.value.min(b.value), Math.max(a.bits, b.bits));
        });
  }

  @Test
  void shiftsAndCountsBitsAsBigIntegerDoes() {
    forPairs(
        (a, b) -> {
          int count = Math.min(a.bits, b.bits - 1);
          assertIs(a.nat().shiftRight(count), a.value.shiftRight(count), a.bits);
          assertIs(a.nat().shiftLeft(count), a.value.shiftLeft(count).and(ones(a.bits)), a.bits);
          assertIs(a.nat().withBit(a.bits / 2), a.value.setBit(a.bits / 2), a.bits);
          assertThat(a.nat().bitLength()).isEqualTo(a.value.bitLength());
          assertThat(a.nat().trailingZeros())
              .isEqualTo(a.value.signum() == 0 ? a.bits : a.value.getLowestSetBit());
        });
  }

  @Test
  void dividesAsBigIntegerDoes() {
    forPairs(
        (a, b) -> {
          Operand divisor = new Operand(b.value.max(ONE), b.bits);
          Division division = Division.of(a.nat(), divisor.nat());
          assertIs(division.quotient(), a.value.divide(divisor.value), a.bits);
          assertIs(division.remainder(), a.value.mod(divisor.value), b.bits);

          Nat full = Nat.fromBigInteger(divisor.value);
          Nat wide = a.nat().resize(Math.max(a.bits, full.bits()));
          assertIs(
              Division.remainderOfFullWidth(wide, full), a.value.mod(divisor.value), full.bits());
        });
  }

  @Test
  void findsTheGcdAndLcmOfBigInteger() {
    forPairs(
        (a, b) -> {
          BigInteger gcd = a.value.gcd(b.value);
          assertIs(Euclid.gcd(a.nat(), b.nat()), gcd, Math.max(a.bits, b.bits));
          BigInteger lcm = a.value.multiply(b.value).divide(gcd.max(ONE));
          assertIs(Euclid.lcm(a.nat(), b.nat()), lcm, a.bits + b.bits);
        });
  }

  @Test
  void invertsModuloOddAndEvenNumbers() {
    forPairs(
        (a, b) -> {
          if (b.value.signum() > 0 && a.value.gcd(b.value).equals(ONE)) {
            assertIs(Euclid.inverse(a.nat(), b.nat()), a.value.modInverse(b.value), b.bits);
          }
          BigInteger odd = a.value.setBit(0);
          assertIs(
              Euclid.inverseModuloPowerOfTwo(Nat.fromBigInteger(odd), b.bits),
              odd.modInverse(ONE.shiftLeft(b.bits)),
              b.bits);
        });
  }

  @Test
  void bytesAreBigEndianAndPadded() {
    Nat number = Nat.fromBytes(new byte[] {0, 1, 2, 3, 4, 5, 6, 7, -1});
    assertIs(number, new BigInteger("01020304050607ff", 16), 72);
    assertThat(number.toBytes(10)).containsExactly(0, 0, 1, 2, 3, 4, 5, 6, 7, -1);
  }

  @Test
  void aRandomNumberFillsItsWholeWidth() {
    SecureRandom allOnes =
        new SecureRandom() {
          @Override
          public void nextBytes(byte[] bytes) {
            Arrays.fill(bytes, (byte) -1);
          }
        };
    for (int bits = 1; bits <= 130; bits++) {
      assertIs(Nat.random(bits, allOnes), ones(bits), bits);
    }
  }

  private static void assertIs(Nat actual, BigInteger value, int bits) {
    assertThat(actual.toBigInteger()).isEqualTo(value);
    assertThat(actual.bits()).isEqualTo(bits);
  }

  private static long mask(boolean truth) {
    return truth ? -1 : 0;
  }
}
