package dev.totient.cli.numbers;

import dev.totient.cli.frame.Answer;
import dev.totient.primes.Verdict;
import dev.totient.textbook.numbers.Primality;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The core's verdict on a number, or a classroom test's, in the one form that is printed. */
record Tested(
    BigInteger n, String verdict, Optional<BigInteger> witness, Optional<BigInteger> factor) {
  static Tested of(BigInteger n, Verdict verdict) {
    if (verdict instanceof Verdict.Factor found) {
      return new Tested(n, "composite", Optional.empty(), Optional.of(found.factor()));
    } else if (verdict instanceof Verdict.Witness found) {
      return new Tested(n, "composite", Optional.of(found.base()), Optional.empty());
    }
    return notComposite(
        n, verdict instanceof Verdict.Prime, verdict instanceof Verdict.ProbablePrime);
  }

  static Tested of(BigInteger n, Primality finding) {
    if (finding instanceof Primality.Composite found) {
      return new Tested(n, "composite", found.witness(), found.factor());
    }
    return notComposite(
        n, finding instanceof Primality.Prime, finding instanceof Primality.ProbablePrime);
  }

  private static Tested notComposite(BigInteger n, boolean proved, boolean probable) {
    String verdict = proved ? "prime" : probable ? "probable-prime" : "neither";
    return new Tested(n, verdict, Optional.empty(), Optional.empty());
  }

  Answer answer() {
    List<String> proofs = new ArrayList<>();
    witness.ifPresent(base -> proofs.add("witness " + base));
    factor.ifPresent(divisor -> proofs.add("factor " + divisor));
    return new Answer(
        n + ": " + verdict + (proofs.isEmpty() ? "" : " (" + String.join(", ", proofs) + ")"),
        Worksheet.object("n", n, "verdict", verdict, "witness", witness, "factor", factor));
  }
}
