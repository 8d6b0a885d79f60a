package dev.totient.cli.numbers;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Turns an algorithm's steps into progress, and keeps none of them. */
final class StepCounter implements Consumer<Object> {
  /** A step can be cheaper than reading the clock, so only one in so many is reported. */
  private static final int INTERVAL = 256;

  private final LongConsumer progress;
  private long count;

  StepCounter(LongConsumer progress) {
    this.progress = progress;
  }

  @Override
  public void accept(Object step) {
    if (++count % INTERVAL == 0) {
      progress.accept(count);
    }
  }
}
