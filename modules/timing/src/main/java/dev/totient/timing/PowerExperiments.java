package dev.totient.timing;

import dev.totient.modpow.ModPow;
import dev.totient.textbook.powers.Monoid;
import dev.totient.textbook.powers.Powering;
import java.math.BigInteger;
import java.security.SecureRandom;

/** Three ways to raise one base to a secret exponent. */
final class PowerExperiments {
  static final String SECRETS =
      "The fixed exponent is 1000…0001 in binary; the others are random and just as long.";

  private static final int BYTES = 128;

  private PowerExperiments() {}

  static Experiment<?> squareMultiply(SecureRandom random) {
    Monoid<BigInteger> residues = Monoid.modulo(new BigInteger(1, modulus(random)));
    BigInteger base = new BigInteger(1, base(random));
    return Experiment.of(
        new byte[BYTES],
        PowerExperiments::exponent,
        exponent -> Powering.leftToRight(residues, base, exponent, step -> {}));
  }

  static Experiment<?> bigInteger(SecureRandom random) {
    BigInteger modulus = new BigInteger(1, modulus(random));
    BigInteger base = new BigInteger(1, base(random));
    return Experiment.of(
        new byte[BYTES], PowerExperiments::exponent, exponent -> base.modPow(exponent, modulus));
  }

  static Experiment<?> modPow(SecureRandom random) {
    byte[] modulus = modulus(random);
    byte[] base = base(random);
    return Experiment.of(
        new byte[BYTES],
        PowerExperiments::withBothEndsSet,
        exponent -> ModPow.modPow(base, exponent, modulus));
  }

  /** Every exponent has its top bit set, since the length of a secret is public. */
  static BigInteger exponent(byte[] secret) {
    return new BigInteger(1, withBothEndsSet(secret));
  }

  private static byte[] modulus(SecureRandom random) {
    byte[] bytes = new byte[BYTES];
    random.nextBytes(bytes);
    return withBothEndsSet(bytes);
  }

  private static byte[] base(SecureRandom random) {
    byte[] bytes = modulus(random);
    bytes[0] &= 0x7f;
    return bytes;
  }

  private static byte[] withBothEndsSet(byte[] bytes) {
    bytes[0] |= (byte) 0x80;
    bytes[bytes.length - 1] |= 1;
    return bytes;
  }
}
