package dev.totient.rsa;

import static dev.totient.rsa.PaddingFixtures.faults;
import static dev.totient.rsa.PaddingFixtures.flip;
import static dev.totient.rsa.PaddingFixtures.hex;
import static dev.totient.rsa.PaddingFixtures.join;
import static dev.totient.rsa.PaddingFixtures.key;
import static dev.totient.rsa.PaddingFixtures.outOfRange;
import static dev.totient.rsa.PaddingFixtures.randomBytes;
import static dev.totient.rsa.PaddingFixtures.repeat;
import static dev.totient.rsa.PaddingFixtures.sha256;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.security.Signature;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("any-kernel")
class Pkcs1SignatureTest {
  private static final RsaPrivateKey KEY = key(1024);
  private static final RsaPublicKey PUBLIC = KEY.publicKey();
  private static final Pkcs1Signature SCHEME = Pkcs1Signature.sha256();
  private static final byte[] MESSAGE = randomBytes(100);
  private static final byte[] DIGEST = sha256(MESSAGE);
  private static final byte[] INFO = join(hex("3031300d060960864801650304020105000420"), DIGEST);
  private static final byte[] GOOD = block(INFO);

  private static byte[] block(byte[]... tail) {
    return join(hex("0001"), repeat(0xff, 125 - join(tail).length), hex("00"), join(tail));
  }

  @ParameterizedTest
  @EnumSource
  void signaturesAreTheJdksFromBytesAndFromStreams(Hash hash) throws Exception {
    Signature jdk = Signature.getInstance(hash.name() + "withRSA");
    jdk.initSign(KEY.toJca());
    jdk.update(MESSAGE);
    byte[] expected = jdk.sign();
    Pkcs1Signature scheme = Pkcs1Signature.of(hash);
    assertThat(scheme.sign(KEY, MESSAGE)).isEqualTo(expected);
    assertThat(scheme.sign(KEY, new ByteArrayInputStream(MESSAGE))).isEqualTo(expected);
    assertThat(scheme.verify(PUBLIC, MESSAGE, expected)).isTrue();
    assertThat(scheme.verify(PUBLIC, new ByteArrayInputStream(MESSAGE), expected)).isTrue();
    assertThat(scheme.verify(PUBLIC, flip(MESSAGE, 99, 1), expected)).isFalse();
  }

  @Test
  void aChangeToAnyByteIsRefusedAndTheDisplayNamesItsField() {
    assertThat(accepts(GOOD)).isTrue();
    assertThat(faults(SCHEME.fieldsVarTime(PUBLIC, GOOD, DIGEST))).isEmpty();
    TreeMap<Integer, String> starts =
        new TreeMap<>(
            Map.of(
                0,
                "leading byte",
                1,
                "block type",
                2,
                "PS",
                76,
                "separator",
                77,
                "DigestInfo",
                96,
                "H"));
    for (int i = 0; i < GOOD.length; i++) {
      byte[] block = flip(GOOD, i, 1 << (i % 8));
      assertThat(accepts(block)).as("byte %d", i).isFalse();
      assertThat(faults(SCHEME.fieldsVarTime(PUBLIC, block, DIGEST)))
          .containsExactly(starts.floorEntry(i).getValue());
    }
  }

  static Stream<Object[]> lenient() {
    return Stream.of(
        new Object[] {"bytes after the digest", block(INFO, repeat(0x55, 66))},
        new Object[] {"no NULL", block(hex("302f300b06096086480165030402010420"), DIGEST)},
        new Object[] {
          "bytes in the NULL", block(hex("3033300f06096086480165030402010502abcd0420"), DIGEST)
        },
        new Object[] {
          "a long-form length", block(hex("308131300d060960864801650304020105000420"), DIGEST)
        },
        new Object[] {"a bare digest", block(DIGEST)},
        new Object[] {"no filler", join(new byte[75], hex("0100"), INFO)});
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("lenient")
  void blocksThatAParserMightAcceptAreRefused(String fault, byte[] block) {
    assertThat(accepts(block)).as(fault).isFalse();
  }

  @Test
  void aWrongLengthOrRangeIsFalseAndNoError() {
    assertThat(outOfRange(PUBLIC, SCHEME.sign(KEY, MESSAGE)))
        .noneMatch(bad -> SCHEME.verify(PUBLIC, MESSAGE, bad));
  }

  @Test
  void theSmallestKeySignsAndASmallerOneIsRefused() {
    assertThat(SCHEME.verify(key(489).publicKey(), MESSAGE, SCHEME.sign(key(489), MESSAGE)))
        .isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SCHEME.sign(key(488), MESSAGE))
        .withMessageContaining("at least 489 bits");
    assertThat(SCHEME.verify(key(80).publicKey(), MESSAGE, new byte[10])).isFalse();
  }

  @Test
  void aMessagePassedAsADigestIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SCHEME.signDigest(KEY, MESSAGE))
        .withMessageContainingAll("32 bytes", "100");
  }

  private static boolean accepts(byte[] block) {
    return SCHEME.verify(PUBLIC, MESSAGE, RawRsa.decrypt(KEY, block));
  }
}
