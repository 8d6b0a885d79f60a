package dev.totient.keys;

import dev.totient.keys.StoredKey.Kind;

/**
 * The formats in which a key can be written, never with a password. The DER is byte for byte what
 * OpenSSL writes for the same key. A key that a format cannot hold is refused with an {@link
 * IllegalArgumentException}. Only {@link #PKCS8} and {@link #SPKI} can mark a key as PSS-only.
 *
 * <pre>{@code
 * String pem = KeyFormat.PKCS8.toText(StoredKey.of(key));
 * }</pre>
 *
 * <p>Writing is not constant-time.
 */
public enum KeyFormat {
  /** An RSA or Diffie–Hellman private key (RFC 5208). */
  PKCS8,
  /** An RSA private or public key (RFC 8017, appendix A.1). */
  PKCS1,
  /** A public key, or a private key's public part, as SubjectPublicKeyInfo (RFC 5280). */
  SPKI,
  /** An RSA private or public key as JSON (RFC 7518, section 6.3). */
  JWK,
  /** An RSA private key as {@code ssh-keygen} saves it, or a public key as its one line. */
  OPENSSH,
  /** A group, or the group of a key: in PKCS#3 form, or X9.42 if it came so or needs it. */
  DH_PARAMETERS;

  /** Returns the key as text, PEM where the format has it. Each line ends in a line feed. */
  public String toText(StoredKey key) {
    return switch (this) {
      case PKCS8 -> Armor.write("PRIVATE KEY", toDer(key));
      case PKCS1 ->
          Armor.write(key.kind().isPrivate() ? "RSA PRIVATE KEY" : "RSA PUBLIC KEY", toDer(key));
      case SPKI -> Armor.write("PUBLIC KEY", toDer(key));
      case JWK -> Jwk.write(requireRsa(key, "JWK"));
      case OPENSSH -> OpenSshWriter.write(requireRsa(key, "OpenSSH's format"));
      case DH_PARAMETERS -> Armor.write(DhDer.label(key.algorithm()), toDer(key));
    };
  }

  /** Returns the key as DER, which {@link #JWK} and {@link #OPENSSH} do not have. */
  public byte[] toDer(StoredKey key) {
    return switch (this) {
      case PKCS8 -> KeyInfo.writePrivate(key);
      case PKCS1 -> Der.encode(RsaDer.write(requireRsa(key, "PKCS#1")));
      case SPKI -> KeyInfo.writePublic(key.publicPart());
      case DH_PARAMETERS -> {
        if (key.kind().isRsa()) {
          throw key.notA(Kind.DH_PARAMETERS);
        }
        yield Der.encode(key.algorithm().getParameters());
      }
      case JWK, OPENSSH ->
          throw new IllegalArgumentException(
              "JWK and OpenSSH keys have no DER form; PKCS#8, PKCS#1 and SPKI do.");
    };
  }

  private static StoredKey requireRsa(StoredKey key, String format) {
    if (!key.kind().isRsa()) {
      throw new IllegalArgumentException(
          "%s cannot hold %s. Diffie–Hellman keys are written as PKCS#8 or SPKI."
              .formatted(format, key));
    }
    return key;
  }
}
