package dev.totient.textbook.numbers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import dev.totient.textbook.internal.Sizes;
import dev.totient.textbook.internal.Wording;
import dev.totient.textbook.powers.ModularPower;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;

/** Three ways to find the x with a·x ≡ 1 (mod m). All are variable-time. */
public enum InverseMethod {
  /** By the extended Euclidean table: quick for any modulus. */
  EUCLID,
  /** As a^(m−2), for a prime m. */
  FERMAT,
  /** As a^(φ(m)−1), for an m that can be factored. */
  EULER;

  /**
   * The inverse, from 0 to m − 1.
   *
   * @throws ArithmeticException if m is not positive, or shares a factor with a
   * @throws IllegalArgumentException if this method does not suit m
   */
  public BigInteger invert(BigInteger a, BigInteger m) {
    requireSuitable(a, m);
    return switch (this) {
      case EUCLID -> Euclid.extended(m, a.mod(m), row -> {}).t().mod(m);
      case FERMAT -> a.modPow(m.subtract(TWO), m);
      case EULER -> a.modPow(factor(m).totient().subtract(ONE), m);
    };
  }

  /** The same, with the working. Its JSON field is {@code result}. */
  public Worksheet worksheet(BigInteger a, BigInteger m) {
    Worksheet sheet = new Worksheet(Text.of("The inverse of {} modulo {}", a, m));
    BigInteger inverse = addWorking(sheet, a, m);
    return sheet.value("inverse", inverse).field("result", inverse);
  }

  /** Adds the working to another lesson, and returns the inverse. */
  public BigInteger addWorking(Worksheet sheet, BigInteger a, BigInteger m) {
    requireSuitable(a, m);
    BigInteger reduced = a.mod(m);
    if (!reduced.equals(a)) {
      sheet.prose("First reduce: {} ≡ {} (mod {}).", a, reduced, m);
    }
    BigInteger inverse =
        switch (this) {
          case EUCLID -> addEuclid(sheet, reduced, m);
          case FERMAT -> addFermat(sheet, reduced, m);
          case EULER -> addEuler(sheet, reduced, m);
        };
    BigInteger product = reduced.multiply(inverse);
    sheet.prose("Check: {} · {} = {} ≡ {} (mod {}).", reduced, inverse, product, product.mod(m), m);
    return inverse;
  }

  /** The name as it is typed: {@code euclid}. */
  @Override
  public String toString() {
    return Wording.typed(this);
  }

  private static BigInteger addEuclid(Worksheet sheet, BigInteger a, BigInteger m) {
    BigInteger t = Euclid.addWorking(sheet, m, a).t();
    sheet.prose(
        "Modulo {} the first term vanishes, so t is the inverse of {}: {}.",
        m,
        a,
        t.equals(t.mod(m)) ? t : Text.of("{} ≡ {}", t, t.mod(m)));
    return t.mod(m);
  }

  private static BigInteger addFermat(Worksheet sheet, BigInteger a, BigInteger m) {
    sheet.prose(
        "For a prime m, Fermat's little theorem says a^{m−1} ≡ 1. Set one factor a aside, and what"
            + " is left, a^{m−2} = {}^{}, is its inverse.",
        a,
        m.subtract(TWO));
    return new ModularPower(a, m.subtract(TWO), m).addWorking(sheet);
  }

  private static BigInteger addEuler(Worksheet sheet, BigInteger a, BigInteger m) {
    Factorization factors = factor(m);
    BigInteger phi = factors.totient();
    sheet
        .prose(
            "Euler's theorem says a^{φ(m)} ≡ 1, so a^{φ(m)−1} is the inverse of a. The totient φ(m)"
                + " counts the residues coprime to m. It comes from the factors of m: each prime"
                + " power p^{k} contributes p^{k−1}(p − 1).")
        .formula(
            "m = {}, so φ(m) = {}",
            factors.primes().size() < 2 ? m : Text.of("{} = {}", m, factors.text()),
            phi);
    return new ModularPower(a, phi.subtract(ONE), m).addWorking(sheet);
  }

  private static Factorization factor(BigInteger m) {
    return FactoringMethod.COMBINED.factor(
        m, "Euler's method needs the factors of the modulus; use the euclid method.", step -> {});
  }

  private void requireSuitable(BigInteger a, BigInteger m) {
    Sizes.requireModulus(m);
    BigInteger gcd = a.gcd(m);
    if (!gcd.equals(ONE)) {
      throw new ArithmeticException(
          "There is no inverse of %s modulo %s: they have the common factor %s."
              .formatted(Wording.quoted(a), Wording.quoted(m), Wording.quoted(gcd)));
    }
    if (this == FERMAT && !SquareRootChain.isPrime(m)) {
      throw new IllegalArgumentException(
          "Fermat's method needs a prime modulus, and %s is not prime. Use euclid or euler."
              .formatted(Wording.quoted(m)));
    }
  }
}
