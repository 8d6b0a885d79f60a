package dev.totient.textbook.numbers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.totient.textbook.internal.DhLesson;
import dev.totient.textbook.internal.RsaLesson;
import dev.totient.textbook.internal.Sizes;
import dev.totient.textbook.internal.TextbookRsa;
import dev.totient.textbook.internal.Wording;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * RSA and Diffie–Hellman on a learner's own numbers, with all the working. The worksheets show
 * every secret, and the arithmetic is variable-time.
 */
public final class Walkthrough {
  private Walkthrough() {}

  /**
   * Unpadded RSA: the key, a round trip, the Chinese remainder theorem, a signature, and what an
   * eavesdropper can do.
   *
   * @throws IllegalArgumentException unless p and q are different odd primes, e is above 1 and
   *     coprime to φ(n), and the message is from 0 to n − 1
   */
  public static Worksheet rsa(BigInteger p, BigInteger q, BigInteger e, BigInteger message) {
    TextbookRsa key = new TextbookRsa(p, q, e);
    BigInteger n = key.n();
    Sizes.requireWithinLimit("The modulus", n);
    requireOddPrime("p", p);
    requireOddPrime("q", q);
    if (p.equals(q)) {
      throw new IllegalArgumentException("The primes must differ, but p = q.");
    }
    if (e.compareTo(ONE) <= 0 || !e.gcd(key.phi()).equals(ONE)) {
      throw new IllegalArgumentException(
          "e must be above 1 and coprime to φ(n) = %s, but e = %s and their gcd is %s; e = %s would work."
              .formatted(
                  Wording.quoted(key.phi()),
                  Wording.quoted(e),
                  Wording.quoted(e.gcd(key.phi())),
                  TextbookRsa.withUsualExponent(p, q).e()));
    }
    requireBetween("The message", message, ZERO, n.subtract(ONE));
    BigInteger d = key.dPhi();
    BigInteger c = message.modPow(e, n);
    RsaLesson.Block block = new RsaLesson.Block(message, c, c.modPow(d, n), message.modPow(d, n));
    return new RsaLesson(key, Optional.empty(), Optional.empty(), List.of(block)).worksheet();
  }

  /**
   * An exchange between Alice, whose private value is a, and Bob, whose private value is b.
   *
   * @throws IllegalArgumentException unless p is an odd prime, g is from 2 to p − 1, and a and b
   *     are from 1 to p − 2
   */
  public static Worksheet dh(BigInteger p, BigInteger g, BigInteger a, BigInteger b) {
    requireOddPrime("p", p);
    requireBetween("g", g, TWO, p.subtract(ONE));
    requireBetween("a", a, ONE, p.subtract(TWO));
    requireBetween("b", b, ONE, p.subtract(TWO));
    BigInteger fromAlice = g.modPow(a, p);
    BigInteger fromBob = g.modPow(b, p);
    DhLesson.Party alice = new DhLesson.Party(a, fromAlice, fromBob.modPow(a, p));
    DhLesson.Party bob = new DhLesson.Party(b, fromBob, fromAlice.modPow(b, p));
    return new DhLesson(p, g, Optional.empty(), alice, bob).worksheet();
  }

  private static void requireOddPrime(String name, BigInteger n) {
    if (!n.testBit(0) || !SquareRootChain.isPrime(n)) {
      throw new IllegalArgumentException(
          "%s must be an odd prime, and %s is not one.".formatted(name, Wording.quoted(n)));
    }
  }

  private static void requireBetween(String name, BigInteger n, BigInteger least, BigInteger most) {
    if (n.compareTo(least) < 0 || n.compareTo(most) > 0) {
      throw new IllegalArgumentException(
          "%s must be from %s to %s, but it is %s."
              .formatted(name, least, Wording.quoted(most), Wording.quoted(n)));
    }
  }
}
