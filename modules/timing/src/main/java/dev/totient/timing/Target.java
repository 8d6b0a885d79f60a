package dev.totient.timing;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.function.Function;

/** The ready-made experiments. Those that do the same job get the same kinds of secret. */
public enum Target {
  /** The textbook's left-to-right method. */
  SQUARE_MULTIPLY(
      PowerExperiments::squareMultiply,
      "The textbook's square and multiply, at 1024 bits. It squares for every bit of the exponent"
          + " but multiplies only for a one.",
      PowerExperiments.SECRETS),
  /** The JDK's {@code BigInteger.modPow}. */
  BIGINTEGER(
      PowerExperiments::bigInteger,
      "The JDK's BigInteger.modPow, at 1024 bits. Its sliding window skips the multiplications for"
          + " runs of zeros, and it does not claim to be constant-time.",
      PowerExperiments.SECRETS),
  /** Totient's {@code ModPow.modPow} on bytes. */
  MODPOW(
      PowerExperiments::modPow,
      "Totient's ModPow.modPow on bytes, at 1024 bits, with its set-up. It multiplies after every"
          + " window, even one of zeros, and reads its whole table each time.",
      PowerExperiments.SECRETS),
  /** Totient's RSA private operation. */
  RSA_DECRYPT(
      RsaExperiments::totient,
      "Totient's RawRsa.decrypt with one 2048-bit key: blinding, the CRT and the fault check.",
      RsaExperiments.PLAINTEXTS),
  /** Totient's OAEP decoding, without the RSA operation. */
  OAEP_DECODE(
      RsaExperiments::oaepDecoding,
      "Totient's OAEP decoding of a 256-byte block with SHA-256, without the RSA operation, whose"
          + " noise would hide a small difference.",
      RsaExperiments.BLOCKS),
  /** Totient's Diffie–Hellman agreement. */
  DH_AGREE(
      DhExperiments::totient,
      "Totient's DhPrivateKey.agree in ffdhe2048, with one peer.",
      DhExperiments.SECRETS),
  /** Bouncy Castle's RSA private operation. */
  BC_RSA(
      RsaExperiments::bouncyCastle,
      "Bouncy Castle's RSABlindedEngine with one 2048-bit key. It blinds the ciphertext and calls"
          + " BigInteger.modPow.",
      RsaExperiments.PLAINTEXTS),
  /** Bouncy Castle's Diffie–Hellman agreement. */
  BC_DH(
      DhExperiments::bouncyCastle,
      "Bouncy Castle's DHBasicAgreement in ffdhe2048, with one peer. It blinds the exponent and"
          + " calls BigInteger.modPow.",
      DhExperiments.SECRETS);

  @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
  private final Function<SecureRandom, Experiment<?>> setUp;

  private final String description;

  Target(Function<SecureRandom, Experiment<?>> setUp, String operation, String secrets) {
    this.setUp = setUp;
    this.description = operation + " " + secrets;
  }

  /** Draws the keys and public values, and returns the experiment on them. */
  public Experiment<?> experiment(SecureRandom random) {
    return setUp.apply(random);
  }

  /** A paragraph on what is timed and how the two classes differ. */
  public String description() {
    return description;
  }

  /** The name on the command line, such as {@code square-multiply}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
