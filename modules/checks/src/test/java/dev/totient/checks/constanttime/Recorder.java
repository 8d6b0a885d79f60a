package dev.totient.checks.constanttime;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Receives every event that the instrumented code reports, and compares runs.
 *
 * <p>A run has up to some hundred million events, too many to store. They are folded into a running
 * hash, and the first run keeps one byte for each: the sum of a byte of the hash so far and the
 * event's outermost bytes. A later run compares as it goes, so it notices a difference while the
 * guilty line is still on the stack. One that the sum misses shows through the hash, nearly always
 * at the next event. The whole hashes are compared at the end.
 *
 * <p>The methods are public only because instrumented classes in other packages call them.
 */
public final class Recorder {
  /** What an event records. */
  enum Kind {
    METHOD_ENTRY,
    BRANCH,
    ARRAY_INDEX,
    ALLOCATION_SIZE,
    DIVISION_OPERAND,
    JDK_ARGUMENT,
    DISCLOSURE
  }

  /** The first event of a run that the first run did not have. The stack is innermost first. */
  record Parting(Kind kind, long value, long event, List<StackTraceElement> stack) {}

  private enum Mode {
    OFF,
    WRITING,
    COMPARING
  }

  private static Mode mode = Mode.OFF;
  private static byte[] marks = new byte[1 << 20];
  private static long hash;
  private static int events;
  private static long firstHash;
  private static int firstEvents;
  private static Parting parting;

  private Recorder() {}

  /** Records the run that later ones are compared with, and returns its number of events. */
  static int recordFirst(Runnable run) {
    follow(run, Mode.WRITING);
    firstHash = hash;
    firstEvents = events;
    return events;
  }

  static Optional<Parting> compare(Runnable run) {
    follow(run, Mode.COMPARING);
    if (parting == null && (events != firstEvents || hash != firstHash)) {
      parting = new Parting(Kind.METHOD_ENTRY, 0, events, List.of());
    }
    return Optional.ofNullable(parting);
  }

  private static void follow(Runnable run, Mode newMode) {
    hash = 0;
    events = 0;
    parting = null;
    mode = newMode;
    try {
      run.run();
    } finally {
      mode = Mode.OFF;
    }
  }

  /** An event. The site is a number for the instruction, whose low three bits are the kind. */
  public static void value(long value, int site) {
    if (mode == Mode.OFF) {
      return;
    }
    byte mark = (byte) ((hash >>> 56) + (site >>> 3) + value + (value >>> 56));
    long mixed = (hash + site) * 0x9E3779B97F4A7C15L + value;
    hash = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    if (mode == Mode.WRITING) {
      if (events == marks.length) {
        marks = Arrays.copyOf(marks, Math.multiplyExact(2, events));
      }
      marks[events] = mark;
    } else if (events == firstEvents || marks[events] != mark) {
      part(value, site);
    }
    events++;
  }

  public static void value(int value, int site) {
    value((long) value, site);
  }

  public static void value(double value, int site) {
    value(Double.doubleToRawLongBits(value), site);
  }

  public static void value(float value, int site) {
    value((double) value, site);
  }

  public static void length(Object array, int site) {
    value(array == null ? -1 : java.lang.reflect.Array.getLength(array), site);
  }

  public static void equal(int a, int b, int site) {
    value(a == b ? 1 : 0, site);
  }

  public static void less(int a, int b, int site) {
    value(a < b ? 1 : 0, site);
  }

  public static void greater(int a, int b, int site) {
    value(a > b ? 1 : 0, site);
  }

  public static void same(Object a, Object b, int site) {
    value(a == b ? 1 : 0, site);
  }

  private static void part(long value, int site) {
    mode = Mode.OFF;
    List<StackTraceElement> stack =
        Arrays.stream(new Throwable().getStackTrace())
            .filter(frame -> InstrumentingLoader.isInstrumented(frame.getClassName()))
            .toList();
    parting = new Parting(Kind.values()[site & 7], value, events, stack);
  }
}
