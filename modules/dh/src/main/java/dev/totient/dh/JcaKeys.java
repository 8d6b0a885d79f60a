package dev.totient.dh;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import javax.crypto.interfaces.DHPrivateKey;
import javax.crypto.interfaces.DHPublicKey;
import javax.crypto.spec.DHPrivateKeySpec;
import javax.crypto.spec.DHPublicKeySpec;

/** Conversion to the key interfaces of {@code javax.crypto}. */
final class JcaKeys {
  private JcaKeys() {}

  static DHPublicKey publicKey(DHPublicKeySpec spec) {
    try {
      return (DHPublicKey) KeyFactory.getInstance("DH").generatePublic(spec);
    } catch (GeneralSecurityException refused) {
      throw unconvertible(refused);
    }
  }

  static DHPrivateKey privateKey(DHPrivateKeySpec spec) {
    try {
      return (DHPrivateKey) KeyFactory.getInstance("DH").generatePrivate(spec);
    } catch (GeneralSecurityException refused) {
      throw unconvertible(refused);
    }
  }

  private static IllegalStateException unconvertible(GeneralSecurityException cause) {
    return new IllegalStateException("The JDK refuses this DH key: " + cause.getMessage(), cause);
  }
}
