package dev.totient.rsa;

import static dev.totient.rsa.PaddingFixtures.constant;
import static dev.totient.rsa.PaddingFixtures.faults;
import static dev.totient.rsa.PaddingFixtures.flip;
import static dev.totient.rsa.PaddingFixtures.hex;
import static dev.totient.rsa.PaddingFixtures.join;
import static dev.totient.rsa.PaddingFixtures.key;
import static dev.totient.rsa.PaddingFixtures.masked;
import static dev.totient.rsa.PaddingFixtures.outOfRange;
import static dev.totient.rsa.PaddingFixtures.randomBytes;
import static dev.totient.rsa.PaddingFixtures.repeat;
import static dev.totient.rsa.PaddingFixtures.seeded;
import static dev.totient.rsa.PaddingFixtures.sha256;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("any-kernel")
class PssTest {
  private static final RsaPrivateKey KEY = key(1024);
  private static final RsaPublicKey PUBLIC = KEY.publicKey();
  private static final Pss PSS = Pss.sha256();
  private static final byte[] MESSAGE = randomBytes(100);
  private static final byte[] DIGEST = sha256(MESSAGE);
  private static final byte[] SALT = repeat(7, 32);
  private static final byte[] H = sha256(join(new byte[8], DIGEST, SALT));
  private static final byte[] DB = join(new byte[62], hex("01"), SALT);

  private static byte[] block(byte[] db, byte[] h, int trailer) {
    byte[] block = join(masked(db, h), h, repeat(trailer, 1));
    block[0] &= 0x7f;
    return block;
  }

  @Test
  void theEncodingIsTheOneBuiltByHand() throws IOException {
    byte[] block = block(DB, H, 0xbc);
    byte[] expected = RawRsa.decrypt(KEY, block);
    assertThat(PSS.sign(KEY, MESSAGE, constant(7))).isEqualTo(expected);
    assertThat(PSS.sign(KEY, new ByteArrayInputStream(MESSAGE), constant(7))).isEqualTo(expected);
    assertThat(PSS.verify(PUBLIC, new ByteArrayInputStream(MESSAGE), expected)).isTrue();
    assertThat(PSS.fieldsVarTime(PUBLIC, block, DIGEST))
        .allMatch(BlockField::wellFormed)
        .extracting(BlockField::hex)
        .endsWith("bc", "00".repeat(62), "01", "07".repeat(32));
  }

  @ParameterizedTest
  @ValueSource(ints = {1104, 1105, 1106, 1107, 1108, 1109, 1110, 1111})
  void theJdkAgreesForEveryCountOfBitsInTheTopByte(int bits) throws Exception {
    RsaPrivateKey key = key(bits);
    for (Hash hash : Hash.values()) {
      Hash mgf = Hash.values()[bits % 5];
      Signature jdk = Signature.getInstance("RSASSA-PSS");
      var mgfSpec = new MGF1ParameterSpec(mgf.standardName());
      jdk.setParameter(
          new PSSParameterSpec(hash.standardName(), "MGF1", mgfSpec, hash.length(), 1));
      jdk.initSign(key.toJca(), constant(9));
      jdk.update(MESSAGE);
      byte[] expected = jdk.sign();
      Pss pss = Pss.of(hash).withMgfHash(mgf);
      assertThat(pss.sign(key, MESSAGE, constant(9))).isEqualTo(expected);
      assertThat(pss.verify(key.publicKey(), MESSAGE, expected)).isTrue();
    }
  }

  @Test
  void everySaltLengthIsDetectedButOnlyTheAgreedOneIsAccepted() {
    assertThat(PSS.maxSaltLength(PUBLIC)).isEqualTo(94);
    for (int length = 0; length <= 94; length++) {
      // Salts of zeros and of ones look like the padding before them.
      byte[] signature = PSS.withSaltLength(length).sign(KEY, MESSAGE, constant(length % 3));
      assertThat(PSS.detectSaltLength(PUBLIC, DIGEST, signature)).hasValue(length);
      assertThat(PSS.withAnySaltLength().verify(PUBLIC, MESSAGE, signature)).isTrue();
      assertThat(PSS.verify(PUBLIC, MESSAGE, signature)).isEqualTo(length == 32);
      assertThat(faults(PSS.fieldsVarTime(PUBLIC, RawRsa.encrypt(PUBLIC, signature), DIGEST)))
          .isEqualTo(length == 32 ? List.of() : List.of("salt"));
    }
  }

