package dev.totient.cli.crosscheck;

import static dev.totient.cli.Cli.totient;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.totient.cli.Cli;
import dev.totient.keys.KeyFormat;
import dev.totient.keys.StoredKey;
import dev.totient.rsa.RsaPrivateKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrosscheckCommandTest {
  @TempDir Path folder;

  @Test
  void countsAreJsonNumbersThatGrowWithTheCases() {
    JsonNode few = totient("crosscheck --only primes --cases 0 --format json").ok().json();
    JsonNode more = totient("crosscheck --only PRIMES --cases 3 --format json").ok().json();
    assertThat(more.get("cases").intValue()).isEqualTo(few.get("cases").intValue() + 3);
    assertThat(more.get("disagreements").numberValue()).isEqualTo(0);
    assertThat(more.get("areas").findValuesAsText("area")).containsExactly("primes");
  }

  @Test
  void aUsersKeyIsCheckedInTheAreasThatUseOne() throws IOException {
    write("key.pem", 640);
    JsonNode report =
        new Cli().in(folder).line("crosscheck --key key.pem --cases 1 --format json").ok().json();
    assertThat(report.get("areas").findValuesAsText("area"))
        .containsExactly("rsa", "oaep", "pss", "pkcs1");
    assertThat(report.at("/areas/1/leftOut").toString()).contains("too small for SHA-512");
  }

  @Test
  void aDisagreementExitsWith1AndItsCommandRepeatsIt() throws IOException {
    write("Bob's key.pem", 768);
    Cli cli = new Cli().in(folder);
    Security.insertProviderAt(new WrongSha224(), 1);
    try {
      Cli.Result result =
          cli.run("crosscheck", "--key", "Bob's key.pem", "--only", "pkcs1", "--seed", "7");
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out())
          .contains("Disagreement in pkcs1", "SHA-224")
          .contains("totient crosscheck --only pkcs1 --seed 7 --cases 0 --key 'Bob'\\''s key.pem'");
      String[] again = {
        "crosscheck", "--only", "pkcs1", "--seed", "7", "--cases", "0", "--key", "Bob's key.pem"
      };
      assertThat(cli.run(again).status()).isEqualTo(1);
    } finally {
      Security.removeProvider("WrongSha224");
    }
  }

  @Test
  void unusableInputIsRefusedWithItsCause() throws IOException {
    RsaPrivateKey tiny = write("tiny.pem", 64);
    Files.writeString(
        folder.resolve("public.pem"), KeyFormat.SPKI.toText(StoredKey.of(tiny.publicKey())));
    Cli cli = new Cli().in(folder);
    assertThat(cli.line("crosscheck --cases -1").refusal()).contains("0 or more");
    assertThat(cli.line("crosscheck --only ecdsa").refusal()).contains("ecdsa", "modpow");
    assertThat(cli.line("crosscheck --key public.pem").refusal()).contains("private key");
    assertThat(cli.line("crosscheck --key tiny.pem --only dh").refusal()).contains("drop --key");
    assertThat(cli.line("crosscheck --key tiny.pem --only pss").refusal()).contains("too small");
  }

  private RsaPrivateKey write(String name, int bits) throws IOException {
    RsaPrivateKey key = RsaPrivateKey.generateToy(bits, new SecureRandom());
    Files.writeString(folder.resolve(name), KeyFormat.PKCS8.toText(StoredKey.of(key)));
    return key;
  }

  /** Totient takes its hashes from the JVM's providers; Bouncy Castle has its own. */
  private static final class WrongSha224 extends Provider {
    WrongSha224() {
      super("WrongSha224", "1", "Answers with SHA-512/224");
      putService(
          new Service(this, "MessageDigest", "SHA-224", "", null, null) {
            @Override
            public Object newInstance(Object parameter) throws NoSuchAlgorithmException {
              return MessageDigest.getInstance("SHA-512/224");
            }
          });
    }
  }
}
