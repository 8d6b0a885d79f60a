package dev.totient.rsa;

import static dev.totient.rsa.PaddingFixtures.randomBytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.security.MessageDigest;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("any-kernel")
class HashTest {
  @ParameterizedTest
  @ValueSource(strings = {"sha256", "SHA256", "SHA-256", "Sha-256", " sha256 "})
  void namesAreReadInAnyCaseWithOrWithoutAHyphen(String name) {
    assertThat(Hash.named(name)).isEqualTo(Hash.SHA256);
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hash.named("md5"))
        .withMessageContainingAll("md5", "sha1", "sha512");
  }

  @ParameterizedTest
  @EnumSource
  void aStreamOfManyBuffersHashesAsItsBytesDo(Hash hash) throws Exception {
    byte[] message = randomBytes(200_001);
    byte[] expected = MessageDigest.getInstance(hash.name().replace("SHA", "SHA-")).digest(message);
    assertThat(hash.digest(new ByteArrayInputStream(message))).isEqualTo(expected);
    assertThat(hash.digest(message)).isEqualTo(expected).hasSize(hash.length());
  }

  @Test
  void interruptionStopsTheHashingOfAStreamAndLeavesTheFlagSet() {
    Thread.currentThread().interrupt();
    Throwable thrown =
        catchThrowable(() -> Hash.SHA256.digest(new ByteArrayInputStream(new byte[1])));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }
}
