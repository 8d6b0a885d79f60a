import static java.nio.charset.StandardCharsets.UTF_8;

import dev.totient.dh.DhGroup;
import dev.totient.dh.DhPrivateKey;
import dev.totient.rsa.Hash;
import dev.totient.rsa.Pss;
import dev.totient.rsa.RsaPrivateKey;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The outline of a TLS handshake: Diffie-Hellman for a key, signatures for who holds it. */
class SignedExchange {
  public static void main(String[] args) throws GeneralSecurityException {
    // RSA keys last, and each party knows the other's public half. DH keys serve once.
    SecureRandom random = new SecureRandom();
    RsaPrivateKey aliceIdentity = RsaPrivateKey.generate(2048, random);
    RsaPrivateKey bobIdentity = RsaPrivateKey.generate(2048, random);
    DhPrivateKey alice = DhGroup.FFDHE2048.generateKey(random);
    DhPrivateKey bob = DhGroup.FFDHE2048.generateKey(random);

    // Each signs both values as they saw them. Had anyone swapped one, the views would differ.
    String values = alice.publicKey().y() + " " + bob.publicKey().y();
    byte[] aliceView = ("Alice " + values).getBytes(UTF_8);
    byte[] bobView = ("Bob " + values).getBytes(UTF_8);
    byte[] fromAlice = Pss.sha256().sign(aliceIdentity, aliceView, random);
    byte[] fromBob = Pss.sha256().sign(bobIdentity, bobView, random);
    if (!Pss.sha256().verify(aliceIdentity.publicKey(), aliceView, fromAlice)
        || !Pss.sha256().verify(bobIdentity.publicKey(), bobView, fromBob)) {
      throw new GeneralSecurityException("Someone is in the middle.");
    }

    byte[] nonce = new byte[12]; // Sent with the message, and never used twice with one key.
    random.nextBytes(nonce);
    Cipher sender = aes(Cipher.ENCRYPT_MODE, alice.agree(bob.publicKey()), nonce);
    byte[] sealed = sender.doFinal("hello, Bob".getBytes(UTF_8));
    Cipher receiver = aes(Cipher.DECRYPT_MODE, bob.agree(alice.publicKey()), nonce);
    System.out.println("Bob reads: " + new String(receiver.doFinal(sealed), UTF_8));
  }

  /** The secret is a number with structure, not a key: its hash is the key. */
  static Cipher aes(int mode, byte[] secret, byte[] nonce) throws GeneralSecurityException {
    var key = new SecretKeySpec(Hash.SHA256.digest(secret), "AES");
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(128, nonce));
    return cipher;
  }
}
