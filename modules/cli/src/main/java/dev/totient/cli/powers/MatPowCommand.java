package dev.totient.cli.powers;

import dev.totient.cli.frame.ResultSheet;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.textbook.internal.Wording;
import dev.totient.textbook.powers.Matrix;
import dev.totient.worksheet.Text;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code totient matpow}. */
@Command(
    description = "Raise a square matrix to a power, by repeated squaring.",
    footer = {
      "  totient matpow '1 1; 1 0' 10 --trace",
      "  totient matpow '[[1,1],[1,0]]' 1000 10^9+7"
    })
public final class MatPowCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "MATRIX",
      description = "In quotes: rows parted by semicolons, entries by spaces or commas.")
  private String entries = "";

  @Parameters(index = "1", paramLabel = "E", description = "The exponent, 0 or more.")
  private BigInteger exponent = BigInteger.ZERO;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "M",
      description = "The modulus. Without one, the power is exact.")
  private @Nullable BigInteger modulus;

  @Mixin private final TraceOptions trace = new TraceOptions();

  @Override
  protected void run() {
    Matrix matrix = new Matrix(NumberLists.matrix(entries));
    Optional<BigInteger> m = Optional.ofNullable(modulus);
    if (trace.isOn()) {
      show(
          m.isPresent() ? matrix.worksheet(exponent, m.get()) : matrix.worksheet(exponent),
          trace.allSteps());
      return;
    }
    Matrix power =
        m.isPresent()
            ? matrix.power(exponent, m.get(), step -> {})
            : matrix.power(exponent, step -> {});
    Text question = Text.of("{}^{}{}", Text.matrix(matrix.rows()), exponent, Wording.modulo(m));
    show(
        ResultSheet.of(question, "result", Text.matrix(power.rows()))
            .field("result", power.rows()));
  }
}
