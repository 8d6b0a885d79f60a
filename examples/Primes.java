import dev.totient.primes.MillerRabin;
import dev.totient.primes.PrimeGenerator;
import java.math.BigInteger;
import java.security.SecureRandom;

/** Testing primes with Miller-Rabin, and making them. */
class Primes {
  public static void main(String[] args) {
    // One round can be fooled: 2047 = 23 * 89 passes with base 2. Most bases expose it.
    BigInteger n = BigInteger.valueOf(2047);
    for (int base = 2; base <= 3; base++) {
      boolean exposed = MillerRabin.isWitness(n, BigInteger.valueOf(base));
      System.out.println("Base " + base + " proves 2047 composite: " + exposed);
    }

    // This composite passes the first eleven prime bases, but not the whole test.
    BigInteger deceiver = new BigInteger("3825123056546413051");
    System.out.println(deceiver + " is prime: " + MillerRabin.isProbablePrime(deceiver));

    SecureRandom random = new SecureRandom();
    System.out.println("A new 128-bit prime: " + PrimeGenerator.generate(128, random));

    // Diffie-Hellman wants a safe prime p, one for which (p - 1) / 2 is prime too.
    BigInteger safe = PrimeGenerator.generateSafe(64, random);
    System.out.println("A new safe prime: " + safe + " = 2 * " + safe.shiftRight(1) + " + 1");
  }
}
