package dev.totient.timing;

/** What a measurement found. No verdict says "secure": a smaller leak can always be hiding. */
public sealed interface LeakVerdict {
  /** Above this |t|, chance is an unlikely explanation. */
  double SUSPECT_T = 4.5;

  /** Above this |t|, chance is no explanation. */
  double LEAK_T = 10;

  /** The time depends on the secret. */
  record Leak() implements LeakVerdict {}

  /** Measure again with more samples: a real leak's t grows as their square root. */
  record Suspect() implements LeakVerdict {}

  /**
   * The classes could not be told apart.
   *
   * @param resolutionNanos an estimate of the least delay that, added to every sample of one class,
   *     would have been noticed nine times in ten; never below 1
   */
  record NoLeakSeen(double resolutionNanos) implements LeakVerdict {}
}
