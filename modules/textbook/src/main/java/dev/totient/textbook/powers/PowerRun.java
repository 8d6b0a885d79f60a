package dev.totient.textbook.powers;

import java.math.BigInteger;

/**
 * The result of a modular power, and what was counted while it ran.
 *
 * @param result the power
 * @param squarings products of a value with itself
 * @param multiplications other products, those that fill a table included
 * @param shifts multiplications by a power of 2 that were done as shifts instead
 * @param stored values held at once: the working variables and the table
 * @param largest the greatest magnitude met, before any reduction
 */
public record PowerRun(
    BigInteger result,
    long squarings,
    long multiplications,
    long shifts,
    int stored,
    BigInteger largest) {}
