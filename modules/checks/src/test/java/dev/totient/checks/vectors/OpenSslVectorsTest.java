package dev.totient.checks.vectors;

import static dev.totient.checks.vectors.Conformance.NO_CASE;
import static dev.totient.checks.vectors.Conformance.PASSED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.totient.checks.vectors.Conformance.LeftOut;
import dev.totient.checks.vectors.Conformance.Outcome;
import dev.totient.dh.DhPrivateKey;
import dev.totient.keys.KeyFile;
import dev.totient.keys.StoredKey;
import dev.totient.rsa.Hash;
import dev.totient.rsa.Pss;
import java.io.IOException;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OpenSslVectorsTest {
  private final Map<String, String> pems = new HashMap<>();
  private final Map<String, StoredKey> keys = new HashMap<>();

  @Test
  void rsaCasesMatch() throws IOException {
    run("openssl/evppkey_rsa_common.txt", 184, this::rsa);
  }

  @Test
  void diffieHellmanCasesMatch() throws IOException {
    run("openssl/evppkey_ffdhe.txt", 21, this::derive);
  }

  private void run(String file, int expectedCases, Conformance.Check operation) throws IOException {
    Conformance.run(
        file,
        expectedCases,
        stanza -> {
          if (stanza.has("PEM")) {
            String name = stanza.find("PrivateKey").orElseGet(() -> stanza.text("PublicKey"));
            pems.put(name, stanza.text("PEM"));
            return NO_CASE;
          }
          if (stanza.has("Title") && stanza.entries().size() == 1) {
            return NO_CASE;
          }
          if (stanza.has("KeyGen") || stanza.all("Key").contains("tmppss")) {
            return new LeftOut("a key that OpenSSL generates during its own test");
          }
          return stanza.has("PrivPubKeyPair") ? pair(stanza) : operation.run(stanza);
        });
  }

  private StoredKey key(String name) {
    return keys.computeIfAbsent(name, n -> KeyFile.parse(pems.get(n).getBytes(UTF_8)).key());
  }

  private Outcome pair(Stanza stanza) {
    String[] names = stanza.text("PrivPubKeyPair").split(":");
    if (names[1].equals("RSA-PSS-BAD")) {
      return new LeftOut("a pair whose key is invalid, and refused as soon as it is read");
    }
    boolean same = publicNumbers(key(names[0])).equals(publicNumbers(key(names[1])));
    assertThat(same).isEqualTo(!stanza.has("Result"));
    return PASSED;
  }

  private static List<BigInteger> publicNumbers(StoredKey key) {
    return key.kind().isRsa()
        ? List.of(key.rsaPublicKey().n(), key.rsaPublicKey().e())
        : List.of(key.dhGroup().p(), key.dhGroup().g(), key.dhPublicKey().y());
  }

  /** A negative least salt length is refused on reading, and one too long for the key on use. */
  private void useLeastSalt(StoredKey restricted) {
    Pss pss =
        Pss.of(Hash.SHA1).withSaltLength(restricted.pssParameters().orElseThrow().minSaltLength());
    pss.sign(key("RSA-PSS").rsaPrivateKey(), new byte[0], new SecureRandom());
  }

  private Outcome derive(Stanza stanza) {
    if (stanza.has("KDFType")) {
      return new LeftOut("the X9.42 key derivation function, which Totient lacks");
    }
    DhPrivateKey own = key(stanza.text("Derive")).dhPrivateKey();
    assertThat(own.agree(key(stanza.text("PeerKey")).dhPublicKey()))
        .isEqualTo(stanza.paddedBytes("SharedSecret", own.group().byteLength()));
    return PASSED;
  }

  private Outcome rsa(Stanza stanza) {
    if (stanza.has("Availablein")) {
      return new LeftOut("refusals by OpenSSL's FIPS provider");
    }
    if (stanza.has("Derive")) {
      assertThatIllegalArgumentException().isThrownBy(key(stanza.text("Derive"))::dhPrivateKey);
      return PASSED;
    }
    if (stanza.all("Reason").contains("invalid salt length")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> useLeastSalt(key(stanza.text("Verify"))));
      return PASSED;
    }
    if (stanza.find("Result").filter(result -> result.matches(".*(CTRL|INIT)_ERROR")).isPresent()) {
      return new LeftOut("settings that OpenSSL refuses before it starts, with no data to check");
    }
    OpenSslRsaCase rsaCase = OpenSslRsaCase.of(stanza, this::key);
    if (!rsaCase.hashName().matches("(?i)sha(1|224|256|384|512)")) {
      return new LeftOut("SHA-3 and truncated SHA-512, which Totient lacks");
    }
    rsaCase.check();
    return PASSED;
  }
}
