package dev.totient.cli.numbers;

import static java.math.BigInteger.ZERO;

import dev.totient.cli.frame.Progress;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.textbook.numbers.DiscreteLog;
import dev.totient.textbook.numbers.DiscreteLogMethod;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient dlog}. */
@Command(
    description = "Find the least x with G^x = Y (mod P). If there is none, say so and exit 1.",
    footer = {
      "  totient dlog 5 8 23 --method baby-step-giant-step --trace",
      "  totient dlog 6 7531 8101 --trace"
    })
public final class DlogCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "G", description = "The base.")
  private BigInteger g = ZERO;

  @Parameters(index = "1", paramLabel = "Y", description = "The power.")
  private BigInteger y = ZERO;

  @Parameters(index = "2", paramLabel = "P", description = "A prime, or any modulus coprime to G.")
  private BigInteger p = ZERO;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "pohlig-hellman (the default) or baby-step-giant-step.")
  private DiscreteLogMethod method = DiscreteLogMethod.POHLIG_HELLMAN;

  @Mixin private final TraceOptions trace = new TraceOptions();

  @Override
  protected void run() {
    DiscreteLog log = new DiscreteLog(g, y, p);
    Worksheet sheet = new Worksheet(Text.of("Solving {}^{x} ≡ {} (mod {})", g, y, p));
    Optional<BigInteger> x = trace.isOn() ? addWorking(sheet, log) : search(log);
    Object answer = x.isPresent() ? x.get() : "none";
    sheet.value("x", answer, x.isPresent() ? "the least exponent" : "").field("result", x);
    show(trace.isOn() ? sheet : sheet.brief(answer), trace.allSteps());
    if (x.isEmpty()) {
      answerNo();
    }
  }

  private Optional<BigInteger> addWorking(Worksheet sheet, DiscreteLog log) {
    sheet.prose("Here g = {} and y = {}.", log.g(), log.y());
    return log.addWorking(sheet, method);
  }

  private Optional<BigInteger> search(DiscreteLog log) {
    try (Progress progress = terminal().progress("Steps")) {
      return log.solve(method, new StepCounter(progress));
    }
  }
}
