package dev.totient.textbook.powers;

import dev.totient.textbook.internal.Sizes;
import dev.totient.textbook.internal.Wording;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;

/**
 * Modular multiplication that estimates the quotient from a stored reciprocal (Barrett, 1986). This
 * version is for reading: its timing leaks all its operands.
 */
public final class Barrett {
  /**
   * One multiplication, stage by stage.
   *
   * @param t the product to reduce
   * @param q the estimate of t over m, which is right or one too small
   * @param remainder t − q·m, which is below 2m
   * @param result the remainder, less m if need be
   */
  public record Reduction(BigInteger t, BigInteger q, BigInteger remainder, BigInteger result) {}

  private final BigInteger m;
  private final int places;
  private final BigInteger reciprocal;

  /** Arithmetic modulo any positive m. */
  public Barrett(BigInteger modulus) {
    Sizes.requireModulus(modulus);
    this.m = modulus;
    this.places = 2 * modulus.bitLength();
    this.reciprocal = BigInteger.ONE.shiftLeft(places).divide(modulus);
  }

  /** a·b mod m. */
  public Reduction multiply(BigInteger a, BigInteger b) {
    BigInteger t = a.mod(m).multiply(b.mod(m));
    // The reciprocal is short by less than 1, and t < 2^places, so t/m is short by less than 1.
    BigInteger q = t.multiply(reciprocal).shiftRight(places);
    BigInteger remainder = t.subtract(q.multiply(m));
    return new Reduction(
        t, q, remainder, remainder.compareTo(m) >= 0 ? remainder.subtract(m) : remainder);
  }

  /** The lesson on one multiplication. */
  public Worksheet worksheet(BigInteger a, BigInteger b) {
    Reduction step = multiply(a, b);
    Text product = Text.of("{} · {} mod {}", a, Wording.asFactor(b), m);
    return new Worksheet(Text.of("{} by Barrett's reduction", product))
        .prose(
            "Dividing by m is multiplying by 1/m. Work that out once, as a whole number μ scaled"
                + " by 2^{k}, and each later division becomes a multiplication and a shift.")
        .value("m", m)
        .value("k", places, "twice the number of bits in m")
        .value("μ", reciprocal, Text.of("⌊2^{} / {}⌋, the one true division", places, m))
        .prose(
            "Rounding took less than 1 from μ, and the product t is below 2^{k}. So the estimated"
                + " quotient q is right or one too small.")
        .value("t", step.t(), Text.of("{} · {}, each factor taken modulo m", a.mod(m), b.mod(m)))
        .value("q", step.q(), Text.of("⌊{} · {} / 2^{}⌋", step.t(), reciprocal, places))
        .value("t − q·m", step.remainder(), Text.of("{} − {} · {}", step.t(), step.q(), m))
        .prose(
            step.remainder().equals(step.result())
                ? "That is below m, so the estimate was right."
                : "That is not below m, so the estimate was one too small. Subtract m once more.")
        .value(product, step.result())
        .prose(
            "Barrett's reduction takes any modulus, and numbers as they are. Montgomery's needs"
                + " them converted, which a long power repays; Totient's core uses that one.")
        .field("result", step.result())
        .field("reciprocal", reciprocal);
  }
}
