package dev.totient.textbook.powers;

import dev.totient.textbook.internal.Sizes;
import dev.totient.textbook.internal.Wording;
import dev.totient.worksheet.Table;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Modular multiplication that divides only by a round number R (Montgomery, 1985). This version is
 * for reading: its timing leaks all its operands.
 */
public final class Montgomery {
  /**
   * One division of t by R, modulo m.
   *
   * @param t the number to reduce
   * @param q the multiplier that makes t + q·m divisible by R
   * @param sum t + q·m
   * @param quotient the sum over R, which is below 2m
   * @param result the quotient, less m if need be
   */
  public record Reduction(
      BigInteger t, BigInteger q, BigInteger sum, BigInteger quotient, BigInteger result) {}

  private final BigInteger m;
  private final BigInteger radix;
  private final BigInteger negatedInverse;
  private final BigInteger radixSquared;

  /** Arithmetic modulo an odd m, with R the next power of 2. */
  public Montgomery(BigInteger modulus) {
    this(modulus, BigInteger.ONE.shiftLeft(modulus.bitLength()));
  }

  /** Arithmetic modulo m, with an R above m and coprime to it, such as a power of 10. */
  public Montgomery(BigInteger modulus, BigInteger radix) {
    Sizes.requireModulus(modulus);
    if (radix.compareTo(modulus) <= 0) {
      throw new IllegalArgumentException("The radix R must be greater than the modulus.");
    }
    if (!radix.gcd(modulus).equals(BigInteger.ONE)) {
      throw new IllegalArgumentException(
          "Montgomery's reduction needs a modulus coprime to the radix R, but they share the"
              + " factor "
              + Wording.quoted(radix.gcd(modulus))
              + ". Use another radix, or Barrett's reduction, which takes any modulus.");
    }
    this.m = modulus;
    this.radix = radix;
    this.negatedInverse = modulus.modInverse(radix).negate().mod(radix);
    this.radixSquared = radix.pow(2).mod(modulus);
  }

  /** a·b mod m, by four reductions: a and b into Montgomery form, their product, and out again. */
  public BigInteger multiply(BigInteger a, BigInteger b, Consumer<? super Reduction> steps) {
    BigInteger aR = reduce(a.mod(m).multiply(radixSquared), steps);
    BigInteger bR = reduce(b.mod(m).multiply(radixSquared), steps);
    BigInteger abR = reduce(aR.multiply(bR), steps);
    return reduce(abR, steps);
  }

  /** t·R⁻¹ mod m, for 0 ≤ t &lt; m·R. */
  private BigInteger reduce(BigInteger t, Consumer<? super Reduction> steps) {
    BigInteger q = t.mod(radix).multiply(negatedInverse).mod(radix);
    BigInteger sum = t.add(q.multiply(m));
    BigInteger quotient = sum.divide(radix);
    BigInteger result = quotient.compareTo(m) >= 0 ? quotient.subtract(m) : quotient;
    steps.accept(new Reduction(t, q, sum, quotient, result));
    return result;
  }

  /** The lesson on one multiplication. */
  public Worksheet worksheet(BigInteger a, BigInteger b) {
    List<Reduction> steps = new ArrayList<>();
    BigInteger result = multiply(a, b, steps::add);
    Text product = Text.of("{} · {} mod {}", a, Wording.asFactor(b), m);
    Table table = new Table("", "a in", "b in", "multiply", "out");
    table.row(
        "t",
        Text.of("{} · {}", a.mod(m), radixSquared),
        Text.of("{} · {}", b.mod(m), radixSquared),
        Text.of("{} · {}", steps.get(0).result(), steps.get(1).result()),
        steps.get(2).result());
    addRow(table, "t, worked out", steps, Reduction::t);
    addRow(table, "q = t·m′ mod R", steps, Reduction::q);
    addRow(table, "t + q·m", steps, Reduction::sum);
    addRow(table, "divided by R", steps, Reduction::quotient);
    addRow(table, "brought below m", steps, Reduction::result);
    table.row("which is", "a·R", "b·R", "a·b·R", "a·b");
    return new Worksheet(Text.of("{} by Montgomery's reduction", product))
        .prose(
            "Dividing by m is slow, but dividing by a round number R only drops digits. So add to"
                + " t the multiple q·m that makes it divisible by R, and divide. That gives"
                + " t·R^{−1} modulo m, and for t below m·R it is at most one m too large.")
        .value("R", radix)
        .value("m′", negatedInverse, Text.of("−m^{−1} mod R, so that t + q·m ≡ 0 (mod R)"))
        .value(Text.of("R^{2} mod m"), radixSquared, "the one true division, done once for each m")
        .prose(
            "Each reduction costs a factor R, so the numbers carry one: x is kept as x·R mod m, its"
                + " Montgomery form. Modulo m = {}, a is {} and b is {}. Each column is one reduction.",
            m,
            a.mod(m),
            b.mod(m))
        .table(table)
        .value(product, result)
        .prose(
            "A power goes in and out once, and repeats the third column for every squaring and"
                + " multiplication. Totient's constant-time core works this way. Whether m was"
                + " subtracted depends on the operands, so the core never branches on it.")
        .field("result", result)
        .field("radix", radix);
  }

  private static void addRow(
      Table table, String name, List<Reduction> steps, Function<Reduction, BigInteger> part) {
    List<BigInteger> cells = steps.stream().map(part).toList();
    table.row(name, cells.get(0), cells.get(1), cells.get(2), cells.get(3));
  }
}
