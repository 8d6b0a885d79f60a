package dev.totient.benchmarks;

import java.security.GeneralSecurityException;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: a piece of work, at a size, in a library. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls prepare.
public class Cell {
  @Param public Work work;
  @Param public Library library;

  @Param("2048")
  public int bits;

  private Callable<Object> operation;

  /** Makes the keys and inputs. */
  @Setup
  public void prepare() throws GeneralSecurityException {
    operation = work.prepare(library, bits);
  }

  /** Does the work once. */
  @Benchmark
  public Object run() throws Exception {
    return operation.call();
  }
}
