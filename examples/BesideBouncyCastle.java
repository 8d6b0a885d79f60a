import static java.nio.charset.StandardCharsets.UTF_8;

import dev.totient.crosscheck.Area;
import dev.totient.crosscheck.Crosscheck;
import dev.totient.crosscheck.Report;
import dev.totient.rsa.Pkcs1Signature;
import dev.totient.rsa.RsaPrivateKey;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.Signature;
import java.util.Arrays;
import java.util.Set;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Comparing Totient with Bouncy Castle: one answer by hand, then many at once. */
class BesideBouncyCastle {
  public static void main(String[] args) throws GeneralSecurityException {
    RsaPrivateKey key = RsaPrivateKey.generate(2048, new SecureRandom());
    byte[] message = "hello".getBytes(UTF_8);

    // A PKCS#1 v1.5 signature has no randomness, so two correct libraries make the same bytes.
    byte[] ours = Pkcs1Signature.sha256().sign(key, message);
    Signature theirs = Signature.getInstance("SHA256withRSA", new BouncyCastleProvider());
    theirs.initSign(key.toJca());
    theirs.update(message);
    System.out.println("The same signature: " + Arrays.equals(ours, theirs.sign()));

    // OAEP is random, so the cross-check gives both libraries the same random bytes.
    Report report = Crosscheck.withSeed(1).only(Set.of(Area.OAEP)).withKey(key).withCases(5).run();
    System.out.println(
        report.cases() + " OAEP cases, " + report.disagreements() + " disagreements");
  }
}
