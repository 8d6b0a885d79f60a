package dev.totient.textbook.numbers;

import static java.math.BigInteger.ONE;

import dev.totient.worksheet.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A positive integer as a product of primes.
 *
 * @param primes in ascending order, with repeats; none for the number 1
 */
public record Factorization(List<BigInteger> primes) {
  /** Puts the primes in order. */
  public Factorization {
    primes = primes.stream().sorted().toList();
  }

  /** Each distinct prime, in ascending order, with the number of times it occurs. */
  public SortedMap<BigInteger, Integer> exponents() {
    SortedMap<BigInteger, Integer> exponents = new TreeMap<>();
    primes.forEach(prime -> exponents.merge(prime, 1, Integer::sum));
    return exponents;
  }

  /** The number itself. */
  public BigInteger product() {
    return primes.stream().reduce(ONE, BigInteger::multiply);
  }

  /** Euler's φ: how many residues are coprime to the number. Each prime p rules out one in p. */
  public BigInteger totient() {
    BigInteger phi = product();
    for (BigInteger prime : exponents().keySet()) {
      phi = phi.subtract(phi.divide(prime));
    }
    return phi;
  }

  /** The product of prime powers, as a lesson shows it. */
  public Text text() {
    List<Object> powers = new ArrayList<>();
    exponents().forEach((prime, k) -> powers.add(k == 1 ? prime : Text.of("{}^{}", prime, k)));
    return powers.isEmpty() ? Text.of("1") : Text.join(" · ", powers);
  }
}
