package dev.totient.attacks;

import static java.math.BigInteger.ONE;

import dev.totient.rsa.RsaNumbers;
import dev.totient.rsa.RsaPrivateKey;
import dev.totient.rsa.RsaPublicKey;
import dev.totient.worksheet.Table;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Trace;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Primes that lie close together fall to Fermat's factoring, however long they are. */
final class ClosePrimes {
  private static final int BUDGET = 2_000;

  /** One try: is a² − n a square? */
  record Try(BigInteger a, BigInteger excess, Optional<BigInteger> root) {}

  static final class Eve {
    private Eve() {}

    static Optional<BigInteger> factor(RsaPublicKey key, Consumer<Try> steps) {
      BigInteger a = key.n().sqrt();
      for (int i = 0; i < BUDGET; i++) {
        a = a.add(ONE);
        BigInteger excess = a.multiply(a).subtract(key.n());
        Optional<BigInteger> b = Roots.exact(excess, 2);
        steps.accept(new Try(a, excess, b));
        if (b.isPresent()) {
          return Optional.of(a.subtract(b.get()));
        }
      }
      return Optional.empty();
    }
  }

  private ClosePrimes() {}

  static Outcome teach(Lab lab) {
    RsaPublicKey weak = keyWithGap(lab, Lab.TOY_PRIME_BITS, 21).publicKey();
    Trace<Try, Optional<BigInteger>> tries = Trace.of(steps -> Eve.factor(weak, steps));
    lab.sheet
        .heading("The mistake")
        .prose("Bob draws p at random, and to save time looks for q just a little further on.")
        .value("n", weak.n())
        .heading("The break")
        .prose(
            "If a is midway between the primes and b is half their distance, then n = (a − b)(a + b)"
                + " = a^{2} − b^{2}. A small b puts a just above √n. So Eve counts up from there"
                + " until a^{2} − n is a square.")
        .table(
            new Table("a", Text.of("a^{2} − n"), "b")
                .rows(
                    tries,
                    t ->
                        List.of(
                            t.a(), t.excess(), t.root().<Object>map(Text::marked).orElse("–"))));
    boolean broken = lab.showDecryption(weak, tries.result());

    RsaPrivateKey large = keyWithGap(lab, Lab.SOUND_BITS / 2, 500);
    Trace<Try, Optional<BigInteger>> onLarge =
        Trace.of(steps -> Eve.factor(large.publicKey(), steps));
    lab.sheet
        .prose(
            "She needs about (p − q)^{2} / (8√n) tries, so length is no help. A {}-bit key whose"
                + " primes are as much as 2^{500} apart {} at try number {}.",
            large.publicKey().bits(),
            onLarge.result().isPresent() ? "fell" : "still stood",
            onLarge.count())
        .heading("The guard");

    RsaPrivateKey sound = lab.soundKey();
    List<RsaNumbers.Factor> primes = sound.revealNumbers().factors();
    BigInteger gap = primes.get(0).prime().subtract(primes.get(1).prime()).abs();
    boolean factored = Eve.factor(sound.publicKey(), step -> lab.tick()).isPresent();
    lab.sheet
        .prose(
            "RsaPrivateKey.generate draws the primes independently, and at 2048 bits insists on"
                + " |p − q| > 2^{924}. In a fresh key the distance has {} bits, which calls for about"
                + " 2^{} tries.",
            gap.bitLength(),
            gap.pow(2).divide(sound.publicKey().n().sqrt().shiftLeft(3)).bitLength())
        .prose(
            factored
                ? "Yet Eve factored it within {} tries."
                : "Eve's search ran out of its budget of {} tries.",
            BUDGET);
    boolean refused =
        lab.showRefusal(
            "Importing the long key from above", () -> RsaPrivateKey.of(large.revealNumbers()));
    return lab.conclude(
        broken && onLarge.result().isPresent(),
        refused && !factored && gap.bitLength() > 924,
        "The rule needs the primes, so it cannot be applied to somebody else's public key. And"
            + " independent primes all but never break it: it is there to catch a faulty generator.");
  }

  private static RsaPrivateKey keyWithGap(Lab lab, int primeBits, int gapBits) {
    BigInteger p = ToyPrimes.random(primeBits, lab.random);
    return RsaPrivateKey.toyFromPrimes(p, ToyPrimes.after(p.add(ONE.shiftLeft(gapBits))), Lab.E);
  }
}
