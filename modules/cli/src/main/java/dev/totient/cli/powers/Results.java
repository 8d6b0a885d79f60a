package dev.totient.cli.powers;

import dev.totient.modpow.ModPow;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.Optional;

/** What the exponentiation commands have in common. */
final class Results {
  private Results() {}

  /** A worksheet without working: {@code shown} for people, and {@code field} for programs. */
  static Worksheet alone(Text question, Object shown, Object field) {
    return new Worksheet(question).value("result", shown).field("result", field).brief(shown);
  }

  static Text modulo(Optional<BigInteger> modulus) {
    return modulus.map(m -> Text.of(" mod {}", m)).orElse(Text.of(""));
  }

  static BigInteger checkedModulus(BigInteger modulus) {
    if (modulus.bitLength() > ModPow.MAX_MODULUS_BITS) {
      throw new IllegalArgumentException(
          "The modulus has %d bits; the limit is %d bits."
              .formatted(modulus.bitLength(), ModPow.MAX_MODULUS_BITS));
    }
    return modulus;
  }
}
