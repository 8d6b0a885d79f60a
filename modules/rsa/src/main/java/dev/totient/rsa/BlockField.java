package dev.totient.rsa;

/**
 * One field of an encoded block, for showing to a learner. The fields of a decrypted block hold the
 * plaintext and the cause of any failure: show them to the key's owner only.
 *
 * @param name the field's name in RFC 8017, or a plain word where it has none
 * @param hex the field's bytes in hexadecimal; empty if it has none
 * @param meaning what the field is for, and what it must hold
 * @param wellFormed false if the field breaks the padding's rule for it
 */
public record BlockField(String name, String hex, String meaning, boolean wellFormed) {}
