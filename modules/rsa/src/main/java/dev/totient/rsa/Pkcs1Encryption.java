package dev.totient.rsa;

import dev.totient.rsa.internal.Decoded;
import dev.totient.rsa.internal.ImplicitRejection;
import dev.totient.rsa.internal.Pkcs1EncryptionEncoding;
import java.security.SecureRandom;
import java.util.List;

/**
 * RSA encryption with the padding of PKCS#1 v1.5 (RFC 8017, 7.2). It is here for old protocols;
 * choose {@link Oaep} for anything new.
 *
 * <p>Whoever learns whether ciphertexts of their choice are well padded can decrypt any other
 * (Bleichenbacher 1998). So {@link #decrypt} never tells: for a badly padded ciphertext it returns
 * a made-up message, which the protocol above must then fail to use, as it would any wrong key.
 *
 * <p>What may leak: the length of the message, real or made up.
 */
public final class Pkcs1Encryption {
  private static final String NAME = "PKCS#1 v1.5 encryption";

  private Pkcs1Encryption() {}

  /**
   * The most bytes that one ciphertext holds: 245 for a 2048-bit key.
   *
   * @throws IllegalArgumentException if the key is too small even for an empty message
   */
  public static int maxMessageLength(RsaPublicKey key) {
    requireRoom(key);
    return key.byteLength() - Pkcs1EncryptionEncoding.OVERHEAD;
  }

  /**
   * Encrypts a message. The ciphertext is as long as the modulus, and differs every time.
   *
   * @throws IllegalArgumentException if the message is longer than {@link #maxMessageLength}
   */
  public static byte[] encrypt(RsaPublicKey key, byte[] message, SecureRandom random) {
    return RawRsa.encrypt(key, encode(key, message, random));
  }

  /**
   * Decrypts with implicit rejection: bad padding, as from a wrong key, gives a pseudorandom
   * message and no error. The same key and ciphertext always give the same one, as
   * draft-irtf-cfrg-rsa-guidance specifies.
   *
   * @throws DecryptionException only for what anyone can see without the private key: the
   *     ciphertext is not as long as n, or not below it
   */
  public static byte[] decrypt(RsaPrivateKey key, byte[] ciphertext) {
    Decoded real = decode(key, ciphertext);
    return real.orElse(ImplicitRejection.substitute(key.dBytes(), ciphertext)).discloseMessage();
  }

  /**
   * Decrypts, and reports bad padding. <b>If the sender can learn of the failure in any way, even
   * from timing, the sender can decrypt and sign with this key.</b> It is safe only when the key's
   * owner alone sees the outcome.
   *
   * @throws DecryptionException if anything is wrong with the ciphertext
   */
  public static byte[] decryptWithPaddingOracle(RsaPrivateKey key, byte[] ciphertext) {
    Decoded decoded = decode(key, ciphertext);
    if (!decoded.discloseVerdict()) {
      throw new DecryptionException();
    }
    return decoded.discloseMessage();
  }

  /**
   * The first half of {@link #encrypt}: the block that {@link RawRsa} then raises to the power e.
   * It holds the message in the clear.
   */
  public static byte[] encode(RsaPublicKey key, byte[] message, SecureRandom random) {
    Blocks.requireMessageFits(key, message.length, maxMessageLength(key), NAME);
    return Pkcs1EncryptionEncoding.encode(key.byteLength(), message, random);
  }

  /**
   * Takes a block apart for display. Leaks the whole block, and so is no way to decrypt for others.
   */
  public static List<BlockField> fieldsVarTime(RsaPublicKey key, byte[] block) {
    requireRoom(key);
    Blocks.requireBlock(key, block);
    return BlockLayouts.pkcs1EncryptionVarTime(block);
  }

  private static Decoded decode(RsaPrivateKey key, byte[] ciphertext) {
    requireRoom(key.publicKey());
    return Pkcs1EncryptionEncoding.decode(Blocks.decrypt(key, ciphertext));
  }

  private static void requireRoom(RsaPublicKey key) {
    Blocks.requireBits(key, Blocks.bitsToFill(Pkcs1EncryptionEncoding.OVERHEAD), NAME);
  }
}
