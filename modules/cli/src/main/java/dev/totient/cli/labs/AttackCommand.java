package dev.totient.cli.labs;

import dev.totient.attacks.Attack;
import dev.totient.attacks.Outcome;
import dev.totient.cli.frame.Progress;
import dev.totient.cli.frame.SeedOption;
import dev.totient.cli.frame.Subcommand;
import dev.totient.worksheet.Table;
import dev.totient.worksheet.Worksheet;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient attack}. */
@Command(
    description =
        "Break a weak toy key that the lesson makes itself, then watch the guard hold. Exit 1 if"
            + " either does not happen.",
    footer = {"  totient attack", "  totient attack power-trace"})
public final class AttackCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "The lesson; without one, the list.")
  private @Nullable Attack attack;

  @Option(names = "--all-steps", description = "Leave no step out of a long table.")
  private boolean allSteps;

  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  protected void run() {
    if (attack == null) {
      show(list());
      return;
    }
    Outcome outcome = teach(attack, seed.random(terminal()));
    show(outcome.worksheet(), allSteps);
    if (!outcome.broken() || !outcome.guardHeld()) {
      answerNo();
    }
  }

  private Outcome teach(Attack lesson, SecureRandom random) {
    try (Progress progress = terminal().progress("Steps")) {
      return lesson.run(random, progress);
    }
  }

  private static Worksheet list() {
    Table table = new Table("name", "the mistake", "the guard");
    List<Map<String, Object>> entries = new ArrayList<>();
    for (Attack each : Attack.values()) {
      table.row(each, each.mistake(), each.guard());
      entries.add(Worksheet.object("name", each, "mistake", each.mistake(), "guard", each.guard()));
    }
    return new Worksheet("Attack lessons")
        .table(table)
        .prose("Run one with: totient attack NAME")
        .field("attacks", entries);
  }
}
