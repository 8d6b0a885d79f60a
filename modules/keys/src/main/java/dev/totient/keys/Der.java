package dev.totient.keys;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.DERSequence;

/** The door to Bouncy Castle's ASN.1 classes, which turns their complaints into sentences. */
final class Der {
  /** Calls into Bouncy Castle, and nothing else, so that no message of ours is swallowed. */
  interface Decoding<T> {
    T run() throws IOException;
  }

  private Der() {}

  /** Runs a decoding of the named structure. */
  static <T> T decode(String structure, Decoding<T> decoding) {
    try {
      T result = decoding.run();
      if (result == null) {
        throw new NoSuchElementException();
      }
      return result;
    } catch (IOException | RuntimeException e) {
      // Bouncy Castle reports a field of the wrong type with almost any unchecked exception.
      if (String.valueOf(e.getMessage()).contains("maximum nested")) {
        throw new IllegalArgumentException(
            "The data is nested more than 64 levels deep, which is the limit.", e);
      }
      throw new IllegalArgumentException(damage(structure), e);
    }
  }

  static IllegalArgumentException damaged(String structure) {
    return new IllegalArgumentException(damage(structure));
  }

  private static String damage(String structure) {
    return "The " + structure + " is damaged or cut short. Copy it again from its source.";
  }

  /**
   * Parses the first value. Like OpenSSL, it ignores what follows: an editor's newline, or the
   * trust settings after a certificate.
   */
  static ASN1Primitive parse(String structure, byte[] der) {
    return decode(
        structure,
        () -> {
          try (ASN1InputStream in = new ASN1InputStream(der)) {
            return in.readObject();
          }
        });
  }

  static ASN1Sequence sequence(String structure, ASN1Encodable value) {
    return decode(structure, () -> ASN1Sequence.getInstance(value));
  }

  /** Reads an INTEGER. No key has a negative one, so a missing sign byte is forgiven. */
  static BigInteger natural(String structure, ASN1Encodable value) {
    return decode(structure, () -> ASN1Integer.getInstance(value).getPositiveValue());
  }

  /** Returns the INTEGERs with which a sequence begins. */
  static List<BigInteger> leadingNaturals(ASN1Sequence sequence) {
    List<BigInteger> values = new ArrayList<>();
    while (values.size() < sequence.size()
        && sequence.getObjectAt(values.size()) instanceof ASN1Integer integer) {
      values.add(integer.getPositiveValue());
    }
    return values;
  }

  static DERSequence sequenceOf(BigInteger... values) {
    return new DERSequence(
        List.of(values).stream().map(ASN1Integer::new).toArray(ASN1Encodable[]::new));
  }

  static byte[] encode(ASN1Encodable value) {
    try {
      return value.toASN1Primitive().getEncoded(ASN1Encoding.DER);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
