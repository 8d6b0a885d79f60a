package dev.totient.rsa;

import static dev.totient.rsa.KeyNumbers.prime;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** Keys, and the means to build blocks by hand with the JDK alone. */
final class PaddingFixtures {
  private static final BigInteger E = BigInteger.valueOf(65537);
  private static final Map<Integer, RsaPrivateKey> KEYS = new ConcurrentHashMap<>();

  private PaddingFixtures() {}

  /** A fixed key whose modulus starts with the bits 11, so that most blocks lie below it. */
  static RsaPrivateKey key(int bits) {
    return KEYS.computeIfAbsent(
        bits, b -> RsaPrivateKey.toyFromPrimes(prime(b - b / 2, b), prime(b / 2, -b), E));
  }

  static SecureRandom seeded(long seed) {
    return new SecureRandom() {
      private final Random source = new Random(seed);

      @Override
      public void nextBytes(byte[] bytes) {
        source.nextBytes(bytes);
      }
    };
  }

  static SecureRandom constant(int value) {
    return new SecureRandom() {
      @Override
      public void nextBytes(byte[] bytes) {
        Arrays.fill(bytes, (byte) value);
      }
    };
  }

  static byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

  static byte[] repeat(int value, int count) {
    byte[] bytes = new byte[count];
    Arrays.fill(bytes, (byte) value);
    return bytes;
  }

  static byte[] hex(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] flip(byte[] bytes, int index, int bits) {
    byte[] copy = bytes.clone();
    copy[index] ^= (byte) bits;
    return copy;
  }

  static byte[] sha256(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  /** data xor MGF1-SHA-256(seed). */
  static byte[] masked(byte[] data, byte[] seed) {
    byte[] result = data.clone();
    for (int i = 0; i < data.length; i++) {
      result[i] ^= sha256(join(seed, ByteBuffer.allocate(4).putInt(i / 32).array()))[i % 32];
    }
    return result;
  }

  /** Values that no padding may take for a ciphertext or signature, made from one that is. */
  static List<byte[]> outOfRange(RsaPublicKey key, byte[] good) {
    byte[] n = key.n().toByteArray();
    return List.of(
        new byte[0],
        join(new byte[1], good),
        join(good, new byte[1]),
        Arrays.copyOfRange(good, 1, good.length),
        Arrays.copyOfRange(n, n.length - good.length, n.length),
        repeat(0xff, good.length));
  }

  static List<String> faults(List<BlockField> fields) {
    return fields.stream().filter(field -> !field.wellFormed()).map(BlockField::name).toList();
  }
}
