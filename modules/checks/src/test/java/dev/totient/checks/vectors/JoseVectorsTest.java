package dev.totient.checks.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.totient.keys.KeyFile;
import dev.totient.rsa.Pkcs1Signature;
import dev.totient.rsa.RsaPrivateKey;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class JoseVectorsTest {
  @Test
  void theSignatureOfRfc7515Matches() throws IOException {
    RsaPrivateKey key = KeyFile.read(Vectors.path("jose/rfc7515_A.2.jwk")).rsaPrivateKey();
    String token = Files.readString(Vectors.path("jose/rfc7515_A.2.jwsc")).strip();
    int lastDot = token.lastIndexOf('.');
    byte[] signed = token.substring(0, lastDot).getBytes(UTF_8);
    byte[] signature = Base64.getUrlDecoder().decode(token.substring(lastDot + 1));

    assertThat(Pkcs1Signature.sha256().sign(key, signed)).isEqualTo(signature);
    assertThat(Pkcs1Signature.sha256().verify(key.publicKey(), signed, signature)).isTrue();
    System.out.println("jose/rfc7515_A.2.jwsc: 1 case ran, 0 left out");
  }
}
