package dev.totient.cli.frame;

import picocli.CommandLine.Option;

/** The options of a command that can show its working. */
public final class TraceOptions {
  @Option(names = "--trace", description = "Show the working, with long traces abridged.")
  private boolean trace;

  @Option(names = "--all-steps", description = "Show the working, leaving no step out.")
  private boolean allSteps;

  /** Whether either option was given. */
  public boolean isOn() {
    return trace || allSteps;
  }

  /** Whether long traces are to be shown whole. */
  public boolean allSteps() {
    return allSteps;
  }
}
