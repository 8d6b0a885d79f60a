package dev.totient.benchmarks;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs the benchmarks and prints Markdown tables. The property {@code benchmark.only} lists what to
 * run: {@code ratios}, {@code scaling}, {@code costs}, or single rows such as {@code sign:2048}.
 */
public final class Report {
  private static final String RATIOS =
      "modpow:1024,modpow:2048,modpow:4096,sign:2048,sign:3072,sign:4096,verify:2048,"
          + "rsa_keygen:2048,confirm_prime:2048,dh_keygen:2048,dh_agree:2048";
  private static final String SCALING = "modpow:4096,modpow:8192,modpow:16384";

  /** The libraries take turns, so that a slow spell of the machine does not fall on one alone. */
  private static final int ROUNDS = 2;

  private static final int KEYS_A_ROUND = 100;
  private static final int FIRST_CALLS = 1000;

  private Report() {}

  /** Takes no arguments; options for the measured JVMs are given to this one. */
  public static void main(String[] arguments) throws RunnerException {
    System.out.println("Java " + Runtime.version() + " on " + System.getProperty("os.arch"));
    String only = System.getProperty("benchmark.only", "ratios");
    if (only.equals("costs")) {
      printCosts();
      return;
    }
    StringJoiner header = new StringJoiner(" | ", "| Work | Peer, ms | ", " |");
    for (Library library : Library.values()) {
      header.add(library.title());
    }
    System.out.println(header + "\n" + "| --- ".repeat(2 + Library.values().length) + "|");
    for (String row : only.replace("ratios", RATIOS).replace("scaling", SCALING).split(",", -1)) {
      String[] parts = row.split(":", 2);
      Work work = Work.valueOf(parts[0].toUpperCase(Locale.ROOT));
      int bits = parts.length > 1 ? Integer.parseInt(parts[1]) : 2048;
      System.out.println(row(work, bits, measure(work, bits)));
    }
  }

  private static Map<Library, Double> measure(Work work, int bits) throws RunnerException {
    Map<Library, Double> times = new EnumMap<>(Library.class);
    for (int round = 0; round < ROUNDS; round++) {
      for (Library library : Library.values()) {
        if (work.isOfferedBy(library)) {
          measure(new Forks(work, bits, library), times);
        }
      }
    }
    return times;
  }

  private static void measure(Forks forks, Map<Library, Double> times) throws RunnerException {
    try {
      if (forks.work() == Work.RSA_KEYGEN) {
        times.merge(forks.library(), forks.mean(KEYS_A_ROUND) / ROUNDS, Double::sum);
      } else {
        times.merge(forks.library(), forks.fastest(), Math::min);
      }
    } catch (RunnerException failure) {
      if (forks.library() != Library.CORRETTO) {
        throw failure;
      }
      System.err.println("Corretto's native code does not run here.");
    }
  }

  /** The peer's time, and then each library's time as a multiple of it. */
  static String row(Work work, int bits, Map<Library, Double> times) {
    double peer = Objects.requireNonNull(times.get(work.peer()));
    StringJoiner row = new StringJoiner(" | ", "| ", " |");
    row.add(work.title() + ", " + bits).add(String.format(Locale.ROOT, "%.3g", peer));
    for (Library library : Library.values()) {
      Double time = times.get(library);
      String ratio = time == null ? "" : String.format(Locale.ROOT, "%.2f", time / peer);
      row.add(library == work.peer() ? "peer" : ratio);
    }
    return row.toString();
  }

  private static void printCosts() throws RunnerException {
    System.out.println(
        "| ModPow, 2048 | Call 1, ms | Calls 1 to 10 | 1 to 100 | 1 to 1000 | Warm, KiB a call |");
    System.out.println("| --- ".repeat(6) + "|");
    for (Library library : List.of(Library.TOTIENT, Library.TOTIENT_SCALAR, Library.JDK)) {
      Forks forks = new Forks(Work.MODPOW, 2048, library);
      List<Double> times = forks.firstCalls(FIRST_CALLS);
      StringJoiner row = new StringJoiner(" | ", "| ", " |").add(library.title());
      for (int calls = 1; calls <= FIRST_CALLS; calls *= 10) {
        row.add(Long.toString(Math.round(times.stream().limit(calls).reduce(0.0, Double::sum))));
      }
      System.out.println(row.add(Long.toString(Math.round(forks.allocation() / 1024))));
    }
  }
}
