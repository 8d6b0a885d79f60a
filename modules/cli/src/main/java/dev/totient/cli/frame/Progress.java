package dev.totient.cli.frame;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only if the work proves long, and leaves no trace when closed. */
public final class Progress implements LongConsumer, AutoCloseable {
  private static final int WIDTH = 78;
  private static final long PATIENCE_NANOS = 300_000_000;

  private final String task;
  private final long total;
  private final @Nullable Consumer<String> screen;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private boolean closed;

  /** Without a screen, nothing is ever drawn. A negative total is unknown. */
  Progress(String task, long total, @Nullable Consumer<String> screen) {
    this.task = task;
    this.total = total;
    this.screen = screen;
  }

  /** Notes how many steps have been done in all. Any thread may call this. */
  @Override
  public void accept(long done) {
    if (screen != null && System.nanoTime() - start > PATIENCE_NANOS) {
      bar().stepTo(done);
    }
  }

  private synchronized ProgressBar bar() {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .startsFrom(0, Duration.ofNanos(System.nanoTime() - start))
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    return bar;
  }

  private synchronized void draw(String line) {
    if (screen != null && !closed) {
      screen.accept("\r" + line);
    }
  }

  @Override
  public void close() {
    ProgressBar shown;
    synchronized (this) {
      shown = bar;
      if (shown != null) {
        draw(" ".repeat(WIDTH) + "\r");
      }
      closed = true;
    }
    if (shown != null) {
      shown.close();
    }
  }
}