  static Stream<Object[]> malformed() {
    return Stream.of(
        new Object[] {"maskedDB", flip(block(DB, H, 0xbc), 0, 0x80)},
        new Object[] {"H", block(DB, flip(H, 0, 1), 0xbc)},
        new Object[] {"H", block(DB, flip(H, 31, 1), 0xbc)},
        new Object[] {"H", block(DB, sha256(join(DIGEST, SALT)), 0xbc)},
        new Object[] {"H", block(flip(DB, 94, 1), H, 0xbc)},
        new Object[] {"trailer", block(DB, H, 0xcc)},
        new Object[] {"separator", block(flip(DB, 0, 0x40), H, 0xbc)},
        new Object[] {"separator", block(flip(DB, 61, 2), H, 0xbc)},
        new Object[] {"separator", block(flip(DB, 62, 3), H, 0xbc)},
        new Object[] {"separator", block(new byte[95], sha256(join(new byte[8], DIGEST)), 0xbc)});
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("malformed")
  void aFaultInAnyFieldIsRefusedAndTheDisplayNamesIt(String field, byte[] block) {
    byte[] signature = RawRsa.decrypt(KEY, block);
    assertThat(PSS.verify(PUBLIC, MESSAGE, signature)).isFalse();
    assertThat(PSS.withAnySaltLength().verify(PUBLIC, MESSAGE, signature)).isFalse();
    assertThat(faults(PSS.fieldsVarTime(PUBLIC, block, DIGEST))).contains(field);
  }

  @Test
  void theByteBeforeAShortEncodingMustBeZero() {
    RsaPrivateKey key = key(1025);
    byte[] good = RawRsa.encrypt(key.publicKey(), PSS.sign(key, MESSAGE, constant(7)));
    byte[] bad = flip(good, 0, 1);
    assertThat(PSS.verify(key.publicKey(), MESSAGE, RawRsa.decrypt(key, bad))).isFalse();
    assertThat(faults(PSS.fieldsVarTime(key.publicKey(), bad, DIGEST)))
        .containsExactly("leading byte");
  }

  @Test
  void anotherMessageHashLengthOrRangeIsFalseAndNoError() {
    byte[] signature = PSS.sign(KEY, MESSAGE, seeded(1));
    assertThat(PSS.verify(PUBLIC, flip(MESSAGE, 0, 1), signature)).isFalse();
    assertThat(PSS.withMgfHash(Hash.SHA1).verify(PUBLIC, MESSAGE, signature)).isFalse();
    assertThat(outOfRange(PUBLIC, signature)).noneMatch(bad -> PSS.verify(PUBLIC, MESSAGE, bad));
    assertThat(PSS.verify(key(80).publicKey(), MESSAGE, new byte[10])).isFalse();
  }

  @Test
  void aSaltThatCannotFitIsRefusedWithTheLimit() {
    for (int length : new int[] {95, Integer.MAX_VALUE}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PSS.withSaltLength(length).sign(KEY, MESSAGE, seeded(2)))
          .withMessageContaining("room for 94");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> PSS.withSaltLength(-1));
  }

  @Test
  void theSmallestKeySignsWithoutSaltAndASmallerOneIsRefused() {
    Pss unsalted = PSS.withSaltLength(0);
    byte[] signature = unsalted.sign(key(266), MESSAGE, seeded(3));
    assertThat(unsalted.verify(key(266).publicKey(), MESSAGE, signature)).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> unsalted.sign(key(265), MESSAGE, seeded(3)))
        .withMessageContaining("at least 266 bits");
  }
}
