import dev.totient.rsa.Oaep;
import dev.totient.rsa.RsaPrivateKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Encrypts a file, in memory: AES-GCM for the data, and RSA for the AES key alone. */
class HybridEncryption {
  public static void main(String[] args) throws IOException, GeneralSecurityException {
    Path path = Path.of(args.length > 0 ? args[0] : "examples/HybridEncryption.java");
    if (!Files.isRegularFile(path)) {
      System.err.println("There is no file " + path + "; name one as the argument.");
      System.exit(2);
    }
    byte[] file = Files.readAllBytes(path);
    SecureRandom random = new SecureRandom();
    RsaPrivateKey bob = RsaPrivateKey.generate(2048, random);
    int limit = Oaep.sha256().maxMessageLength(bob.publicKey());
    System.out.println("The file has " + file.length + " bytes; RSA alone holds " + limit + ".");

    // Alice needs only Bob's public key. She sends the wrapped key and the sealed file.
    byte[] aesKey = new byte[32];
    random.nextBytes(aesKey);
    byte[] wrappedKey = Oaep.sha256().encrypt(bob.publicKey(), aesKey, random);
    byte[] sealed = aes(Cipher.ENCRYPT_MODE, aesKey).doFinal(file);
    System.out.println("Alice sends " + wrappedKey.length + " + " + sealed.length + " bytes.");

    // Bob unwraps the key. Had the sealed file been changed, doFinal would throw.
    byte[] opened =
        aes(Cipher.DECRYPT_MODE, Oaep.sha256().decrypt(bob, wrappedKey)).doFinal(sealed);
    System.out.println("Bob has the same file: " + Arrays.equals(file, opened));
  }

  /** A fixed nonce is safe here only because each key seals a single message. */
  static Cipher aes(int mode, byte[] key) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, new byte[12]));
    return cipher;
  }
}
