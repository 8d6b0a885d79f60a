package dev.totient.checks.vectors;

import static dev.totient.checks.vectors.Conformance.NO_CASE;
import static dev.totient.checks.vectors.Conformance.PASSED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.totient.rsa.Hash;
import dev.totient.rsa.Pkcs1Signature;
import dev.totient.rsa.Pss;
import dev.totient.rsa.RsaPrivateKey;
import dev.totient.rsa.RsaPublicKey;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bouncycastle.crypto.prng.FixedSecureRandom;
import org.junit.jupiter.api.Test;

class NistVectorsTest {
  /** The files state each number once, for all the cases that follow it. */
  private final Map<String, BigInteger> current = new HashMap<>();

  private final Map<BigInteger, RsaPrivateKey> keysByModulus = new HashMap<>();

  @Test
  void pkcs1SignaturesMatch() throws IOException {
    run(
        "nist/SigGen15_186-2.txt",
        250,
        stanza -> {
          Pkcs1Signature scheme = Pkcs1Signature.of(Hash.named(stanza.text("SHAAlg")));
          byte[] message = stanza.bytes("Msg");
          assertThat(scheme.sign(privateKey(), message)).isEqualTo(stanza.bytes("S"));
          assertThat(scheme.verify(publicKey(), message, stanza.bytes("S"))).isTrue();
        });
  }

  @Test
  void pssSignaturesMatchGivenTheSalt() throws IOException {
    run(
        "nist/SigGenPSS_186-2.txt",
        250,
        stanza -> {
          byte[] salt = stanza.bytes("SaltVal");
          Pss pss = Pss.of(Hash.named(stanza.text("SHAAlg"))).withSaltLength(salt.length);
          byte[] message = stanza.bytes("Msg");
          assertThat(pss.sign(privateKey(), message, new FixedSecureRandom(salt)))
              .isEqualTo(stanza.bytes("S"));
          assertThat(pss.verify(publicKey(), message, stanza.bytes("S"))).isTrue();
        });
  }

  @Test
  void pkcs1VerdictsMatch() throws IOException {
    run(
        "nist/SigVer15_186-3.rsp",
        270,
        stanza -> {
          Pkcs1Signature scheme = Pkcs1Signature.of(Hash.named(stanza.text("SHAAlg")));
          assertThat(scheme.verify(publicKey(), stanza.bytes("Msg"), stanza.bytes("S")))
              .isEqualTo(stanza.text("Result").equals("P"));
        });
  }

  private void run(String file, int expectedCases, Consumer<Stanza> check) throws IOException {
    Conformance.run(
        file,
        expectedCases,
        stanza -> {
          Stream.of("n", "e", "d")
              .filter(stanza::has)
              .forEach(name -> current.put(name, stanza.number(name)));
          if (!stanza.has("Msg")) {
            return NO_CASE;
          }
          check.accept(stanza);
          return PASSED;
        });
  }

  private RsaPublicKey publicKey() {
    return RsaPublicKey.toy(current.get("n"), current.get("e"));
  }

  private RsaPrivateKey privateKey() {
    return keysByModulus.computeIfAbsent(
        current.get("n"), n -> RsaPrivateKey.toy(n, current.get("e"), current.get("d")));
  }
}
