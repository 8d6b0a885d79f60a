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
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.SecureRandom;
import java.security.spec.MGF1ParameterSpec;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("any-kernel")
class OaepTest {
  private static final RsaPrivateKey KEY = key(1024);
  private static final RsaPublicKey PUBLIC = KEY.publicKey();
  private static final Oaep OAEP = Oaep.sha256();
  private static final byte[] LABEL_HASH = sha256(new byte[0]);
  private static final byte[] MESSAGE = hex("000100ff");

  /** A 128-byte block, whose 95-byte DB is given. */
  private static byte[] block(int y, byte[]... db) {
    byte[] seed = repeat(7, 32);
    byte[] maskedDb = masked(join(db), seed);
    return join(repeat(y, 1), masked(seed, maskedDb), maskedDb);
  }

  @Test
  void theEncodingIsTheOneBuiltByHand() {
    byte[] expected = block(0, LABEL_HASH, new byte[58], hex("01"), MESSAGE);
    assertThat(OAEP.encode(PUBLIC, MESSAGE, constant(7))).isEqualTo(expected);
    assertThat(OAEP.decrypt(KEY, RawRsa.encrypt(PUBLIC, expected))).isEqualTo(MESSAGE);
    assertThat(OAEP.fieldsVarTime(PUBLIC, expected))
        .allMatch(BlockField::wellFormed)
        .extracting(BlockField::hex)
        .endsWith(
            "07".repeat(32),
            HexFormat.of().formatHex(LABEL_HASH),
            "00".repeat(58),
            "01",
            "000100ff");
  }

  @Test
  void messagesOfEveryLengthComeBackEvenIfTheyLookLikePadding() {
    for (int length = 0; length <= 62; length++) {
      for (byte[] message : List.of(randomBytes(length), repeat(0, length), repeat(1, length))) {
        byte[] ciphertext = OAEP.encrypt(PUBLIC, message, seeded(length));
        assertThat(OAEP.decrypt(KEY, ciphertext)).isEqualTo(message);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theJdkAgreesForEveryPairOfHashesUnderALabel(Hash hash) throws Exception {
    RsaPrivateKey key = key(1105);
    byte[] label = hex("c0ffee");
    for (Hash mgf : Hash.values()) {
      Oaep oaep = Oaep.of(hash).withLabel(label).withMgfHash(mgf);
      Cipher jdk = Cipher.getInstance("RSA/ECB/OAEPPadding");
      var spec =
          new OAEPParameterSpec(
              hash.standardName(),
              "MGF1",
              new MGF1ParameterSpec(mgf.standardName()),
              new PSource.PSpecified(label));
      jdk.init(Cipher.ENCRYPT_MODE, key.publicKey().toJca(), spec, constant(9));
      byte[] expected = jdk.doFinal(MESSAGE);
      assertThat(oaep.encrypt(key.publicKey(), MESSAGE, constant(9))).isEqualTo(expected);
      assertThat(oaep.decrypt(key, expected)).isEqualTo(MESSAGE);
    }
  }

  static Stream<Object[]> malformed() {
    byte[] tail = join(new byte[58], hex("01"), MESSAGE);
    return Stream.of(
        new Object[] {"Y", block(1, LABEL_HASH, tail)},
        new Object[] {"Y", block(0x80, LABEL_HASH, tail)},
        new Object[] {"lHash", block(0, flip(LABEL_HASH, 0, 0x80), tail)},
        new Object[] {"lHash", block(0, flip(LABEL_HASH, 31, 1), tail)},
        new Object[] {"separator", block(0, LABEL_HASH, flip(tail, 0, 2))},
        new Object[] {"separator", block(0, LABEL_HASH, flip(tail, 57, 0xff))},
        new Object[] {"separator", block(0, LABEL_HASH, flip(tail, 58, 0x80))},
        new Object[] {"separator", block(0, LABEL_HASH, new byte[62], hex("02"))},
        new Object[] {"separator", block(0, LABEL_HASH, new byte[63])});
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("malformed")
  void aFaultInAnyFieldGivesTheOneFailureThoughTheDisplayNamesIt(String field, byte[] block) {
    assertRefused(OAEP, RawRsa.encrypt(PUBLIC, block));
    assertThat(faults(OAEP.fieldsVarTime(PUBLIC, block))).containsExactly(field);
  }

  @Test
  void aChangeToAnyByteOfTheBlockIsRefused() {
    byte[] block = OAEP.encode(PUBLIC, MESSAGE, seeded(1));
    for (int i = 0; i < block.length; i++) {
      assertRefused(OAEP, RawRsa.encrypt(PUBLIC, flip(block, i, 1 << (i % 8))));
    }
  }

  @Test
  void otherParametersLengthsAndRangesGiveTheSameFailure() {
    byte[] ciphertext = OAEP.encrypt(PUBLIC, MESSAGE, seeded(2));
    assertRefused(OAEP.withLabel(new byte[1]), ciphertext);
    assertRefused(OAEP.withMgfHash(Hash.SHA1), ciphertext);
    assertRefused(Oaep.of(Hash.SHA1).withMgfHash(Hash.SHA256), ciphertext);
    outOfRange(PUBLIC, ciphertext).forEach(bad -> assertRefused(OAEP, bad));
  }

  @Test
  void aCiphertextKeepsItsLeadingZero() {
    SecureRandom random = seeded(3);
    byte[] ciphertext =
        Stream.generate(() -> OAEP.encrypt(PUBLIC, MESSAGE, random))
            .limit(5000)
            .filter(c -> c[0] == 0)
            .findFirst()
            .orElseThrow();
    assertThat(OAEP.decrypt(KEY, ciphertext)).isEqualTo(MESSAGE);
    assertRefused(OAEP, Arrays.copyOfRange(ciphertext, 1, 128));
  }

  @Test
  void aLongMessageIsRefusedWithTheLimitAndTheCure() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OAEP.encrypt(PUBLIC, new byte[63], seeded(4)))
        .withMessageContainingAll("63 bytes", "at most 62 bytes", "hybrid");
  }

  @Test
  void theSmallestKeyHoldsAnEmptyMessageAndASmallerOneIsRefused() {
    RsaPrivateKey smallest = key(521);
    byte[] ciphertext = OAEP.encrypt(smallest.publicKey(), new byte[0], seeded(5));
    assertThat(OAEP.decrypt(smallest, ciphertext)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OAEP.decrypt(key(520), new byte[65]))
        .withMessageContaining("at least 521 bits");
  }

  private static void assertRefused(Oaep oaep, byte[] ciphertext) {
    assertThatThrownBy(() -> oaep.decrypt(KEY, ciphertext))
        .isExactlyInstanceOf(DecryptionException.class)
        .hasMessage(new DecryptionException().getMessage())
        .hasNoCause();
  }
}
