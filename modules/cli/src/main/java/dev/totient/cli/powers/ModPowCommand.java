package dev.totient.cli.powers;

import dev.totient.cli.frame.Answer;
import dev.totient.cli.frame.ResultSheet;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.modpow.ModPow;
import dev.totient.textbook.internal.Wording;
import dev.totient.textbook.powers.ModularPower;
import dev.totient.textbook.powers.PowerMethod;
import dev.totient.worksheet.Format;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient modpow}. */
@Command(
    description = "Compute B^E mod M, by the constant-time core or a classroom method.",
    footer = {
      "  totient modpow 4 13 497",
      "  totient modpow 4 13 497 --trace",
      "  totient modpow 2 3007 101 --method window --width 6 --trace",
      "  totient modpow 321 12345 54321 --compare",
      "  echo '4 13 497' | totient modpow --batch -"
    })
public final class ModPowCommand extends Subcommand {
  /** The classroom methods, and the core's. */
  enum Method {
    DIRECT,
    LINEAR,
    RIGHT_TO_LEFT,
    LEFT_TO_RIGHT,
    RECURSIVE,
    WINDOW,
    SLIDING_WINDOW,
    LADDER,
    CONSTANT_TIME;

    PowerMethod classroom() {
      return PowerMethod.valueOf(name());
    }

    @Override
    public String toString() {
      return Wording.typed(this);
    }
  }

  @Parameters(index = "0", arity = "0..1", paramLabel = "B", description = "The base.")
  private @Nullable BigInteger base;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "E",
      description = "The exponent. A negative one raises the inverse of B.")
  private @Nullable BigInteger exponent;

  @Parameters(index = "2", arity = "0..1", paramLabel = "M", description = "The modulus.")
  private @Nullable BigInteger modulus;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "direct, linear, right-to-left, left-to-right, recursive, window, sliding-window, ladder"
              + " or constant-time. The default is constant-time, or right-to-left with --trace.")
  private @Nullable Method method;

  @Option(
      names = "--width",
      paramLabel = "D",
      description = "Bits in a window, from 1 to 12. The default grows with E, from 2 to 6.")
  private @Nullable Integer width;

  @Option(names = "--compare", description = "Run every method, and count its operations.")
  private boolean compare;

  @Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "Read one B E M a line, and print one result a line; - is standard input.")
  private @Nullable Path batch;

  @Mixin private final TraceOptions trace = new TraceOptions();

  @Override
  protected void run() throws IOException {
    checkOptions();
    if (batch != null) {
      List<String> columns = List.of("base", "exponent", "modulus");
      showBatch(
          "Modular powers", batch, columns, row -> answer(row.get(0), row.get(1), row.get(2)));
      return;
    }
    if (base == null || exponent == null || modulus == null) {
      throw new IllegalArgumentException(
          "Give a base, an exponent and a modulus, as in: totient modpow 4 13 497");
    }
    if (compare || trace.isOn()) {
      show(lesson(new ModularPower(base, exponent, modulus)), trace.allSteps());
      return;
    }
    BigInteger result = power(base, exponent, modulus);
    if (format() == Format.TEXT) {
      // The commonest call of all, so it loads nothing more.
      terminal().println(result.toString());
    } else {
      Text power = Text.of("{}^{} mod {}", base, exponent, modulus);
      show(ResultSheet.of(power, "result", result));
    }
  }

  private Answer answer(BigInteger b, BigInteger e, BigInteger m) {
    BigInteger result = power(b, e, m);
    return new Answer(
        result.toString(),
        Worksheet.object("base", b, "exponent", e, "modulus", m, "result", result));
  }

  private void checkOptions() {
    if (batch != null && (base != null || compare || trace.isOn())) {
      throw new IllegalArgumentException(
          "--batch prints only the results for its file; leave out B E M, --trace and --compare.");
    }
    if (compare && (method != null || trace.isOn())) {
      throw new IllegalArgumentException(
          "--compare runs every method without its steps; leave out --method and --trace.");
    }
    if (width != null && !compare && method != Method.WINDOW && method != Method.SLIDING_WINDOW) {
      throw new IllegalArgumentException(
          "--width needs --method window, --method sliding-window or --compare.");
    }
  }

  private BigInteger power(BigInteger b, BigInteger e, BigInteger m) {
    if (method == null || method == Method.CONSTANT_TIME) {
      return ModPow.modPow(b, e, m);
    }
    ModularPower problem = new ModularPower(b, e, m);
    return problem.run(method.classroom(), widthFor(problem), step -> {}).result();
  }

  private Worksheet lesson(ModularPower problem) {
    if (compare) {
      return problem.comparisonWorksheet(widthFor(problem), byTheCore(problem));
    }
    if (method == Method.CONSTANT_TIME) {
      return problem.constantTimeWorksheet(byTheCore(problem));
    }
    PowerMethod chosen = method == null ? PowerMethod.RIGHT_TO_LEFT : method.classroom();
    return problem.worksheet(chosen, widthFor(problem));
  }

  private static BigInteger byTheCore(ModularPower problem) {
    return ModPow.modPow(problem.base(), problem.exponent(), problem.modulus());
  }

  private int widthFor(ModularPower problem) {
    return width == null ? problem.usualWidth() : width;
  }
}
