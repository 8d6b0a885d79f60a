package dev.totient.cli.numbers;

import static java.math.BigInteger.ZERO;

import dev.totient.cli.frame.ResultSheet;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.textbook.numbers.InverseMethod;
import dev.totient.worksheet.Text;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient inverse}. */
@Command(
    description = "Find the x with A * x = 1 (mod M).",
    footer = {"  totient inverse 17 3120 --trace", "  totient inverse 3 7 --method fermat --trace"})
public final class InverseCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "The number to invert.")
  private BigInteger a = ZERO;

  @Parameters(index = "1", paramLabel = "M", description = "The modulus.")
  private BigInteger m = ZERO;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "euclid (the default), fermat (M must be prime) or euler (M is factored).")
  private InverseMethod method = InverseMethod.EUCLID;

  @Mixin private final TraceOptions trace = new TraceOptions();

  @Override
  protected void run() {
    if (trace.isOn()) {
      show(method.worksheet(a, m), trace.allSteps());
    } else {
      show(
          ResultSheet.of(
              Text.of("The inverse of {} modulo {}", a, m), "inverse", method.invert(a, m)));
    }
  }
}
