package dev.totient.keys;

import dev.totient.rsa.Hash;

/**
 * The only parameters with which an RSA-PSS key may be used (RFC 4055, section 3.3).
 *
 * @param hash the hash of the message
 * @param mgfHash the hash inside MGF1
 * @param minSaltLength the least length of the salt, in bytes
 */
public record PssParameters(Hash hash, Hash mgfHash, int minSaltLength) {}
