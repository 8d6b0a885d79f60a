package dev.totient.benchmarks;

import dev.totient.dh.DhGroup;
import dev.totient.dh.DhPrivateKey;
import dev.totient.dh.DhPublicKey;
import dev.totient.modpow.ModPow;
import dev.totient.primes.MillerRabin;
import dev.totient.rsa.Pss;
import dev.totient.rsa.RsaPrivateKey;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.concurrent.Callable;
import javax.crypto.KeyAgreement;
import javax.crypto.spec.DHParameterSpec;
import org.bouncycastle.crypto.agreement.DHBasicAgreement;
import org.bouncycastle.crypto.generators.DHBasicKeyPairGenerator;
import org.bouncycastle.crypto.params.DHKeyGenerationParameters;
import org.bouncycastle.crypto.params.DHParameters;
import org.bouncycastle.crypto.params.DHPrivateKeyParameters;
import org.bouncycastle.crypto.params.DHPublicKeyParameters;
import org.bouncycastle.math.Primes;

/** Each piece of work in each library, through its public API. Only the returned call is timed. */
final class Operations {
  /** The length of Totient's exponents in ffdhe2048, which the peers are told to use too. */
  private static final int DH_EXPONENT_BITS = 225;

  private static final byte[] MESSAGE = new byte[64];
  private static final SecureRandom RANDOM = new SecureRandom();

  private Operations() {}

  static Callable<Object> modPow(Library library, int bits) throws GeneralSecurityException {
    SecureRandom inputs = seeded();
    BigInteger modulus = new BigInteger(bits, inputs).setBit(bits - 1).setBit(0);
    BigInteger base = new BigInteger(bits - 1, inputs);
    BigInteger exponent = new BigInteger(bits, inputs).setBit(bits - 1);
    return library.isTotient()
        ? () -> ModPow.modPow(base, exponent, modulus)
        : () -> base.modPow(exponent, modulus);
  }

  static Callable<Object> sign(Library library, int bits) throws GeneralSecurityException {
    RsaPrivateKey key = RsaPrivateKey.generate(bits, seeded());
    if (library.isTotient()) {
      return () -> Pss.sha256().sign(key, MESSAGE, RANDOM);
    }
    Signature signer = pss(library);
    signer.initSign(key.toJca(), RANDOM);
    return () -> {
      signer.update(MESSAGE);
      return signer.sign();
    };
  }

  static Callable<Object> verify(Library library, int bits) throws GeneralSecurityException {
    RsaPrivateKey key = RsaPrivateKey.generate(bits, seeded());
    byte[] signature = Pss.sha256().sign(key, MESSAGE, seeded());
    if (library.isTotient()) {
      return () -> Pss.sha256().verify(key.publicKey(), MESSAGE, signature);
    }
    Signature verifier = pss(library);
    verifier.initVerify(key.publicKey().toJca());
    return () -> {
      verifier.update(MESSAGE);
      return verifier.verify(signature);
    };
  }

  static Callable<Object> generateRsaKey(Library library, int bits)
      throws GeneralSecurityException {
    if (library.isTotient()) {
      return () -> RsaPrivateKey.generate(bits, RANDOM);
    }
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA", library.rsaProvider());
    generator.initialize(bits, RANDOM);
    return generator::generateKeyPair;
  }

  static Callable<Object> confirmPrime(Library library, int bits) {
    BigInteger prime = DhGroup.named("ffdhe" + bits).p();
    return library.isTotient()
        ? () -> MillerRabin.test(prime, RANDOM).isProbablePrime()
        : () -> Primes.isMRProbablePrime(prime, RANDOM, 64);
  }

  static Callable<Object> generateDhKey(Library library, int bits) throws GeneralSecurityException {
    DhGroup group = DhGroup.named("ffdhe" + bits);
    if (library.isTotient()) {
      return () -> group.generateKey(RANDOM);
    }
    if (library == Library.BOUNCY_CASTLE) {
      DHBasicKeyPairGenerator generator = new DHBasicKeyPairGenerator();
      generator.init(new DHKeyGenerationParameters(RANDOM, withOrder(group)));
      return generator::generateKeyPair;
    }
    KeyPairGenerator generator = KeyPairGenerator.getInstance("DH", "SunJCE");
    generator.initialize(new DHParameterSpec(group.p(), group.g(), DH_EXPONENT_BITS), RANDOM);
    return generator::generateKeyPair;
  }

  /** From the peer's value to the secret. SunJCE checks only the range, and not the subgroup. */
  static Callable<Object> agree(Library library, int bits) throws GeneralSecurityException {
    DhGroup group = DhGroup.named("ffdhe" + bits);
    SecureRandom inputs = seeded();
    DhPrivateKey key = group.generateKey(inputs);
    DhPublicKey peer = group.generateKey(inputs).publicKey();
    if (library.isTotient()) {
      return () -> key.agree(group.publicKey(peer.y()));
    }
    if (library == Library.BOUNCY_CASTLE) {
      DHParameters parameters = withOrder(group);
      DHBasicAgreement agreement = new DHBasicAgreement();
      agreement.init(new DHPrivateKeyParameters(key.revealX(), parameters));
      return () -> agreement.calculateAgreement(new DHPublicKeyParameters(peer.y(), parameters));
    }
    KeyAgreement agreement = KeyAgreement.getInstance("DH", "SunJCE");
    agreement.init(key.toJca());
    var peerKey = peer.toJca();
    return () -> {
      agreement.doPhase(peerKey, true);
      return agreement.generateSecret();
    };
  }

  private static DHParameters withOrder(DhGroup group) {
    return new DHParameters(group.p(), group.g(), group.order().orElseThrow(), DH_EXPONENT_BITS);
  }

  private static Signature pss(Library library) throws GeneralSecurityException {
    Signature signature = Signature.getInstance("RSASSA-PSS", library.rsaProvider());
    signature.setParameter(
        new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, 1));
    return signature;
  }

  private static SecureRandom seeded() throws GeneralSecurityException {
    SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
    random.setSeed(1);
    return random;
  }
}
