package dev.totient.cli.numbers;

import dev.totient.cli.frame.SeedOption;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.cli.input.NumberReader;
import dev.totient.primes.MillerRabin;
import dev.totient.textbook.numbers.PrimalityMethod;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code totient prime test}. */
@Command(
    description = "Say whether each number is prime, probable-prime, composite or neither.",
    footer = {
      "  totient prime test 97 561 2^127-1",
      "  totient prime test 561 --method fermat --trace"
    })
public final class PrimeTestCommand extends Subcommand {
  private static final String TITLE = "Primality";

  @Parameters(
      arity = "1..*",
      paramLabel = "N",
      description = "The numbers, or - alone to read one a line from standard input.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "A classroom test: trial-division, fermat, perrin, or miller-rabin, which --base and"
              + " --trace imply. The default is Totient's own Miller-Rabin.")
  private @Nullable PrimalityMethod method;

  @Option(
      names = "--base",
      paramLabel = "A",
      description = "A base for fermat (default 2) or miller-rabin. Repeat it for more.")
  private List<BigInteger> bases = new ArrayList<>();

  @Mixin private final TraceOptions trace = new TraceOptions();
  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  protected void run() throws IOException {
    SecureRandom random = seed.random(terminal());
    if (!arguments.contains("-")) {
      List<BigInteger> numbers =
          arguments.stream()
              .map(n -> NumberReader.parseArgument(n, terminal().directory()))
              .toList();
      if (trace.isOn()) {
        show(working(numbers, random), trace.allSteps());
      } else {
        // All are tested before any is printed, so that a refusal leaves no half-written output.
        showAnswers(TITLE, numbers.stream().map(n -> test(n, random).answer()).toList().stream());
      }
    } else if (arguments.size() > 1) {
      throw new IllegalArgumentException("Give either numbers or - for standard input, not both.");
    } else if (trace.isOn()) {
      throw new IllegalArgumentException(
          "A stream of numbers has no trace; give the numbers as arguments, or drop --trace.");
    } else {
      showBatch(TITLE, Path.of("-"), List.of("number"), row -> test(row.get(0), random).answer());
    }
  }

  private Tested test(BigInteger n, SecureRandom random) {
    return method == null && bases.isEmpty()
        ? Tested.of(n, MillerRabin.test(n, random))
        : Tested.of(n, classroomMethod().test(n, bases, random));
  }

  private Worksheet working(List<BigInteger> numbers, SecureRandom random) {
    Worksheet sheet = new Worksheet(title(classroomMethod()));
    List<Map<String, Object>> results = new ArrayList<>();
    for (BigInteger n : numbers) {
      sheet.heading(Text.of("n = {}", n));
      Tested tested = Tested.of(n, classroomMethod().addWorking(sheet, n, bases, random));
      sheet.value("verdict", tested.verdict());
      results.add(tested.answer().fields());
    }
    return sheet.field("results", results);
  }

  private static String title(PrimalityMethod method) {
    return switch (method) {
      case TRIAL_DIVISION -> "Primality by trial division";
      case FERMAT -> "Fermat's test";
      case PERRIN -> "Perrin's test";
      case MILLER_RABIN -> "The Miller–Rabin test";
    };
  }

  private PrimalityMethod classroomMethod() {
    return method == null ? PrimalityMethod.MILLER_RABIN : method;
  }
}
