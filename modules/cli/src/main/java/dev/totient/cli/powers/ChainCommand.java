package dev.totient.cli.powers;

import dev.totient.textbook.powers.AdditionChain;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code totient chain}. */
@Command(
    description = "Find the fewest multiplications that give x^N, beside the binary method's.",
    footer = {"  totient chain 15"})
public final class ChainCommand extends LessonCommand {
  @Parameters(
      index = "0",
      paramLabel = "N",
      description = "The exponent. The search gives up after 100 million sums.")
  private BigInteger n = BigInteger.ZERO;

  @Override
  protected void run() {
    show(AdditionChain.worksheet(n));
  }
}
