package dev.totient.checks.constanttime;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.totient.checks.constanttime.Recorder.Kind;
import dev.totient.checks.constanttime.Recorder.Parting;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Assertions on what an operation does for different secrets. They need {@link Instrumented}. */
final class Records {
  private Records() {}

  /** The operation leaves one and the same record, whichever secret it gets. */
  static <T> void assertIdentical(List<T> secrets, Consumer<T> operation) {
    assertIdenticalOnceSetUp(secrets, secret -> () -> operation.accept(secret));
  }

  /** The same, where each run first needs a set-up that is not recorded. */
  static <T> void assertIdenticalOnceSetUp(List<T> secrets, Function<T, Runnable> setUp) {
    compare(secrets, setUp, parting -> false);
  }

  /** The records agree until the named method gives {@code Mask.disclose} different values. */
  static <T> void assertIdenticalUntilDisclosureIn(
      String method, List<T> secrets, Consumer<T> operation) {
    compare(
        secrets,
        secret -> () -> operation.accept(secret),
        parting ->
            parting.kind() == Kind.DISCLOSURE
                && parting.stack().get(0).toString().contains("." + method + "("));
  }

  private static <T> void compare(
      List<T> secrets, Function<T, Runnable> setUp, Predicate<Parting> expected) {
    assertThat(secrets).hasSizeGreaterThan(1);
    // Classes and shared tables are set up on first use, which must not count as a difference.
    setUp.apply(secrets.get(0)).run();
    assertThat(Recorder.recordFirst(setUp.apply(secrets.get(0))))
        .as("events recorded (is the test class extended with Instrumented?)")
        .isPositive();
    for (int i = 1; i < secrets.size(); i++) {
      Parting parting =
          Recorder.compare(setUp.apply(secrets.get(i))).filter(expected.negate()).orElse(null);
      if (parting != null) {
        throw new AssertionError("The records of secrets 0 and " + i + describe(parting));
      }
    }
  }

  private static String describe(Parting parting) {
    if (parting.stack().isEmpty()) {
      return " part where the latter ends, after " + parting.event() + " events.";
    }
    return " part at event %d, where the latter has %s %d"
            .formatted(parting.event(), parting.kind(), parting.value())
        + parting.stack().stream().map(frame -> "\n    in " + frame).collect(joining());
  }
}
