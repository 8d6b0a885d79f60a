import static java.nio.charset.StandardCharsets.UTF_8;

import dev.totient.rsa.DecryptionException;
import dev.totient.rsa.Oaep;
import dev.totient.rsa.Pss;
import dev.totient.rsa.RsaPrivateKey;
import dev.totient.rsa.RsaPublicKey;
import java.security.SecureRandom;

/** RSA as it is really used: OAEP to encrypt, PSS to sign. */
class PaddedRsa {
  public static void main(String[] args) {
    SecureRandom random = new SecureRandom();
    RsaPrivateKey key = RsaPrivateKey.generate(2048, random);
    RsaPublicKey publicKey = key.publicKey();
    byte[] message = "pay 10".getBytes(UTF_8);

    // Anyone can encrypt; only the owner can decrypt.
    byte[] ciphertext = Oaep.sha256().encrypt(publicKey, message, random);
    System.out.println("Decrypted: " + new String(Oaep.sha256().decrypt(key, ciphertext), UTF_8));

    ciphertext[100] ^= 1;
    try {
      Oaep.sha256().decrypt(key, ciphertext);
    } catch (DecryptionException e) {
      System.out.println("With one bit changed: " + e.getMessage());
    }

    // Only the owner can sign; anyone can verify.
    byte[] signature = Pss.sha256().sign(key, message, random);
    for (String claim : new String[] {"pay 10", "pay 90"}) {
      boolean valid = Pss.sha256().verify(publicKey, claim.getBytes(UTF_8), signature);
      System.out.println("The owner signed '" + claim + "': " + valid);
    }
  }
}
