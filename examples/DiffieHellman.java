import dev.totient.dh.DhGroup;
import dev.totient.dh.DhPrivateKey;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;

/** Diffie-Hellman by hand, then at full size. SignedExchange.java adds who is speaking. */
class DiffieHellman {
  public static void main(String[] args) {
    DhGroup toy = DhGroup.toy(BigInteger.valueOf(23), BigInteger.valueOf(5));
    DhPrivateKey a = toy.privateKey(BigInteger.valueOf(6));
    DhPrivateKey b = toy.privateKey(BigInteger.valueOf(15));
    System.out.println("Alice sends 5^6 mod 23 = " + a.publicKey().y());
    System.out.println("Bob sends 5^15 mod 23 = " + b.publicKey().y());
    System.out.println("Their secret: " + new BigInteger(1, a.agree(b.publicKey())));

    SecureRandom random = new SecureRandom();
    DhPrivateKey alice = DhGroup.FFDHE2048.generateKey(random);
    DhPrivateKey bob = DhGroup.FFDHE2048.generateKey(random);
    byte[] secret = alice.agree(bob.publicKey());
    boolean same = Arrays.equals(secret, bob.agree(alice.publicKey()));
    System.out.println("In ffdhe2048 both hold the same " + secret.length + " bytes: " + same);

    // A peer who sent 1 would force the secret to be 1, so every value that arrives is checked.
    try {
      DhGroup.FFDHE2048.publicKey(BigInteger.ONE);
    } catch (IllegalArgumentException e) {
      System.out.println("Refused: " + e.getMessage());
    }
  }
}
