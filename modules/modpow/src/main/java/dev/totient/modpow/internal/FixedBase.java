package dev.totient.modpow.internal;

/**
 * Constant-time powers of one base, such as a group's generator, by Lim and Lee's comb.
 *
 * <p>Cut the exponent into six pieces of s bits. Then base^exponent is the product of six short
 * powers, of the bases base^(2^(s·i)), and these can share their squarings. A table holds the
 * product of every subset of the six bases, so a step is one squaring and one multiplication, and
 * there are only s steps. Immutable, and safe to share between threads.
 */
public final class FixedBase {
  private static final int PIECES = 6;

  private final Modulus modulus;
  private final int pieceBits;
  private final long[][] table = new long[1 << PIECES][];

  /** Builds the table, at about the cost of one exponentiation. */
  public FixedBase(Modulus modulus, Nat base, int exponentBits) {
    this.modulus = modulus;
    this.pieceBits = (exponentBits + PIECES - 1) / PIECES;
    Montgomery ring = modulus.ring();
    long[] power = ring.enter(base);
    table[0] = ring.enter(Nat.ONE);
    for (int filled = 1; filled < table.length; filled *= 2) {
      for (int i = 0; i < filled; i++) {
        table[filled + i] = ring.radix.allocate();
        ring.multiply(table[i], power, table[filled + i]);
      }
      for (int i = 0; i < pieceBits; i++) {
        ring.square(power, power);
      }
    }
  }

  /** base^exponent mod m, for an exponent no wider than the table was built for. */
  public Nat pow(Nat exponent) {
    Montgomery ring = modulus.ring();
    long[] result = table[0].clone();
    long[] factor = ring.radix.allocate();
    for (int position = pieceBits - 1; position >= 0; position--) {
      long subset = 0;
      for (int piece = 0; piece < PIECES; piece++) {
        subset |= exponent.field(piece * pieceBits + position, 1) << piece;
      }
      ring.square(result, result);
      ring.kernel.lookUp(table, subset, factor);
      ring.multiply(result, factor, result);
    }
    return ring.leave(result);
  }
}
