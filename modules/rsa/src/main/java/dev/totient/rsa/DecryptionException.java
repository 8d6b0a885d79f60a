package dev.totient.rsa;

/**
 * The one failure of decryption.
 *
 * <p>It never says which check failed. Whoever can tell the causes apart can decrypt without the
 * key, by sending altered ciphertexts and watching the answers (Bleichenbacher 1998, Manger 2001).
 */
public final class DecryptionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  DecryptionException() {
    super(
        "Decryption failed: the ciphertext is damaged, or was made for another key or with other"
            + " padding parameters.");
  }
}
