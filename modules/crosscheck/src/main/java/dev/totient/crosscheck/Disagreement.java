package dev.totient.crosscheck;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A question to which two answers differed. Numbers are in decimal and bytes in hex. Of a key given
 * to {@link Crosscheck#withKey}, only the public half is ever among the inputs, but an answer may
 * be its signature or decryption of a test value.
 *
 * @param area where it arose
 * @param question what was asked
 * @param inputs the values it was asked about, by name
 * @param answers the answers, by who gave them
 * @param casesToRepeat the fewest random cases with which the same seed meets it again
 */
public record Disagreement(
    Area area,
    String question,
    Map<String, String> inputs,
    Map<String, String> answers,
    int casesToRepeat) {
  /** Copies the maps, keeping their order. */
  public Disagreement {
    inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
  }
}
