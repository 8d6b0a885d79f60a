package dev.totient.keys;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.totient.rsa.RsaNumbers;
import dev.totient.rsa.RsaNumbers.Factor;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Base64;

/**
 * Writes OpenSSH keys in the data types of RFC 4251, section 5. Bouncy Castle's writer gives PKCS#1
 * for an RSA private key, and refuses toy moduli.
 */
final class OpenSshWriter {
  private static final int BLOCK_BYTES = 8;
  private static final int COLUMNS = 70;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private OpenSshWriter() {}

  static String write(StoredKey key) {
    OpenSshWriter publicKey =
        new OpenSshWriter()
            .text(OpenSshReader.RSA)
            .mpint(key.rsaPublicKey().e())
            .mpint(key.rsaPublicKey().n());
    if (!key.kind().isPrivate()) {
      return OpenSshReader.RSA + " " + Base64.getEncoder().encodeToString(publicKey.bytes()) + "\n";
    }
    OpenSshWriter file = new OpenSshWriter();
    file.out.writeBytes(OpenSshReader.MAGIC.getBytes(US_ASCII));
    // No cipher, no password hash, no options for it, one key.
    file.text("none").text("none").text("").uint32(1);
    file.string(publicKey.bytes()).string(privateHalf(key.rsaPrivateKey().revealNumbers()));
    return Armor.write("OPENSSH PRIVATE KEY", file.bytes(), COLUMNS);
  }

  private static byte[] privateHalf(RsaNumbers key) {
    if (key.factors().size() != 2) {
      throw new IllegalArgumentException(
          "OpenSSH's format holds two primes, and this key has %d. Write it as PKCS#8 instead."
              .formatted(key.factors().size()));
    }
    Factor p = key.factors().get(0);
    Factor q = key.factors().get(1);
    // The repeated number exists to detect a wrong password, so without one any value will do.
    OpenSshWriter half = new OpenSshWriter().uint32(0).uint32(0).text(OpenSshReader.RSA);
    half.mpint(key.n()).mpint(key.e()).mpint(key.d());
    half.mpint(q.coefficient()).mpint(p.prime()).mpint(q.prime()).text("");
    for (int padding = 1; half.out.size() % BLOCK_BYTES != 0; padding++) {
      half.out.write(padding);
    }
    return half.bytes();
  }

  private OpenSshWriter uint32(int value) {
    out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    return this;
  }

  private OpenSshWriter string(byte[] bytes) {
    uint32(bytes.length).out.writeBytes(bytes);
    return this;
  }

  private OpenSshWriter text(String text) {
    return string(text.getBytes(US_ASCII));
  }

  private OpenSshWriter mpint(BigInteger value) {
    return string(value.toByteArray());
  }

  private byte[] bytes() {
    return out.toByteArray();
  }
}
