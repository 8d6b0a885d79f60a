package dev.totient.checks.vectors;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.totient.keys.KeyFile;
import dev.totient.keys.KeyFormat;
import dev.totient.keys.StoredKey;
import dev.totient.keys.StoredKey.Kind;
import dev.totient.rsa.Hash;
import dev.totient.rsa.RsaNumbers;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Key files as OpenSSL, BoringSSL, OpenSSH and the JOSE RFCs publish them. */
@Tag("any-kernel")
class KeyFileVectorsTest {
  private static final List<String> FOLDERS =
      List.of("boringssl/keys", "openssl/keys", "openssl/dhparams", "openssh/keys", "jose");

  /** A password, a licence, a signed message, fingerprints, and a key's numbers in hex. */
  private static final String NOT_A_KEY = "pw|COPYING|.*\\.(jwsc|fp|thp|param\\.[npq])";

  private static String text(String name) throws IOException {
    return Files.readString(Vectors.path(name)).strip();
  }

  private static StoredKey open(Path file) throws IOException {
    return KeyFile.read(file, text("openssh/keys/pw")::toCharArray).key();
  }

  @Test
  void everyKeyFileOpensAndNoOtherFileDoes() throws IOException {
    Map<Kind, Integer> opened = new TreeMap<>();
    int others = 0;
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.list(Vectors.path(folder))) {
        for (Path file : files.sorted().toList()) {
          if (file.getFileName().toString().matches(NOT_A_KEY)) {
            assertThatIllegalArgumentException().as("%s", file).isThrownBy(() -> open(file));
            others++;
          } else {
            opened.merge(open(file).kind(), 1, Integer::sum);
          }
        }
      }
    }
    System.out.printf(
        "Key files: %d opened %s; %d others were refused, as they hold no key.%n",
        opened.values().stream().mapToInt(Integer::intValue).sum(), opened, others);
    assertThat(opened).containsKeys(Kind.RSA_PRIVATE, Kind.RSA_PUBLIC, Kind.DH_PARAMETERS);
  }

  @ParameterizedTest
  @CsvSource({"rsa_1, rsa_1", "rsa_1_pw, rsa_1", "rsa_n, rsa_1", "rsa_n_pw, rsa_1", "rsa_2, rsa_2"})
  void openSshKeysHaveTheirPublishedPrimesAndFingerprints(String name, String published)
      throws IOException {
    StoredKey key = open(Vectors.path("openssh/keys/" + name));
    String prefix = "openssh/keys/" + published;
    assertThat(key.rsaPrivateKey().revealNumbers().factors())
        .extracting(RsaNumbers.Factor::prime)
        .containsExactly(
            new BigInteger(text(prefix + ".param.p"), 16),
            new BigInteger(text(prefix + ".param.q"), 16));
    String blob = KeyFormat.OPENSSH.toText(key.publicPart()).strip().split(" ")[1];
    assertThat(Hash.SHA256.digest(Base64.getDecoder().decode(blob)))
        .isEqualTo(Base64.getDecoder().decode(text(prefix + ".fp").replace("SHA256:", "")));
  }

  @Test
  void ourJwkGivesTheThumbprintOfRfc7638() throws IOException {
    String[] parts = KeyFormat.JWK.toText(open(Vectors.path("jose/rfc7638_3.1.jwk"))).split("\"");
    String canonical = "{\"e\":\"%s\",\"kty\":\"RSA\",\"n\":\"%s\"}".formatted(parts[11], parts[7]);
    assertThat(Hash.SHA256.digest(canonical.getBytes(US_ASCII)))
        .isEqualTo(Base64.getUrlDecoder().decode(text("jose/rfc7638_3.1.thp")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pkcs3-5-1024", "x942-0-1024"})
  void aGroupIsWrittenBackByteForByte(String name) throws IOException {
    Path pem = Vectors.path("openssl/dhparams/" + name + ".pem");
    Path der = Vectors.path("openssl/dhparams/" + name + ".der");
    assertThat(KeyFormat.DH_PARAMETERS.toDer(open(der))).isEqualTo(Files.readAllBytes(der));
    assertThat(KeyFormat.DH_PARAMETERS.toText(open(pem))).isEqualTo(Files.readString(pem));
  }
}
