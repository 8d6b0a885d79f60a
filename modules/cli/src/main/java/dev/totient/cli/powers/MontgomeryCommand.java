package dev.totient.cli.powers;

import dev.totient.textbook.powers.Montgomery;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient montgomery}. */
@Command(
    description = "Follow one multiplication, A*B mod M, by Montgomery's reduction.",
    footer = {"  totient montgomery 43 56 97 --radix 100"})
public final class MontgomeryCommand extends LessonCommand {
  @Parameters(index = "0", paramLabel = "A", description = "One factor.")
  private BigInteger a = BigInteger.ZERO;

  @Parameters(index = "1", paramLabel = "B", description = "The other.")
  private BigInteger b = BigInteger.ZERO;

  @Parameters(index = "2", paramLabel = "M", description = "The modulus, coprime to the radix.")
  private BigInteger modulus = BigInteger.ZERO;

  @Option(
      names = "--radix",
      paramLabel = "R",
      description = "A round number above M. The default is the next power of 2.")
  private @Nullable BigInteger radix;

  @Override
  protected void run() {

    show(
        (radix == null ? new Montgomery(modulus) : new Montgomery(modulus, radix)).worksheet(a, b));
  }
}
