package dev.totient.checks.constanttime;

import static dev.totient.checks.constanttime.Records.assertIdentical;
import static dev.totient.checks.constanttime.Records.assertIdenticalUntilDisclosureIn;
import static dev.totient.checks.constanttime.Secrets.bytes;
import static dev.totient.checks.constanttime.Secrets.extremes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.totient.rsa.DecryptionException;
import dev.totient.rsa.Hash;
import dev.totient.rsa.Oaep;
import dev.totient.rsa.Pkcs1Encryption;
import dev.totient.rsa.RawRsa;
import dev.totient.rsa.RsaPrivateKey;
import dev.totient.rsa.internal.Mgf1;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Whole decryptions through the public API, with a key of 64 bytes. */
@ExtendWith(Instrumented.class)
class PaddingRecordsTest {
  private static final int K = 64;
  private static final int HASH = 20;
  private static final Oaep OAEP = Oaep.of(Hash.SHA1);
  private static final RsaPrivateKey KEY = Primes.generateKey(Primes.pairs(4 * K).get(0));

  private final SecureRandom random = Secrets.seeded(1);

  @Test
  void everyKindOfOaepFailureLooksTheSame() {
    assertThat(OAEP.decrypt(KEY, oaep(0, db -> {}))).hasSize(10);
    assertIdentical(
        badOaep(),
        c ->
            assertThatExceptionOfType(DecryptionException.class)
                .isThrownBy(() -> OAEP.decrypt(KEY, c)));
  }

  @Test
  void anOaepFailureLooksLikeSuccessUntilTheVerdict() {
    assertIdenticalUntilDisclosureIn(
        "Decoded.discloseVerdict",
        List.of(oaep(0, db -> {}), oaep(1, db -> {})),
        c -> catchThrowable(() -> OAEP.decrypt(KEY, c)));
  }

  @Test
  void oaepHidesTheMessageAndHidesItsLengthUntilItReturns() {
    assertIdentical(messages(), m -> OAEP.decrypt(KEY, OAEP.encrypt(KEY.publicKey(), m, random)));
    assertIdenticalUntilDisclosureIn(
        "Decoded.discloseMessage",
        Stream.of(0, 1, 22).map(n -> OAEP.encrypt(KEY.publicKey(), new byte[n], random)).toList(),
        c -> OAEP.decrypt(KEY, c));
  }

  @Test
  void implicitRejectionLooksLikeAValidMessageOfTheSameLength() {
    for (byte[] bad : badPkcs1()) {
      byte[] message = new byte[Pkcs1Encryption.decrypt(KEY, bad).length];
      assertIdentical(
          List.of(Pkcs1Encryption.encrypt(KEY.publicKey(), message, random), bad),
          c -> Pkcs1Encryption.decrypt(KEY, c));
    }
  }

  @Test
  void validAndInvalidPkcs1BlocksLookTheSameUntilALengthIsReturned() {
    List<byte[]> ciphertexts = new ArrayList<>(badPkcs1());
    Stream.of(10, 11, K - 1).forEach(end -> ciphertexts.add(pkcs1(0, 2, end)));
    assertIdenticalUntilDisclosureIn(
        "Decoded.discloseMessage", ciphertexts, c -> Pkcs1Encryption.decrypt(KEY, c));
  }

  @Test
  void thePaddingOracleTellsThatABlockIsBadButNotWhy() {
    assertThat(Pkcs1Encryption.decryptWithPaddingOracle(KEY, pkcs1(0, 2, 10))).hasSize(K - 11);
    assertIdentical(
        badPkcs1(),
        c ->
            assertThatExceptionOfType(DecryptionException.class)
                .isThrownBy(() -> Pkcs1Encryption.decryptWithPaddingOracle(KEY, c)));
  }

  @Test
  void pkcs1EncryptionHidesTheMessageAndTheFiller() {
    // Among this much filler some bytes come out zero, and must be replaced without a branch.
    assertIdentical(
        Stream.generate(PaddingRecordsTest::messages).limit(5).flatMap(List::stream).toList(),
        m -> Pkcs1Encryption.encode(KEY.publicKey(), m, random));
  }

  private static List<byte[]> messages() {
    return extremes(128).stream().map(m -> bytes(m, 16)).toList();
  }

  private List<byte[]> badOaep() {
    return List.of(
        oaep(1, db -> {}), // The first byte is not zero: Manger's oracle.
        oaep(0, db -> db[0] ^= 1), // The label's hash is wrong at its start,
        oaep(0, db -> db[HASH - 1] ^= 1), // or at its end.
        oaep(0, db -> db[HASH] = 2), // Something other than 01 follows the zeros, at once
        oaep(0, db -> db[db.length - 11] = -1), // or later.
        oaep(0, db -> Arrays.fill(db, HASH, db.length, (byte) 0)), // The zeros never end.
        encrypt(new byte[K]));
  }

  /** A valid block for ten bytes of message, unless the first byte or the change spoils it. */
  private byte[] oaep(int firstByte, Consumer<byte[]> change) {
    MessageDigest sha1;
    try {
      sha1 = MessageDigest.getInstance("SHA-1");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    byte[] db = Arrays.copyOf(sha1.digest(), K - 1 - HASH);
    db[db.length - 11] = 1;
    change.accept(db);
    byte[] seed = new byte[HASH];
    random.nextBytes(seed);
    byte[] maskedDb = Mgf1.xor(db, seed, sha1);
    byte[] block = new byte[K];
    block[0] = (byte) firstByte;
    System.arraycopy(Mgf1.xor(seed, maskedDb, sha1), 0, block, 1, HASH);
    System.arraycopy(maskedDb, 0, block, 1 + HASH, maskedDb.length);
    return encrypt(block);
  }

  private static List<byte[]> badPkcs1() {
    return List.of(
        pkcs1(1, 2, 30), // The first byte is wrong,
        pkcs1(0, 1, 30), // or the second.
        pkcs1(0, 2, 2), // The filler is missing,
        pkcs1(0, 2, 9), // or a byte short,
        pkcs1(0, 2, K), // or never ends.
        encrypt(new byte[K]));
  }

  private static byte[] pkcs1(int firstByte, int secondByte, int endOfFiller) {
    byte[] block = new byte[K];
    block[0] = (byte) firstByte;
    block[1] = (byte) secondByte;
    Arrays.fill(block, 2, endOfFiller, (byte) 0xff);
    return encrypt(block);
  }

  private static byte[] encrypt(byte[] block) {
    return RawRsa.encrypt(KEY.publicKey(), block);
  }
}
