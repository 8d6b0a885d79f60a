package dev.totient.cli.numbers;

import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.totient.cli.frame.ResultSheet;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.textbook.numbers.Digits;
import dev.totient.worksheet.Text;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient digits}. */
@Command(
    description = "Write a number in any base, or count Kummer's carries.",
    footer = {
      "  totient digits 3849 --base 3 --trace",
      "  totient digits 10 --choose 3 --base 2 --trace"
    })
public final class DigitsCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "N", description = "A natural number.")
  private BigInteger n = ZERO;

  @Option(names = "--base", paramLabel = "B", description = "2 (the default) or more.")
  private BigInteger base = TWO;

  @Option(
      names = "--choose",
      paramLabel = "K",
      description = "Instead, count how many times the prime B divides the binomial C(N, K).")
  private @Nullable BigInteger k;

  @Mixin private final TraceOptions trace = new TraceOptions();

  @Override
  protected void run() {
    if (trace.isOn()) {
      show(
          k == null ? Digits.worksheet(n, base) : Digits.carriesWorksheet(n, k, base),
          trace.allSteps());
    } else if (k == null) {
      List<BigInteger> digits = Digits.byRemainders(n, base, step -> {});
      String spelt = Digits.spell(digits, base);
      show(
          ResultSheet.of(Text.of("{} in base {}", n, base), "digits", spelt)
              .field("digits", digits));
    } else {
      BigInteger carries = BigInteger.valueOf(Digits.carries(n, k, base, column -> {}));
      show(ResultSheet.of(Text.of("The power of {} in C({}, {})", base, n, k), "carries", carries));
    }
  }
}
