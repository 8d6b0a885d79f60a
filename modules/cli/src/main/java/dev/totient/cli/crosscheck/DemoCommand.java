package dev.totient.cli.crosscheck;

import dev.totient.cli.frame.SeedOption;
import dev.totient.cli.frame.Subcommand;
import dev.totient.crosscheck.Demo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code totient demo}. */
@Command(
    description = "Start here: a tour of powers, primes, RSA and Diffie-Hellman.",
    footer = {"  totient demo", "  totient demo --format html > tour.html"})
public final class DemoCommand extends Subcommand {
  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  protected void run() {
    Demo demo = Demo.run(seed.random(terminal()));
    show(demo.worksheet());
    if (demo.disagreements() > 0) {
      answerNo();
    }
  }
}
