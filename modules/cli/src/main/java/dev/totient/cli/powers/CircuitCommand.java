package dev.totient.cli.powers;

import dev.totient.textbook.powers.PowerCircuit;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code totient circuit}. */
@Command(
    description = "Run A^X mod N as a reversible circuit, and factor N from its period.",
    footer = {"  totient circuit 7 3 15"})
public final class CircuitCommand extends LessonCommand {
  @Parameters(index = "0", paramLabel = "A", description = "The base, coprime to N.")
  private BigInteger base = BigInteger.ZERO;

  @Parameters(index = "1", paramLabel = "X", description = "The exponent, from 0 to 2^24-1.")
  private BigInteger exponent = BigInteger.ZERO;

  @Parameters(index = "2", paramLabel = "N", description = "The modulus, from 2 to 4095.")
  private BigInteger modulus = BigInteger.ZERO;

  @Override
  protected void run() {
    show(PowerCircuit.worksheet(base, exponent, modulus));
  }
}
