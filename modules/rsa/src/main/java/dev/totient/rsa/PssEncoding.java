package dev.totient.rsa;

import dev.totient.rsa.internal.Mgf1;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * EMSA-PSS (RFC 8017, 9.1). It handles no secret: anyone can recover the block from the signature.
 *
 * <pre>
 * H  = hash(eight zero bytes ‖ digest ‖ salt)
 * DB = 00 … 00 ‖ 01 ‖ salt
 * EM = (DB xor MGF1(H)) ‖ H ‖ BC
 * </pre>
 *
 * <p>EM has one bit fewer than the modulus, which keeps it below n. When the modulus has 8j + 1
 * bits, that makes EM a whole byte shorter than the block, which then starts with a zero byte.
 */
record PssEncoding(int modulusBits, Hash hash, Hash mgfHash) {
  static final byte TRAILER = (byte) 0xbc;

  /** Negative if the modulus is too small for this hash. */
  int maxSaltLength() {
    return dbLength() - 1;
  }

  byte[] encode(byte[] digest, byte[] salt) {
    byte[] h = saltedHash(digest, salt);
    byte[] db = new byte[dbLength()];
    db[db.length - salt.length - 1] = 1;
    System.arraycopy(salt, 0, db, db.length - salt.length, salt.length);
    ByteBuffer block = ByteBuffer.allocate(blockLength()).position(dbStart());
    return block.put(toggleMask(db, h)).put(h).put(TRAILER).array();
  }

  /** The salt's length if the block encodes this digest. Leaks the block. */
  OptionalInt verifyVarTime(byte[] block, byte[] digest) {
    byte[] db = unmaskedDb(block);
    int separator = 0;
    while (separator < db.length - 1 && db[separator] == 0) {
      separator++;
    }
    // Given the salt the encoding is fixed, so one comparison checks every field.
    byte[] salt = Arrays.copyOfRange(db, separator + 1, db.length);
    return MessageDigest.isEqual(block, encode(digest, salt))
        ? OptionalInt.of(salt.length)
        : OptionalInt.empty();
  }

  byte[] unmaskedDb(byte[] block) {
    byte[] h = Arrays.copyOfRange(block, hStart(), block.length - 1);
    return toggleMask(Arrays.copyOfRange(block, dbStart(), hStart()), h);
  }

  byte[] saltedHash(byte[] digest, byte[] salt) {
    MessageDigest h = hash.newDigest();
    h.update(new byte[8]);
    h.update(digest);
    return h.digest(salt);
  }

  int dbStart() {
    return blockLength() - emLength();
  }

  int hStart() {
    return dbStart() + dbLength();
  }

  /** The bits of DB's first byte that lie within EM. */
  int firstByteMask() {
    return 0xff >> (8 * emLength() - (modulusBits - 1));
  }

  private byte[] toggleMask(byte[] db, byte[] h) {
    byte[] result = Mgf1.xor(db, h, mgfHash.newDigest());
    result[0] = (byte) (result[0] & firstByteMask());
    return result;
  }

  private int blockLength() {
    return (modulusBits + 7) / 8;
  }

  private int emLength() {
    return (modulusBits - 1 + 7) / 8;
  }

  private int dbLength() {
    return emLength() - hash.length() - 1;
  }
}
