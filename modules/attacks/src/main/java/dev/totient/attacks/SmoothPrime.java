package dev.totient.attacks;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import dev.totient.primes.PrimeGenerator;
import dev.totient.rsa.RsaPrivateKey;
import dev.totient.rsa.RsaPublicKey;
import dev.totient.textbook.numbers.FactoringMethod;
import dev.totient.worksheet.Table;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Trace;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A prime p for which p − 1 has only small factors falls to Pollard's p − 1 method. */
final class SmoothPrime {
  private static final int BUDGET = 2_000;

  /** power = 2^(k!) mod n, and the gcd of n with one less than that. */
  record Step(int k, BigInteger power, BigInteger gcd) {}

  static final class Eve {
    private Eve() {}

    static Optional<BigInteger> factor(RsaPublicKey key, Consumer<Step> steps) {
      BigInteger power = TWO;
      for (int k = 2; k <= BUDGET; k++) {
        power = power.modPow(BigInteger.valueOf(k), key.n());
        BigInteger gcd = power.subtract(ONE).gcd(key.n());
        steps.accept(new Step(k, power, gcd));
        if (!gcd.equals(ONE)) {
          return gcd.equals(key.n()) ? Optional.empty() : Optional.of(gcd);
        }
      }
      return Optional.empty();
    }
  }

  private SmoothPrime() {}

  static Outcome teach(Lab lab) {
    BigInteger p = ToyPrimes.smooth(Lab.TOY_PRIME_BITS, lab.random);
    // Were q − 1 smooth too, both primes could appear at the same step, and the gcd would be n.
    BigInteger q = PrimeGenerator.generateSafe(Lab.TOY_PRIME_BITS, lab.random);
    RsaPublicKey weak = RsaPrivateKey.toyFromPrimes(p, q, Lab.E).publicKey();
    Trace<Step, Optional<BigInteger>> search = Trace.of(steps -> Eve.factor(weak, steps));
    lab.sheet
        .heading("The mistake")
        .prose(
            "Bob builds p by multiplying small primes and adding 1. So p − 1 is smooth: it has no"
                + " large factor.")
        .value(
            "p − 1", FactoringMethod.COMBINED.factor(p.subtract(ONE), step -> {}).text(), "secret")
        .value("n", weak.n())
        .heading("The break")
        .prose(
            "By Fermat's little theorem, 2 to any multiple of p − 1 is 1 modulo p. Eve does not know"
                + " p − 1. But no prime is repeated in it, so k! is a multiple of it once k reaches its"
                + " largest. She raises 2 to the powers 2, 3, 4, … in turn, and watches for p in a gcd.")
        .table(
            new Table("k", Text.of("x = 2^{k!} mod n"), "gcd(x − 1, n)")
                .rows(search, step -> List.of(step.k(), step.power(), step.gcd())));
    boolean broken = lab.showDecryption(weak, search.result());

    boolean factored = Eve.factor(lab.soundKey().publicKey(), step -> lab.tick()).isPresent();
    lab.sheet
        .heading("The guard")
        .prose(
            "RsaPrivateKey.generate draws each prime at random, 1024 bits long. The largest factor of"
                + " such a p − 1 usually has some 600 bits, and k must reach it.")
        .prose(
            factored
                ? "Yet Eve factored a fresh key before k = {}."
                : "On a fresh key, Eve's search ran out of its budget at k = {}.",
            BUDGET);
    return lab.conclude(
        broken,
        !factored,
        "Totient never looks at the factors of p − 1, in its own keys or in imported ones. It relies"
            + " on the odds, and a search that ran out of budget is no proof about this key.");
  }
}
