package dev.totient.keys;

import dev.totient.dh.DhGroup;
import java.math.BigInteger;
import java.util.List;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;

/**
 * The two forms of a group.
 *
 * <pre>
 * PKCS#3:            p, g, [length of private values]
 * X9.42 (RFC 3279):  p, g, q, [cofactor], [seed and counter]
 * </pre>
 */
final class DhDer {
  private static final String PARAMETERS = "Diffie–Hellman group";

  private DhDer() {}

  static AlgorithmIdentifier pkcs3(ASN1Sequence parameters) {
    return new AlgorithmIdentifier(PKCSObjectIdentifiers.dhKeyAgreement, parameters);
  }

  static AlgorithmIdentifier x942(ASN1Sequence parameters) {
    return new AlgorithmIdentifier(X9ObjectIdentifiers.dhpublicnumber, parameters);
  }

  static boolean isDh(AlgorithmIdentifier algorithm) {
    return isX942(algorithm)
        || algorithm.getAlgorithm().equals(PKCSObjectIdentifiers.dhKeyAgreement);
  }

  private static boolean isX942(AlgorithmIdentifier algorithm) {
    return algorithm.getAlgorithm().equals(X9ObjectIdentifiers.dhpublicnumber);
  }

  static String label(AlgorithmIdentifier algorithm) {
    return isX942(algorithm) ? "X9.42 DH PARAMETERS" : "DH PARAMETERS";
  }

  static DhGroup readGroup(AlgorithmIdentifier algorithm) {
    ASN1Sequence sequence = Der.sequence(PARAMETERS, algorithm.getParameters());
    List<BigInteger> fields = Der.leadingNaturals(sequence);
    if (isX942(algorithm) && fields.size() >= 3 && sequence.size() <= 5) {
      return DhGroup.toy(fields.get(0), fields.get(1), fields.get(2));
    }
    if (!isX942(algorithm) && fields.size() >= 2 && sequence.size() <= 3) {
      return DhGroup.toy(fields.get(0), fields.get(1));
    }
    throw Der.damaged(PARAMETERS);
  }

  /** PKCS#3 is the form that every tool reads, but it would lose the order of a small subgroup. */
  static AlgorithmIdentifier algorithmOf(DhGroup group) {
    BigInteger half = group.p().shiftRight(1);
    return group
        .order()
        .filter(order -> order.compareTo(half) < 0)
        .map(order -> x942(Der.sequenceOf(group.p(), group.g(), order)))
        .orElseGet(() -> pkcs3(Der.sequenceOf(group.p(), group.g())));
  }

  /** A new key's length follows from the group, so the file must not promise another. */
  static AlgorithmIdentifier withoutLengthHint(AlgorithmIdentifier algorithm) {
    if (isX942(algorithm)) {
      return algorithm;
    }
    List<BigInteger> fields =
        Der.leadingNaturals(Der.sequence(PARAMETERS, algorithm.getParameters()));
    return pkcs3(Der.sequenceOf(fields.get(0), fields.get(1)));
  }
}
