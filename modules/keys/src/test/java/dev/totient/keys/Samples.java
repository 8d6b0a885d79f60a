package dev.totient.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.totient.dh.DhGroup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import javax.crypto.spec.DHParameterSpec;

/** Keys from the JDK, so that no expected value comes from the code under test. */
final class Samples {
  static final KeyPair RSA = rsa(1);
  static final KeyPair OTHER_RSA = rsa(2);
  static final RSAPrivateCrtKey PRIVATE = (RSAPrivateCrtKey) RSA.getPrivate();
  static final String PRIVATE_PEM = pem("PRIVATE KEY", PRIVATE.getEncoded());
  static final String PUBLIC_PEM = pem("PUBLIC KEY", RSA.getPublic().getEncoded());
  static final KeyPair DH =
      generate("DH", new DHParameterSpec(DhGroup.FFDHE2048.p(), BigInteger.TWO), 3);

  private Samples() {}

  private static KeyPair rsa(int seed) {
    return generate("RSA", new RSAKeyGenParameterSpec(512, RSAKeyGenParameterSpec.F4), seed);
  }

  static KeyPair generate(String algorithm, AlgorithmParameterSpec parameters, int seed) {
    try {
      SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
      random.setSeed(seed);
      KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
      generator.initialize(parameters, random);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  static String pem(String label, byte[] der) {
    String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + lines + "\n-----END " + label + "-----\n";
  }

  /** With a sign byte, as careless libraries write it. */
  static String jwk(KeyPair pair, String kid) {
    RSAPrivateCrtKey key = (RSAPrivateCrtKey) pair.getPrivate();
    return "{\"kty\":\"RSA\",\"kid\":\"%s\",\"n\":\"%s\",\"e\":\"AQAB\"}"
        .formatted(kid, base64(key.getModulus()));
  }

  static String base64(BigInteger value) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(value.toByteArray());
  }

  static byte[] integers(long... values) {
    return Der.encode(
        Der.sequenceOf(
            Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new)));
  }

  static KeyFile parse(String text) {
    return KeyFile.parse(text.getBytes(UTF_8));
  }

  static byte[] fixture(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
