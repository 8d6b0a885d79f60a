package dev.totient.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The ways to measure one {@link Cell}, each in a new JVM with this one's options. */
record Forks(Work work, int bits, Library library) {
  /** Milliseconds a call, warm, in the fastest of 12 spans of 0.1 s. Other load only adds time. */
  double fastest() throws RunnerException {
    return times(run(warm())).stream().min(Double::compare).orElseThrow();
  }

  /**
   * The mean milliseconds of so many calls, for work whose length depends on luck. Quicker calls
   * need more to warm up.
   */
  double mean(int calls) throws RunnerException {
    var options =
        options().mode(Mode.SingleShotTime).warmupIterations(library.isTotient() ? 60 : 20);
    return run(options.measurementIterations(calls)).getPrimaryResult().getScore();
  }

  /** The milliseconds of each of the first calls in a JVM. */
  List<Double> firstCalls(int calls) throws RunnerException {
    var options = options().mode(Mode.SingleShotTime).warmupIterations(0);
    return times(run(options.measurementIterations(calls)));
  }

  /** The bytes that a warm call allocates. */
  double allocation() throws RunnerException {
    var results = run(warm().addProfiler(GCProfiler.class)).getSecondaryResults();
    return Objects.requireNonNull(results.get("gc.alloc.rate.norm")).getScore();
  }

  private ChainedOptionsBuilder warm() {
    return options()
        .mode(Mode.AverageTime)
        .warmupIterations(1)
        .warmupTime(TimeValue.milliseconds(2500))
        .measurementIterations(bits > 8192 ? 3 : 12)
        .measurementTime(TimeValue.milliseconds(100));
  }

  private ChainedOptionsBuilder options() {
    return new OptionsBuilder()
        .include(Cell.class.getName())
        .param("work", work.name())
        .param("bits", Integer.toString(bits))
        .param("library", library.name())
        .jvmArgsAppend(library.jvmOptions().toArray(String[]::new))
        .forks(1)
        .timeUnit(TimeUnit.MILLISECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build()).runSingle();
  }

  private static List<Double> times(RunResult result) {
    List<Double> times = new ArrayList<>();
    for (BenchmarkResult fork : result.getBenchmarkResults()) {
      for (IterationResult iteration : fork.getIterationResults()) {
        times.add(iteration.getPrimaryResult().getScore());
      }
    }
    return times;
  }
}
