package dev.totient.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.totient.keys.StoredKey.Kind;
import dev.totient.rsa.Hash;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files under {@code written} came from Totient 0.1.0. Users keep such files, so these must
 * open for good: add to them, and never regenerate them. OpenSSL and ssh-keygen made the files
 * under {@code protected} from the same RSA key, and those under {@code other}.
 */
class WrittenFilesTest {
  /** As {@code openssl rsa -modulus} prints it. */
  static final BigInteger N =
      new BigInteger(
          "D577ED7F908392EBB2549E87CA14FB44F3FE668E9B5DB178159815CCFC5B761A"
              + "9A7053EE5A46663DF922427EEF192EB92579A80356D392C66A5A54F0C78409CE"
              + "D119B6CDABC475716EBEE6CCA4D6421D8A018DCBD182759398DB8AD1082AF9DE"
              + "ABF937703EF34C73DB4123007FB3998DABC7AF6E0F5D6C0D3253776F6BD149AF",
          16);

  /** As {@code openssl asn1parse} prints it. */
  private static final BigInteger P =
      new BigInteger(
          "B38D000B4CB327A165993C1CBEA822BD87176C5952BED634018788E9236AFD9A"
              + "FEE9368A5D1DD7757C2D7405563A0B05F43A29C05DD305E2853F6B256C9354E3",
          16);

  @ParameterizedTest
  @CsvSource({
    "rsa-pkcs8.pem, RSA_PRIVATE, PKCS8",
    "rsa-pkcs1.der, RSA_PRIVATE, PKCS1",
    "rsa-spki.pem, RSA_PUBLIC, SPKI",
    "rsa.jwk, RSA_PRIVATE, JWK",
    "rsa-openssh, RSA_PRIVATE, OPENSSH",
    "rsa-openssh.pub, RSA_PUBLIC, OPENSSH",
    "dh-group.pem, DH_PARAMETERS, DH_PARAMETERS",
    "dh-pkcs8.pem, DH_PRIVATE, PKCS8",
    "dh-spki.pem, DH_PUBLIC, SPKI"
  })
  void aFileThatTotientOnceWroteOpensAndIsWrittenAlike(String name, Kind kind, KeyFormat format) {
    byte[] file = Samples.fixture("written/" + name);
    StoredKey key = KeyFile.parse(file).key();
    assertThat(key.kind()).isEqualTo(kind);
    assertThat(key.publicNumbers().get(0)).isEqualTo(kind.isRsa() ? N : P);
    assertThat(name.endsWith(".der") ? format.toDer(key) : format.toText(key).getBytes(UTF_8))
        .isEqualTo(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"legacy.pem", "pbkdf2.pem", "scrypt.pem", "openssh"})
  void aProtectedKeyOpensWithItsPasswordAlone(String name) {
    byte[] file = Samples.fixture("protected/" + name);
    assertThat(KeyFile.parse(file, "sesame"::toCharArray).rsaPrivateKey().publicKey().n())
        .isEqualTo(N);
    for (String wrong : List.of("Sesame", "")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> KeyFile.parse(file, wrong::toCharArray).key())
          .withMessage("The password is wrong.");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KeyFile.parse(file).key())
        .withMessageContaining("protected by a password");
  }

  @Test
  void aWrongPasswordThatHappensToUnpadIsStillCalledWrong() {
    byte[] file = Samples.fixture("protected/pbkdf2.pem");
    for (int guess = 0; guess < 1000; guess++) {
      KeyFile keys = KeyFile.parse(file, Integer.toString(guess)::toCharArray);
      assertThatIllegalArgumentException()
          .isThrownBy(keys::key)
          .withMessage("The password is wrong.");
    }
  }

  @Test
  void thePasswordIsAskedForOnceForAllKeys() {
    String two =
        new String(Samples.fixture("protected/pbkdf2.pem"), UTF_8)
            + new String(Samples.fixture("protected/legacy.pem"), UTF_8);
    AtomicInteger asked = new AtomicInteger();
    Supplier<char[]> password =
        () -> {
          asked.incrementAndGet();
          return "sesame".toCharArray();
        };
    assertThat(KeyFile.parse(two.getBytes(UTF_8), password).rsaPublicKey().n()).isEqualTo(N);
    assertThat(asked).hasValue(1);
  }

  @Test
  void aPssKeyKeepsItsParametersAndItsThirdPrime() {
    StoredKey key = KeyFile.parse(Samples.fixture("other/pss-three-primes.pem")).key();
    assertThat(key.pssParameters()).contains(new PssParameters(Hash.SHA384, Hash.SHA1, 24));
    assertThat(Samples.parse(KeyFormat.JWK.toText(key)).rsaPrivateKey().revealNumbers().factors())
        .hasSize(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KeyFormat.OPENSSH.toText(key))
        .withMessageContaining("holds two primes");
  }
}
