package dev.totient.textbook.numbers;

import static dev.totient.textbook.numbers.Numbers.big;
import static dev.totient.textbook.numbers.Numbers.bigs;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class TextBlocksTest {
  @Test
  void aTextIsOneNumberIfItFitsAndBlocksIfNot() {
    assertThat(TextBlocks.encode("HI", big(0x484a))).isEqualTo(bigs(0x4849));
    assertThat(TextBlocks.encode("HI", big(0x4849))).isEqualTo(bigs(0x48, 0x49));
  }

  @Test
  void anyTextComesBackUnderAnyModulus() {
    String text = "Grüße, φ(n) ≡ 😀";
    for (int bits = 8; bits < 220; bits++) {
      BigInteger n = ONE.shiftLeft(bits).add(ONE);
      assertThat(TextBlocks.encode(text, n)).allMatch(block -> block.compareTo(n) < 0);
      assertThat(TextBlocks.decode(TextBlocks.encode(text, n))).isEqualTo(text);
    }
  }
}
