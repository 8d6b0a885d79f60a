package dev.totient.textbook.numbers;

import static java.math.BigInteger.ONE;

import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The question g^x ≡ y (mod modulus). Each method answers with the least x ≥ 0, or with nothing if
 * there is none, and throws {@link dev.totient.textbook.OverBudgetException} when the group is too
 * large for it. Variable-time.
 *
 * @param modulus usually a prime; any that is coprime to g will do
 */
public record DiscreteLog(BigInteger g, BigInteger y, BigInteger modulus) {
  /** Checks the question, and reduces g and y. */
  public DiscreteLog {
    Sizes.requireModulus(modulus);
    if (!g.gcd(modulus).equals(ONE)) {
      throw new IllegalArgumentException(
          "The base %s and the modulus %s have the common factor %s; choose a base that is coprime to it."
              .formatted(Sizes.name(g), Sizes.name(modulus), Sizes.name(g.gcd(modulus))));
    }
    g = g.mod(modulus);
    y = y.mod(modulus);
  }

  /** Searches the whole group, in about 2·√modulus steps. */
  public Optional<BigInteger> byBabyStepGiantStep(Consumer<? super BabyStepGiantStep.Step> steps) {
    return BabyStepGiantStep.search(g, y, modulus, bound(), steps);
  }

  /** Searches once for each prime factor q of the order of g, in about 2·√q steps. */
  public Optional<BigInteger> byPohligHellman(Consumer<? super PohligHellman.Digit> steps) {
    return PohligHellman.parts(g, y, modulus, PohligHellman.order(g, modulus), steps)
        .flatMap(parts -> PohligHellman.join(parts, g, y, modulus));
  }

  /** Adds the working of baby-step giant-step to a lesson, and returns the answer. */
  public Optional<BigInteger> addBabyStepGiantStep(Worksheet sheet) {
    return DiscreteLogLesson.addBabyStepGiantStep(sheet, this);
  }

  /** Adds the working of Pohlig–Hellman to a lesson, and returns the answer. */
  public Optional<BigInteger> addPohligHellman(Worksheet sheet) {
    return DiscreteLogLesson.addPohligHellman(sheet, this);
  }

  /** No element's order is above this. */
  BigInteger bound() {
    return modulus.subtract(ONE).max(ONE);
  }
}
