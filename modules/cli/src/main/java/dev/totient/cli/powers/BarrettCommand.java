package dev.totient.cli.powers;

import dev.totient.textbook.powers.Barrett;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code totient barrett}. */
@Command(
    description = "Follow one multiplication, A*B mod M, by Barrett's reduction.",
    footer = {"  totient barrett 43 56 97"})
public final class BarrettCommand extends LessonCommand {
  @Parameters(index = "0", paramLabel = "A", description = "One factor.")
  private BigInteger a = BigInteger.ZERO;

  @Parameters(index = "1", paramLabel = "B", description = "The other.")
  private BigInteger b = BigInteger.ZERO;

  @Parameters(index = "2", paramLabel = "M", description = "The modulus.")
  private BigInteger modulus = BigInteger.ZERO;

  @Override
  protected void run() {
    show(new Barrett(modulus).worksheet(a, b));
  }
}
