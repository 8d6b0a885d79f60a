package dev.totient.checks.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.keys.PssParameters;
import dev.totient.keys.StoredKey;
import dev.totient.rsa.DecryptionException;
import dev.totient.rsa.Hash;
import dev.totient.rsa.Oaep;
import dev.totient.rsa.Pkcs1Encryption;
import dev.totient.rsa.Pkcs1Signature;
import dev.totient.rsa.Pss;
import dev.totient.rsa.RawRsa;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One RSA operation from OpenSSL's test file, with OpenSSL's defaults filled in. */
record OpenSslRsaCase(Stanza stanza, String operation, StoredKey key) {
  private static final List<String> OPERATIONS =
      List.of("Decrypt", "Sign", "Verify", "VerifyRecover", "DigestSign", "DigestVerify");

  static OpenSslRsaCase of(Stanza stanza, Function<String, StoredKey> keys) {
    String operation = OPERATIONS.stream().filter(stanza::has).findFirst().orElseThrow();
    String keyName = stanza.text(operation.startsWith("Digest") ? "Key" : operation);
    return new OpenSslRsaCase(stanza, operation, keys.apply(keyName));
  }

  String hashName() {
    return operation.startsWith("Digest")
        ? stanza.text(operation)
        : control("digest")
            .or(() -> key.pssParameters().map(PssParameters::hash).map(Hash::name))
            .orElse("sha1");
  }

  void check() {
    switch (operation) {
      case "Decrypt" -> checkDecryption();
      case "Sign", "DigestSign" -> checkSigning();
      case "VerifyRecover" -> checkRecovery();
      default -> checkVerdict(signedValue(), stanza.bytes("Output"));
    }
  }

  private void checkDecryption() {
    byte[] given = stanza.bytes("Input");
    byte[] ciphertext = stanza.paddedBytes("Input", key.rsaPublicKey().byteLength());
    // OpenSSL takes a ciphertext without its leading zeros. RFC 8017 does not, so put them back.
    if (given.length < ciphertext.length) {
      assertThatThrownBy(() -> decrypt(given)).isInstanceOf(DecryptionException.class);
    }
    if (mustFail()) {
      assertThatThrownBy(() -> decrypt(ciphertext)).isInstanceOf(DecryptionException.class);
    } else {
      assertThat(decrypt(ciphertext)).isEqualTo(stanza.bytes("Output"));
    }
  }

  private byte[] decrypt(byte[] ciphertext) {
    if (padding().equals("oaep")) {
      return Oaep.of(hash()).withMgfHash(mgfHash()).decrypt(key.rsaPrivateKey(), ciphertext);
    }
    return control("rsa_pkcs1_implicit_rejection").equals(Optional.of("0"))
        ? Pkcs1Encryption.decryptWithPaddingOracle(key.rsaPrivateKey(), ciphertext)
        : Pkcs1Encryption.decrypt(key.rsaPrivateKey(), ciphertext);
  }

  private void checkSigning() {
    if (mustFail()) {
      assertThatIllegalArgumentException().isThrownBy(this::sign);
    } else {
      assertThat(sign()).isEqualTo(stanza.bytes("Output"));
    }
  }

  private byte[] sign() {
    return switch (padding()) {
      case "none" -> RawRsa.decrypt(key.rsaPrivateKey(), signedValue());
      case "pss" -> pss().signDigest(key.rsaPrivateKey(), signedValue(), new SecureRandom());
      default -> Pkcs1Signature.of(hash()).signDigest(key.rsaPrivateKey(), signedValue());
    };
  }

  /** Totient recovers nothing from a signature, so it is asked about what OpenSSL would find. */
  private void checkRecovery() {
    byte[] signature = stanza.bytes("Input");
    if (!mustFail()) {
      checkVerdict(stanza.bytes("Output"), signature);
      return;
    }
    byte[] block = RawRsa.encrypt(key.rsaPublicKey(), new BigInteger(1, signature)).toByteArray();
    checkVerdict(
        Arrays.copyOfRange(block, block.length - hash().length(), block.length), signature);
  }

  private void checkVerdict(byte[] value, byte[] signature) {
    if (mustFail() && !padding().equals("none") && value.length != hash().length()) {
      assertThatIllegalArgumentException().isThrownBy(() -> verify(value, signature));
    } else {
      assertThat(verify(value, signature)).isEqualTo(!mustFail());
    }
  }

  private boolean verify(byte[] value, byte[] signature) {
    return switch (padding()) {
      case "none" -> Arrays.equals(RawRsa.encrypt(key.rsaPublicKey(), signature), value);
      case "pss" -> pss().verifyDigest(key.rsaPublicKey(), value, signature);
      default -> Pkcs1Signature.of(hash()).verifyDigest(key.rsaPublicKey(), value, signature);
    };
  }

  private Pss pss() {
    Pss pss = Pss.of(hash()).withMgfHash(mgfHash());
    String saltLength = control("rsa_pss_saltlen").orElse("auto");
    return switch (saltLength) {
      case "auto" -> pss.withAnySaltLength();
      case "digest" -> pss;
      case "max" -> pss.withSaltLength(pss.maxSaltLength(key.rsaPublicKey()));
      default -> pss.withSaltLength(Integer.parseInt(saltLength));
    };
  }

  private byte[] signedValue() {
    byte[] input = stanza.bytes("Input");
    return operation.startsWith("Digest") ? hash().digest(input) : input;
  }

  private boolean mustFail() {
    return stanza.has("Result");
  }

  private String padding() {
    return control("rsa_padding_mode").orElse(key.isPssOnly() ? "pss" : "pkcs1");
  }

  private Hash hash() {
    return Hash.named(hashName());
  }

  private Hash mgfHash() {
    return control("rsa_mgf1_md").map(Hash::named).orElse(hash());
  }

  private Optional<String> control(String name) {
    return stanza.all("Ctrl").stream()
        .filter(control -> control.startsWith(name + ":"))
        .map(control -> control.substring(name.length() + 1))
        .findFirst();
  }
}
