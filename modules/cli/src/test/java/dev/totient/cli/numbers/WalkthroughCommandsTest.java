package dev.totient.cli.numbers;

import static dev.totient.cli.Cli.totient;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.totient.cli.Cli;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkthroughCommandsTest {
  private static List<String> fields(JsonNode json, String... names) {
    return Stream.of(names).map(name -> json.get(name).textValue()).toList();
  }

  private static BigInteger number(JsonNode json, String name) {
    return new BigInteger(json.get(name).textValue());
  }

  @Test
  void theClassroomKeyGivesTheKnownValues() {
    JsonNode json =
        totient("rsa walkthrough --p 61 --q 53 --e 17 --message 65 --format json").ok().json();
    assertThat(fields(json, "n", "phi", "lambda", "dPhi", "dLambda", "ciphertext", "decrypted"))
        .containsExactly("3233", "3120", "780", "2753", "413", "2790", "65");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2753", "413"})
  void eitherPrivateExponentIsAcceptedAndBothAreShown(String d) {
    String out = totient("rsa walkthrough --trace --d " + d).ok().out().replaceAll("\\s+", " ");
    assertThat(out)
        .contains("your d " + d, "2753", "413", "Both are right", "2790^" + d + " mod 3233 = 65");
  }

  @Test
  void everyMessageOfATinyKeySurvivesTheWorking() {
    for (int m = 0; m < 15; m++) {
      JsonNode json =
          totient("rsa walkthrough --p 3 --q 5 --trace --format json --message " + m).ok().json();
      assertThat(number(json, "decrypted")).isEqualTo(m);
      assertThat(number(json, "ciphertext")).isEqualTo(m * m * m % 15);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 1001})
  void aDrawnKeyHasExactlyItsSize(int bits) {
    JsonNode json = totient("rsa walkthrough --seed 1 --format json --bits " + bits).json();
    assertThat(number(json, "n").bitLength()).isEqualTo(bits);
    assertThat(number(json, "ciphertext").modPow(number(json, "dPhi"), number(json, "n")))
        .isEqualTo(65);
  }

  @Test
  void aTextComesBackAndStaysText() {
    String text = "<b>é ^{x} {}";
    JsonNode json =
        new Cli().run("rsa", "walkthrough", "--message", text, "--format", "json").ok().json();
    assertThat(json.get("decryptedText").textValue()).isEqualTo(text);
    assertThat(json.get("ciphertext")).hasSize(13);
    assertThat(
            new Cli().run("rsa", "walkthrough", "--message", text, "--format", "html").ok().out())
        .contains("&lt;b&gt;", "^{x} {}");
    assertThat(
            totient("rsa walkthrough --text 7 --format json").ok().json().get("message").asText())
        .isEqualTo("55");
  }

  @Test
  void theClassroomExchangeGivesTheKnownValues() {
    JsonNode json =
        totient("dh exchange --p 23 --g 5 --a 6 --b 15 --trace --format json").ok().json();
    assertThat(fields(json, "alicePublic", "bobPublic", "secret")).containsExactly("8", "19", "2");
  }

  @Test
  void drawnValuesNeverFailInATinyGroup() {
    for (int seed = 0; seed < 15; seed++) {
      JsonNode json = totient("dh exchange --p 13 --g 2 --format json --seed " + seed).json();
      assertThat(number(json, "secret"))
          .isEqualTo(
              TWO.modPow(number(json, "a").multiply(number(json, "b")), BigInteger.valueOf(13)));
    }
  }

  @Test
  void aPrimePastedAsHexRowsIsPositiveAndSizesTheExponents() {
    BigInteger p = ONE.shiftLeft(160).subtract(BigInteger.valueOf(47));
    String rows = "FFFFFFFF FFFFFFFF FFFFFFFF\nFFFFFFFF FFFFFFD1";
    JsonNode json =
        new Cli()
            .run("dh", "exchange", "--p", "0x" + rows, "--g", "5", "--format", "json")
            .ok()
            .json();
    assertThat(number(json, "p")).isEqualTo(p);
    assertThat(number(json, "a")).isLessThan(p).isGreaterThan(ONE.shiftLeft(64));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rsa walkthrough --bits 2048", "dh exchange"})
  void fullSizeWorkingFitsATerminal(String line) {
    assertThat(totient(line + " --trace --seed 1").lines())
        .hasSizeBetween(100, 500)
        .allMatch(row -> row.length() <= 80);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rsa walkthrough --p 3 --q 11 --message 55 | must be below n = 33",
        "rsa walkthrough --p 3 --q 11 --message Hi | must be below n = 33",
        "rsa walkthrough --message -1 | negative",
        "rsa walkthrough --message 1.5 | --text",
        "rsa walkthrough --p 13 --q 9 | 9 is not prime",
        "rsa walkthrough --p 1 --q 7 | 1 is not prime",
        "rsa walkthrough --p 13 --q 13 | must differ",
        "rsa walkthrough --p 19 --q 31 --e 3 | φ(n) = 540, because gcd(e, φ) = 3 is not 1; e = 7",
        "rsa walkthrough --p 99989 --q 99991 --e 65537 --d 4232182107 | inverts e modulo n, not",
        "rsa walkthrough --bits 4 | from 16",
        "rsa walkthrough --p 13 | both --p and --q",
        "rsa walkthrough --bits 64 --p 13 | leave out",
        "dh exchange --p 21 --g 5 | not prime",
        "dh exchange --p 23 | both --p and --g",
        "dh exchange --p 23 --g 1 | from 2 to p",
        "dh exchange --p 23 --g 5 --b 0 | --b: A private value",
        "dh exchange --p 23 --g 5 --a 11 | --a: This private value makes the public value 1 or p",
        "dh exchange --p 13 --g 2 --a 3 --b 4 | secret is 1",
        "dh exchange --group ffdhe2048 --p 23 | not both",
        "dh exchange --group nope | ffdhe2048"
      })
  void refusesWithTheCause(String line, String cause) {
    assertThat(totient(line).refusal()).contains(cause);
  }
}
