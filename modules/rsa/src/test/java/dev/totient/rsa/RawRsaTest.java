package dev.totient.rsa;

import static dev.totient.rsa.KeyNumbers.big;
import static dev.totient.rsa.KeyNumbers.prime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.totient.rsa.internal.Glitch;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RawRsaTest {
  private static final RsaPrivateKey CLASSROOM =
      RsaPrivateKey.toyFromPrimes(big(61), big(53), big(17));

  @Test
  void givesTheClassroomAnswer() {
    assertThat(RawRsa.encrypt(CLASSROOM.publicKey(), big(65))).isEqualTo(2790);
    assertThat(RawRsa.decrypt(CLASSROOM, big(2790))).isEqualTo(65);
  }

  @Test
  void everyToyMessageWorksEvenIfItSharesAFactorWithN() {
    for (RsaNumbers numbers :
        List.of(
            KeyNumbers.of(big(3), big(3), big(5)),
            KeyNumbers.of(big(7), big(11), big(3)),
            KeyNumbers.of(big(17), big(53), big(61)),
            KeyNumbers.of(big(7), big(5), big(3), big(13), big(11)))) {
      RsaPrivateKey key = RsaPrivateKey.toy(numbers);
      for (int c = 0; c < numbers.n().intValue(); c++) {
        assertAgrees(key, numbers, big(c));
      }
    }
  }

  @Test
  void agreesWithBigIntegerOnUnequalPrimesFromManyThreads() {
    RsaNumbers numbers = KeyNumbers.of(big(65_537), prime(200, 1), prime(700, 2), prime(330, 3));
    RsaPrivateKey key = RsaPrivateKey.toy(numbers);
    IntStream.range(0, 100)
        .parallel()
        .forEach(i -> assertAgrees(key, numbers, new BigInteger(1229, new Random(i))));
  }

  @Test
  void blocksKeepTheirLeadingZeros() {
    assertThat(RawRsa.encrypt(CLASSROOM.publicKey(), new byte[] {0, 65})).containsExactly(10, 230);
    assertThat(RawRsa.decrypt(CLASSROOM, new byte[] {10, (byte) 230})).containsExactly(0, 65);
  }

  @Test
  void inputOutOfRangeIsRefused() {
    RsaPrivateKey key = RsaPrivateKey.toyFromPrimes(big(3), big(11), big(3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RawRsa.encrypt(key.publicKey(), big(55)))
        .withMessageStartingWith("The message must be below n = 33");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RawRsa.decrypt(key, new byte[] {33}))
        .withMessageStartingWith("The ciphertext must be below n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RawRsa.decrypt(key, big(-1)))
        .withMessageContaining("negative");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RawRsa.decrypt(key, new byte[] {0, 5}))
        .withMessage("The ciphertext has 2 bytes, but a block for this key has exactly 1.");
  }

  @Test
  void aFaultInOneHalfIsWithheld() {
    RsaNumbers numbers = KeyNumbers.of(big(65_537), prime(200, 1), prime(200, 2));
    for (int bit = 0; bit < 200; bit += 33) {
      int flipped = bit;
      assertThatIllegalStateException()
          .isThrownBy(() -> Glitch.decrypt(numbers, big(12_345), flipped))
          .withMessageContaining("fault check");
    }
  }

  private static void assertAgrees(RsaPrivateKey key, RsaNumbers numbers, BigInteger x) {
    assertThat(RawRsa.decrypt(key, x)).isEqualTo(x.modPow(numbers.d(), numbers.n()));
    assertThat(RawRsa.encrypt(key.publicKey(), x)).isEqualTo(x.modPow(numbers.e(), numbers.n()));
  }
}
