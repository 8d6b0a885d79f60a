package dev.totient.cli.powers;

import static dev.totient.cli.Cli.totient;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.totient.cli.Cli;
import dev.totient.modpow.internal.Exponentiation;
import dev.totient.modpow.internal.Nat;
import dev.totient.modpow.internal.RecordingRing;
import dev.totient.textbook.powers.ModularPower;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModPowCommandTest {
  private static final String LONG = "3^1290 5^880 2^2048-1557";

  private static JsonNode row(JsonNode comparison, String method) {
    for (JsonNode row : comparison.get("methods")) {
      if (row.get("method").asText().equals(method)) {
        return row;
      }
    }
    throw new AssertionError("There is no row for " + method);
  }

  @Test
  void printsTheResultAlone() {
    assertThat(totient("modpow 4 13 497").ok().out()).isEqualTo("445\n");
    assertThat(totient("modpow 4 13 497 --format json").ok().json())
        .hasToString("{\"result\":\"445\"}");
    assertThat(totient("modpow 4 13 497 --format html").ok().out())
        .contains("4<sup>13</sup>", "445");
  }

  @ParameterizedTest
  @EnumSource(ModPowCommand.Method.class)
  void everyMethodAgreesAtTheEdgesWithAndWithoutATrace(ModPowCommand.Method method) {
    List<String> cases =
        List.of("1 0 1=0", "5 0 7=1", "5 1 7=5", "-3 3 10=3", "3 -1 7=5", "-3 -5 7=4", "2 -5 1=0");
    for (String known : cases) {
      String[] sides = known.split("=");
      String line = "modpow " + sides[0] + " --method " + method;
      assertThat(totient(line).ok().lines()).as(line).containsExactly(sides[1]);
      assertThat(totient(line + " --trace --format json").ok().json().get("result").textValue())
          .as(line)
          .isEqualTo(sides[1]);
    }
  }

  @Test
  void aTraceAloneIsRightToLeftWithTheInvariantOnEachRow() {
    assertThat(totient("modpow 4 13 497 --trace").ok().out())
        .contains("right-to-left", "a^r ≡ result · b^s (mod m)")
        .containsSubsequence("1 · 4^13", "4 · 16^6", "4 · 256^3", "30 · 429^1", "30 · 429 ≡ 445");
  }

  @Test
  void theLinearMethodShowsEachProductBeforeItIsReduced() {
    assertThat(totient("modpow 4 13 497 --method linear --trace").out())
        .containsSubsequence("256 · 4 = 1024", " 30\n", "484 · 4 = 1936", " 445\n");
  }

  @Test
  void theDirectMethodShowsTheWholePowerWithItsSign() {
    assertThat(totient("modpow 4 13 497 --method direct --trace").out()).contains("= 67108864");
    assertThat(totient("modpow -3 3 10 --method direct --trace").out())
        .contains("(-3)^3 = -27", "-27 = -3 · 10 + 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--trace",
        "--compare",
        "--trace --method recursive",
        "--trace --method sliding-window",
        "--trace --method ladder",
        "--trace --method constant-time"
      })
  void longNumbersStayReadableInAnAsciiTerminal(String options) {
    Cli.Result result = new Cli().ascii().line("modpow " + LONG + " " + options).ok();
    assertThat(result.out()).isASCII().doesNotContain("<U+");
    assertThat(result.lines()).hasSizeLessThan(170).allMatch(line -> line.length() <= 80);
  }

  @Test
  void allStepsShowsWhatATraceLeavesOut() {
    String line = "modpow 3 1000 7 --method linear";
    assertThat(totient(line + " --trace").out()).contains("976 steps left out");
    assertThat(totient(line + " --all-steps").lines())
        .filteredOn(row -> row.matches(" +[0-9]+ .* [1-6]"))
        .hasSize(1000);
  }

  @Test
  void theComparisonCountsAndSaysWhatLeaks() {
    JsonNode json = totient("modpow 4 15 497 --compare --format json").ok().json();
    assertThat(json.get("agree").booleanValue()).isTrue();
    assertThat(row(json, "left-to-right").get("squarings").intValue()).isEqualTo(3);
    assertThat(row(json, "linear").get("multiplications").intValue()).isEqualTo(14);
    assertThat(row(json, "direct").get("largestBits").intValue()).isEqualTo(31);
    assertThat(json.get("methods").findValuesAsText("leaksExponent"))
        .containsExactly("yes", "yes", "yes", "yes", "yes", "no", "partly", "no", "no");
  }

  @Test
  void theComparisonShowsAMethodOverItsBudgetAsSuch() {
    JsonNode json = totient("modpow 321 123456789 54321 --compare --format json").ok().json();
    assertThat(json.get("result").textValue()).isEqualTo("37488");
    assertThat(row(json, "direct").get("overBudget").booleanValue()).isTrue();
    assertThat(row(json, "linear").get("overBudget").booleanValue()).isTrue();
    assertThat(row(json, "ladder").get("result").textValue()).isEqualTo("37488");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 24, 25, 101, 601, 3501})
  void theReplayOfTheCoreCountsWhatTheCoreDoes(int bits) {
    BigInteger e = new BigInteger(bits, new Random(bits)).setBit(bits - 1);
    String real =
        RecordingRing.operationsOf(
            Nat.ONE, Nat.fromBigInteger(e), Nat.fromBigInteger(BigInteger.valueOf(497)));
    JsonNode json =
        totient("modpow 4 " + e + " 497 --method constant-time --trace --format json").json();
    assertThat(json.get("squarings").intValue()).isEqualTo(real.replace("M", "").length());
    assertThat(json.get("multiplications").intValue()).isEqualTo(real.replace("S", "").length());
  }

  @Test
  void theReplayOfTheCoreUsesTheCoresWindows() {
    for (int bits = 1; bits <= 8192; bits++) {
      BigInteger exponent = BigInteger.ONE.shiftLeft(bits - 1);
      assertThat(new ModularPower(BigInteger.TEN, exponent, BigInteger.TEN).usualWidth())
          .isEqualTo(Exponentiation.windowBits(bits));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 -1 4                             | common factor 2
          2 -1 4 --trace                     | common factor 2
          2 3 0                              | modulus must be positive
          2 3 -5 --method ladder             | modulus must be positive
          2 3 2^32768 --method ladder        | limit is 32,768
          2 3                                | a base, an exponent and a modulus
          2 10^18 7 --method linear          | Use right-to-left
          2 10^18 7 --method direct          | Use right-to-left
          2 3 5 --method window --width 0    | from 1 to 12
          2 3 5 --compare --width 99         | from 1 to 12
          2 3 5 --width 3                    | --method window
          2 3 5 --compare --trace            | leave out
          2 3 5 --method fastest             | sliding-window
          """)
  void unusableInputIsRefusedWithItsCause(String arguments, String cause) {
    assertThat(totient("modpow " + arguments).refusal()).contains(cause);
  }
}
