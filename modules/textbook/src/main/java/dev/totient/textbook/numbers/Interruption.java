package dev.totient.textbook.numbers;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a long loop that has no budget of its own to check. */
final class Interruption {
  private Interruption() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The calculation was interrupted.");
    }
  }
}
