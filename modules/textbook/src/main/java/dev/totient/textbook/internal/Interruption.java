package dev.totient.textbook.internal;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a long loop. */
public final class Interruption {
  private Interruption() {}

  /** Throws {@link CancellationException} if the thread is interrupted. Its flag stays set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The calculation was interrupted.");
    }
  }
}
