package dev.totient.cli.labs;

import static dev.totient.cli.Cli.totient;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class AttackCommandTest {
  @Test
  void withoutANameItListsTheLessons() {
    assertThat(totient("attack --format json").ok().json().get("attacks").findValuesAsText("name"))
        .containsExactly(
            "small-modulus",
            "close-primes",
            "smooth-prime",
            "shared-prime",
            "small-d",
            "small-e",
            "common-modulus",
            "malleability",
            "crt-fault",
            "padding-oracle",
            "power-trace",
            "man-in-the-middle",
            "small-subgroup",
            "smooth-order");
  }

  @Test
  void aLessonReportsBothVerdicts() {
    JsonNode json = totient("attack power-trace --format json").ok().json();
    assertThat(json.get("attack").textValue()).isEqualTo("power-trace");
    assertThat(json.get("broken").booleanValue()).isTrue();
    assertThat(json.get("guardHeld").booleanValue()).isTrue();
  }

  @Test
  void anUnknownNameIsAnsweredWithTheChoices() {
    assertThat(totient("attack wiener").refusal()).contains("small-d", "smooth-order");
  }
}
