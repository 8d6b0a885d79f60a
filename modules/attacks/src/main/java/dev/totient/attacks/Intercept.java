package dev.totient.attacks;

import dev.totient.rsa.Oaep;
import dev.totient.rsa.RawRsa;
import dev.totient.rsa.RsaPublicKey;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Optional;

/** What an eavesdropper has of one message: the key that it was sent to, and its ciphertext. */
record Intercept(RsaPublicKey key, BigInteger ciphertext) {
  static Intercept raw(RsaPublicKey key, BigInteger message) {
    return new Intercept(key, RawRsa.encrypt(key, message));
  }

  static Intercept oaep(RsaPublicKey key, byte[] message, SecureRandom random) {
    return new Intercept(key, new BigInteger(1, Oaep.sha256().encrypt(key, message, random)));
  }

  /** The guess, if it is the number that was encrypted. Anyone can check that. */
  Optional<BigInteger> confirm(BigInteger guess) {
    return Optional.of(guess).filter(m -> m.modPow(key.e(), key.n()).equals(ciphertext));
  }

  /** A number below n, at the fixed length in which the paddings take it. */
  static byte[] bytes(RsaPublicKey key, BigInteger number) {
    byte[] bytes = new byte[key.byteLength()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] = number.shiftRight(Byte.SIZE * i).byteValue();
    }
    return bytes;
  }
}
