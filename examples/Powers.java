import dev.totient.modpow.ModPow;
import java.math.BigInteger;

/** Modular exponentiation, from a sum to check by hand to Fermat's little theorem at 521 bits. */
class Powers {
  public static void main(String[] args) {
    BigInteger three = BigInteger.valueOf(3);
    BigInteger power =
        ModPow.modPow(BigInteger.valueOf(4), BigInteger.valueOf(13), BigInteger.valueOf(497));
    System.out.println("4^13 mod 497 = " + power);

    // A negative exponent asks for the inverse: 3 * 5 = 15 = 1 (mod 7).
    BigInteger inverse = ModPow.modPow(three, BigInteger.valueOf(-1), BigInteger.valueOf(7));
    System.out.println("3^-1 mod 7 = " + inverse);

    // Written out, this power would have more digits than the universe has atoms.
    // Reduced at every step, it takes about 521 squarings.
    BigInteger p = BigInteger.TWO.pow(521).subtract(BigInteger.ONE);
    BigInteger fermat = ModPow.modPow(three, p.subtract(BigInteger.ONE), p);
    System.out.println("3^(p-1) mod p = " + fermat + " for the prime p = 2^521 - 1");
  }
}
