package dev.totient.rsa.internal;

import dev.totient.modpow.internal.Modulus;
import dev.totient.modpow.internal.Nat;
import dev.totient.rsa.RsaNumbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Simulates a hardware fault under the real private operation, for the lesson on that guard. */
public final class Glitch {
  private Glitch() {}

  /**
   * Runs {@link PrivateOperation} with one bit of the exponent for p flipped, so that the half
   * modulo p goes wrong and the half modulo q stays right.
   *
   * @throws IllegalStateException when the fault check notices
   */
  public static BigInteger decrypt(RsaNumbers key, BigInteger ciphertext, int bit) {
    List<Secrets.Factor> factors = new ArrayList<>();
    for (RsaNumbers.Factor factor : key.factors()) {
      BigInteger exponent = factors.isEmpty() ? factor.exponent().flipBit(bit) : factor.exponent();
      factors.add(
          new Secrets.Factor(
              new Modulus(Nat.fromBigInteger(factor.prime())),
              Nat.fromBigInteger(exponent),
              Nat.fromBigInteger(factor.coefficient())));
    }
    Modulus n = new Modulus(Nat.fromBigInteger(key.n()));
    Nat e = Nat.fromBigInteger(key.e());
    return PrivateOperation.apply(n, e, factors, Nat.fromBigInteger(ciphertext)).toBigInteger();
  }
}
