package dev.totient.cli.powers;

import dev.totient.cli.frame.Subcommand;
import picocli.CommandLine.Option;

/**
 * A command that always shows its working. Its neighbours need {@code --trace}, so it accepts that
 * too.
 */
abstract class LessonCommand extends Subcommand {
  @Option(names = "--trace", description = "Changes nothing: the working is always shown.")
  boolean trace;
}
