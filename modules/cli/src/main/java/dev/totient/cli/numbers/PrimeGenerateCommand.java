package dev.totient.cli.numbers;

import dev.totient.cli.frame.Progress;
import dev.totient.cli.frame.ResultSheet;
import dev.totient.cli.frame.SeedOption;
import dev.totient.cli.frame.Subcommand;
import dev.totient.primes.PrimeGenerator;
import dev.totient.worksheet.Text;
import java.math.BigInteger;
import java.security.SecureRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code totient prime generate}. */
@Command(
    description = "Generate a random prime of an exact size.",
    footer = {"  totient prime generate --bits 256", "  totient prime generate --bits 64 --safe"})
public final class PrimeGenerateCommand extends Subcommand {
  @Option(names = "--bits", paramLabel = "N", description = "From 3 to 32768; the default is 2048.")
  private int bits = 2048;

  @Option(names = "--safe", description = "Make (p - 1)/2 prime too. This takes far longer.")
  private boolean safe;

  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  protected void run() {
    BigInteger prime = generate(seed.random(terminal()));
    show(
        ResultSheet.of(
            Text.of("A {} of {} bits", safe ? "safe prime" : "prime", bits), "p", prime));
  }

  private BigInteger generate(SecureRandom random) {
    try (Progress progress = terminal().progress("Candidates")) {
      return safe
          ? PrimeGenerator.generateSafe(bits, random, progress)
          : PrimeGenerator.generate(bits, random, progress);
    }
  }
}
