package dev.totient.crosscheck;

import dev.totient.rsa.RsaPrivateKey;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the same inputs through Totient and Bouncy Castle, and the paddings through the JDK too.
 *
 * <pre>{@code
 * Report report = Crosscheck.withSeed(1).only(Set.of(Area.OAEP)).run();
 * System.out.println(report.worksheet());
 * }</pre>
 *
 * <p>Each area runs its edge cases and then random ones. A case depends only on the seed, its area
 * and its number, so it can be repeated without the others. Instances are immutable. Nothing here
 * is constant-time: a key given to it passes through {@code BigInteger}.
 */
public final class Crosscheck {
  /** The random cases in each area, unless {@link #withCases} says otherwise. */
  public static final int DEFAULT_CASES = 25;

  private final long seed;
  private final int cases;
  private final Set<Area> areas;
  private final @Nullable RsaPrivateKey key;

  private Crosscheck(long seed, int cases, Set<Area> areas, @Nullable RsaPrivateKey key) {
    this.seed = seed;
    this.cases = cases;
    this.areas = areas;
    this.key = key;
  }

  /** A check of all areas, with inputs and keys drawn from this seed. */
  public static Crosscheck withSeed(long seed) {
    return new Crosscheck(seed, DEFAULT_CASES, EnumSet.allOf(Area.class), null);
  }

  /**
   * A copy that runs so many random cases in each area.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Crosscheck withCases(int count) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "The number of random cases must be 0 or more, not " + count + ".");
    }
    return new Crosscheck(seed, count, areas, key);
  }

  /**
   * A copy that checks only these areas.
   *
   * @throws IllegalArgumentException if there are none
   */
  public Crosscheck only(Set<Area> chosen) {
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("There is nothing to check; choose at least one area.");
    }
    return new Crosscheck(seed, cases, EnumSet.copyOf(chosen), key);
  }

  /** A copy in which RSA and its paddings use this key. No report shows its secrets. */
  public Crosscheck withKey(RsaPrivateKey rsaKey) {
    return new Crosscheck(seed, cases, areas, Objects.requireNonNull(rsaKey));
  }

  /**
   * Runs the cases.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public Report run() {
    return run(done -> {});
  }

  /** Runs the cases, and after each says how many are done. */
  public Report run(LongConsumer progress) {
    return run(new TotientPrimitives(), new TotientPaddings(), progress);
  }

  Report run(Primitives ours, Paddings ourPaddings, LongConsumer progress) {
    Primitives theirs = new BouncyCastlePrimitives();
    var keys = new Keyring(ours, theirs, seed, key);
    var checks =
        new PaddingChecks(ourPaddings, List.of(new BouncyCastlePaddings(), new JdkPaddings()));
    var done = new AtomicLong();
    List<Tally> tallies = new ArrayList<>();
    for (Area area : areas) {
      Suite suite =
          switch (area) {
            case MODPOW -> new ModPowSuite(ours, theirs);
            case PRIMES -> new PrimesSuite(ours, theirs);
            case RSA -> new RsaSuite(ours, theirs, keys);
            case OAEP, PSS -> new TwoHashSuite(area, checks, keys);
            case PKCS1 -> new Pkcs1Suite(checks, keys);
            case DH -> new DhSuite(ours, theirs);
          };
      tallies.add(run(area, suite, () -> progress.accept(done.incrementAndGet())));
    }
    return new Report(seed, Optional.ofNullable(key).map(RsaPrivateKey::publicKey), tallies);
  }

  private Tally run(Area area, Suite suite, Runnable afterEach) {
    Tally tally = new Tally(area);
    List<Consumer<Trial>> edges = suite.edgeCases();
    // Edge cases have the numbers up to 0, and random ones count from 1.
    for (long number = 1L - edges.size(); number <= cases; number++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The cross-check was interrupted.");
      }
      var trial =
          new Trial(area, (int) Math.max(0, number), Draws.seeded(seed, area + " " + number));
      trial.run(number > 0 ? suite::randomCase : edges.get((int) number + edges.size() - 1));
      tally.add(trial);
      afterEach.run();
    }
    return tally;
  }
}
