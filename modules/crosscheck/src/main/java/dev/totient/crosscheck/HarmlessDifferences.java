package dev.totient.crosscheck;

import java.util.List;

/** Where two correct libraries part ways, for the learner who compares them by hand. */
final class HarmlessDifferences {
  private HarmlessDifferences() {}

  static List<String> in(Area area) {
    return switch (area) {
      case MODPOW ->
          List.of(
              "ModPow: Bouncy Castle has none of its own. It calls BigInteger.modPow, so that is"
                  + " the peer here.");
      case PRIMES ->
          List.of(
              "Primes: Bouncy Castle's Primes.hasAnySmallFactors(7) is true, because 7 divides 7."
                  + " It is a sieve for large candidates, not a verdict.");
      case RSA ->
          List.of(
              "RSA: d may invert e modulo φ(n), as in most textbooks, or modulo λ(n), as in both"
                  + " libraries. For n = 3233 and e = 17 that is 2753 or 413, and either works.",
              "RSA: Bouncy Castle's raw decryption drops leading zero bytes, where Totient keeps"
                  + " the length of n. By default it also refuses any n with a factor up to 743, and"
                  + " so classroom keys.");
      case OAEP ->
          List.of(
              "OAEP: the name OAEPWithSHA-256AndMGF1Padding means MGF1 with SHA-256 in Bouncy"
                  + " Castle, but with SHA-1 in the JDK. Name both hashes, and they agree.");
      case PSS ->
          List.of(
              "PSS: the salt is random, so two signatures of one message differ. Here every"
                  + " library gets the same salt.");
      case PKCS1 ->
          List.of(
              "PKCS#1 v1.5: for bad padding Totient by default returns a made-up message, where"
                  + " the others throw; its form that throws is the one compared. The JDK"
                  + " draws its random filler its own way, so those ciphertexts are only"
                  + " decrypted, not matched.");
      case DH ->
          List.of(
              "DH: Bouncy Castle's DHBasicAgreement returns a number, which has no leading zero"
                  + " bytes; Totient's secret is always as long as p. Both refuse a public value"
                  + " of 1 or p − 1 and a secret of 1, which toy groups often produce; Totient"
                  + " refuses a secret of p − 1 too.");
    };
  }
}
