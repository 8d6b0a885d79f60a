package dev.totient.cli.powers;

import dev.totient.cli.frame.ResultSheet;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.textbook.internal.Wording;
import dev.totient.textbook.powers.Recurrence;
import dev.totient.worksheet.Text;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient recurrence}. */
@Command(
    description = "Find a far term of a linear recurrence, by a power of its companion matrix.",
    footer = {
      "  totient recurrence fibonacci 10^18 10^9+7",
      "  totient recurrence perrin 271441 271441",
      "  totient recurrence 2,1 10 --initial 0,1 --trace"
    })
public final class RecurrenceCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "RULE",
      description = "fibonacci, perrin, or c1,c2,... for x(n) = c1*x(n-1) + c2*x(n-2) + ...")
  private String rule = "";

  @Parameters(index = "1", paramLabel = "N", description = "Which term, counting from 0.")
  private BigInteger n = BigInteger.ZERO;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "M",
      description = "The modulus. Without one, the term is exact.")
  private @Nullable BigInteger modulus;

  @Option(
      names = "--initial",
      paramLabel = "TERMS",
      description = "x(0),x(1),...: one for each coefficient. A named rule has its own.")
  private @Nullable String initial;

  @Mixin private final TraceOptions trace = new TraceOptions();

  @Override
  protected void run() {
    Recurrence recurrence = recurrence();
    Optional<BigInteger> m = Optional.ofNullable(modulus);
    if (trace.isOn()) {
      show(
          m.isPresent() ? recurrence.worksheet(n, m.get()) : recurrence.worksheet(n),
          trace.allSteps());
      return;
    }
    BigInteger term = m.isPresent() ? recurrence.term(n, m.get()) : recurrence.term(n);
    show(ResultSheet.of(Text.of("Term {} of {}{}", n, rule, Wording.modulo(m)), "result", term));
  }

  private Recurrence recurrence() {
    Recurrence named =
        switch (rule.strip().toLowerCase(Locale.ROOT)) {
          case "fibonacci" -> Recurrence.FIBONACCI;
          case "perrin" -> Recurrence.PERRIN;
          default -> null;
        };
    if (initial != null) {
      return new Recurrence(
          named == null ? NumberLists.list(rule) : named.coefficients(), NumberLists.list(initial));
    }
    if (named == null) {
      throw new IllegalArgumentException(
          "Name fibonacci or perrin, or give coefficients with their first terms, as in: totient"
              + " recurrence 2,1 10 --initial 0,1");
    }
    return named;
  }
}
