package dev.totient.rsa;

import static dev.totient.rsa.PaddingFixtures.key;
import static dev.totient.rsa.PaddingFixtures.seeded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What every padding owes its caller, whichever method is the way in. */
class PaddingArgumentsTest {
  private static final Oaep OAEP = Oaep.sha256();
  private static final Pss PSS = Pss.sha256();
  private static final Pkcs1Signature PKCS1 = Pkcs1Signature.sha256();
  private static final RsaPrivateKey KEY = key(1024);
  private static final RsaPublicKey PUBLIC = KEY.publicKey();
  private static final byte[] BLOCK = new byte[128];
  private static final byte[] DIGEST = new byte[32];

  @Test
  void aStreamOfAnotherMessageDoesNotVerify() throws IOException {
    byte[] message = {1};
    assertThat(PSS.verify(PUBLIC, stream(2), PSS.sign(KEY, message, seeded(1)))).isFalse();
    assertThat(PKCS1.verify(PUBLIC, stream(2), PKCS1.sign(KEY, message))).isFalse();
  }

  @Test
  void aKeyThatIsTooSmallIsRefusedBeforeAnyStreamIsRead() {
    RsaPrivateKey small = key(64);
    byte[] block = new byte[8];
    ByteArrayInputStream message = new ByteArrayInputStream(new byte[1]);
    assertRefused(
        "64-bit key is too small",
        () -> OAEP.maxMessageLength(small.publicKey()),
        () -> OAEP.fieldsVarTime(small.publicKey(), block),
        () -> Pkcs1Encryption.maxMessageLength(small.publicKey()),
        () -> Pkcs1Encryption.fieldsVarTime(small.publicKey(), block),
        () -> PKCS1.sign(small, message),
        () -> PKCS1.fieldsVarTime(small.publicKey(), block, DIGEST),
        () -> PSS.sign(small, message, seeded(2)),
        () -> PSS.fieldsVarTime(small.publicKey(), block, DIGEST));
    assertThat(message.available()).isEqualTo(1);
  }

  @Test
  void aBlockOfAnotherLengthIsRefused() {
    byte[] block = new byte[127];
    assertRefused(
        "has 128 bytes, and this one has 127",
        () -> OAEP.fieldsVarTime(PUBLIC, block),
        () -> Pkcs1Encryption.fieldsVarTime(PUBLIC, block),
        () -> PKCS1.fieldsVarTime(PUBLIC, block, DIGEST),
        () -> PSS.fieldsVarTime(PUBLIC, block, DIGEST));
  }

  @Test
  void aDigestOfAnotherLengthIsRefused() {
    byte[] digest = new byte[20];
    assertRefused(
        "digest has 32 bytes, and this one has 20",
        () -> PKCS1.verifyDigest(PUBLIC, digest, BLOCK),
        () -> PKCS1.fieldsVarTime(PUBLIC, BLOCK, digest),
        () -> PSS.signDigest(KEY, digest, seeded(3)),
        () -> PSS.verifyDigest(PUBLIC, digest, BLOCK),
        () -> PSS.fieldsVarTime(PUBLIC, BLOCK, digest));
  }

  @Test
  void aPaddingDescribesItsParameters() {
    assertThat(OAEP.withMgfHash(Hash.SHA1)).hasToString("OAEP (SHA-256, MGF1 with SHA-1)");
    assertThat(PKCS1.toString()).contains("v1.5", "SHA-256");
    assertThat(PSS.toString()).endsWith("32-byte salt)");
    assertThat(PSS.withAnySaltLength().toString()).endsWith("any salt length)");
  }

  private static InputStream stream(int onlyByte) {
    return new ByteArrayInputStream(new byte[] {(byte) onlyByte});
  }

  private static void assertRefused(String cause, ThrowingCallable... calls) {
    for (ThrowingCallable call : calls) {
      assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
    }
  }
}
