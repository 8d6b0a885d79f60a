package dev.totient.keys;

/** Says that an entry is intact, but is not an RSA or Diffie–Hellman key. */
final class ForeignKeyException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  ForeignKeyException(String message) {
    super(message);
  }

  /** Takes a phrase such as "an Ed25519 key". */
  static ForeignKeyException thisIs(String what) {
    return new ForeignKeyException(
        "This is " + what + ". Totient works with RSA and finite-field Diffie–Hellman keys only.");
  }

  /** Makes an algorithm's name, as a file gives it, safe to show. */
  static String printable(String name) {
    return name.substring(0, Math.min(name.length(), 60)).replaceAll("[^ -~]", "?");
  }
}
