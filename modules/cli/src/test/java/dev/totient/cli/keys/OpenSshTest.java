package dev.totient.cli.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real {@code ssh-keygen} as the other party, in both directions. */
class OpenSshTest extends Scratch {
  private static final String KEYGEN = "ssh-keygen -q -t rsa -b 1024 -C alice -f id ";

  @BeforeEach
  void needSshKeygen() {
    assumeInstalled("ssh-keygen");
  }

  private String publicLine(String file) {
    return totient("key convert --to openssh --public " + file).ok().out().strip();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-N ''",
        "-N sesame -a 2",
        "-N sesame -a 1 -Z aes128-cbc",
        "-N sesame -a 1 -Z aes256-gcm@openssh.com",
        "-N sesame -a 1 -Z chacha20-poly1305@openssh.com",
        "-N sesame -m PEM",
        "-N sesame -m PKCS8"
      })
  void itsPrivateKeysOpenAndMatchTheirPublicLines(String options) throws Exception {
    run(KEYGEN + options);
    write("password", "sesame\n");
    assertThat(publicLine("id --password-file password") + " alice\n")
        .isEqualTo(new String(read("id.pub"), UTF_8));
    if (options.contains("sesame")) {
      assertThat(totient("key show id --password-file message").refusal())
          .contains("password is wrong");
    }
  }

  @Test
  void itsPublicFormsAllGiveOneKey() throws Exception {
    run(KEYGEN + "-N ''");
    run("ssh-keygen -q -s id -I alice id.pub");
    write("rfc4716", run("ssh-keygen -e -f id.pub"));
    for (String file : List.of("id.pub", "id-cert.pub", "rfc4716")) {
      assertThat(totient("key convert --to spki " + file).ok().out())
          .isEqualTo(text("ssh-keygen -e -m PKCS8 -f id.pub"));
    }
  }

  @Test
  void itReadsOurKeysAndRecoversTheSameNumbers() throws Exception {
    totient("key convert key --to openssh --out id").ok();
    assertThat(text("ssh-keygen -y -f id").strip()).isEqualTo(publicLine("public"));
    run("ssh-keygen -p -N '' -m PKCS8 -f id");
    String base64 = new String(read("id"), UTF_8).replaceAll("-----.*", "");
    assertThat(Base64.getMimeDecoder().decode(base64)).isEqualTo(read("key"));
  }

  @ParameterizedTest
  @CsvSource({"ed25519, an Ed25519 key", "ecdsa, (EC) key"})
  void itsOtherAlgorithmsAreNamedWithoutAskingForAPassword(String type, String words)
      throws Exception {
    run("ssh-keygen -q -N sesame -a 1 -f id -t " + type);
    assertThat(totient("key show id").refusal()).contains(words);
    assertThat(totient("key show id.pub").refusal()).contains(words);
  }
}
