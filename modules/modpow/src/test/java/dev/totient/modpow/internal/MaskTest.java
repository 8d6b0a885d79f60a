package dev.totient.modpow.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MaskTest {
  private static final long[] EDGES = {0, 1, 2, -1, Long.MAX_VALUE, Long.MIN_VALUE, 1L << 32};

  @Test
  void masksAgreeWithTheOperators() {
    for (long a : EDGES) {
      assertThat(Mask.isZero(a)).isEqualTo(a == 0 ? -1 : 0);
      assertThat(Mask.isOdd(a)).isEqualTo(a % 2 != 0 ? -1 : 0);
      for (long b : EDGES) {
        assertThat(Mask.equal(a, b)).isEqualTo(a == b ? -1 : 0);
        assertThat(Mask.select(Mask.equal(a, b), 5, 7)).isEqualTo(a == b ? 5 : 7);
        if (a >= 0 && b >= 0) {
          assertThat(Mask.lessThan(a, b)).isEqualTo(a < b ? -1 : 0);
        }
      }
    }
  }
}
