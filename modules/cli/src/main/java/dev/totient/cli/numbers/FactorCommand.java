package dev.totient.cli.numbers;

import static java.math.BigInteger.ZERO;

import dev.totient.cli.frame.Progress;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.textbook.numbers.FactoringMethod;
import dev.totient.textbook.numbers.Factorization;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient factor}. */
@Command(
    description = "List a number's prime factors, in ascending order and with repeats.",
    footer = {"  totient factor 2^64+1", "  totient factor 8051 --method rho --trace"})
public final class FactorCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "N", description = "A positive number.")
  private BigInteger n = ZERO;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "trial-division, rho, or combined (the default): divisors to 1000, then rho.")
  private FactoringMethod method = FactoringMethod.COMBINED;

  @Mixin private final TraceOptions trace = new TraceOptions();

  @Override
  protected void run() {
    show(trace.isOn() ? method.worksheet(n) : factorsAlone(), trace.allSteps());
  }

  private Worksheet factorsAlone() {
    try (Progress progress = terminal().progress("Steps")) {
      Factorization factors = method.factor(n, new StepCounter(progress));
      return new Worksheet(Text.of("Factoring {}", n))
          .value("factors", factors.text())
          .field("factors", factors.primes())
          .brief(Text.join(" ", factors.primes()));
    }
  }
}
