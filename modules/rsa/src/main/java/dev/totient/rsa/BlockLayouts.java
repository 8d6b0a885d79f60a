package dev.totient.rsa;

import dev.totient.rsa.internal.Mgf1;
import dev.totient.rsa.internal.Pkcs1EncryptionEncoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Cuts blocks into named fields for display, malformed blocks too. Everything here leaks the block,
 * and no decryption or verification depends on it.
 */
final class BlockLayouts {
  private static final String LEADING_ZERO = "00, which keeps the block below n";

  private BlockLayouts() {}

  static List<BlockField> oaepVarTime(byte[] block, byte[] labelHash, Hash mgfHash) {
    int hLen = labelHash.length;
    byte[] maskedSeed = slice(block, 1, 1 + hLen);
    byte[] maskedDb = slice(block, 1 + hLen, block.length);
    byte[] seed = Mgf1.xor(maskedSeed, maskedDb, mgfHash.newDigest());
    byte[] db = Mgf1.xor(maskedDb, seed, mgfHash.newDigest());
    int separator = indexVarTime(db, hLen, b -> b != 0);
    return List.of(
        marker("Y", block, 0, 0, LEADING_ZERO),
        field("maskedSeed", maskedSeed, "seed xor MGF1(maskedDB)", true),
        field("maskedDB", maskedDb, "(lHash, PS, 01, M) xor MGF1(seed)", true),
        field("seed", seed, "random, so that no two ciphertexts are alike", true),
        exact("lHash", slice(db, 0, hLen), labelHash, "the hash of the label"),
        field("PS", slice(db, hLen, separator), "zeros that fill the block", true),
        marker("separator", db, separator, 1, "01, which ends the zeros"),
        field("M", slice(db, separator + 1, db.length), "the message", true));
  }

  static List<BlockField> pkcs1EncryptionVarTime(byte[] block) {
    int separator = indexVarTime(block, 2, b -> b == 0);
    byte[] filler = slice(block, 2, separator);
    boolean longEnough = filler.length >= Pkcs1EncryptionEncoding.MIN_FILLER;
    return List.of(
        marker("leading byte", block, 0, 0, LEADING_ZERO),
        marker("block type", block, 1, 2, "02, for encryption"),
        field("PS", filler, "at least 8 random bytes, none of them zero", longEnough),
        marker("separator", block, separator, 0, "00, which ends the random bytes"),
        field("M", slice(block, separator + 1, block.length), "the message", true));
  }

  static List<BlockField> pkcs1SignatureVarTime(byte[] block, byte[] expected, Hash hash) {
    int digest = block.length - hash.length();
    int prefix = digest - hash.digestInfoPrefix().length;
    int separator = prefix - 1;
    return List.of(
        marker("leading byte", block, 0, 0, LEADING_ZERO),
        marker("block type", block, 1, 1, "01, for a signature"),
        exact(
            "PS",
            slice(block, 2, separator),
            slice(expected, 2, separator),
            "bytes FF that fill the block"),
        marker("separator", block, separator, 0, "00, which ends the filling"),
        exact(
            "DigestInfo",
            slice(block, prefix, digest),
            slice(expected, prefix, digest),
            "a DER header that names " + hash.standardName()),
        exact(
            "H",
            slice(block, digest, block.length),
            slice(expected, digest, block.length),
            "the hash of the message"));
  }

  static List<BlockField> pssVarTime(
      PssEncoding encoding, byte[] block, byte[] digest, IntPredicate saltLengthAccepted) {
    byte[] maskedDb = slice(block, encoding.dbStart(), encoding.hStart());
    boolean topBitsClear = (maskedDb[0] & 0xff) <= encoding.firstByteMask();
    byte[] db = encoding.unmaskedDb(block);
    int separator = indexVarTime(db, 0, b -> b != 0);
    byte[] salt = slice(db, separator + 1, db.length);
    int last = block.length - 1;
    List<BlockField> fields = new ArrayList<>();
    if (encoding.dbStart() > 0) {
      fields.add(marker("leading byte", block, 0, 0, LEADING_ZERO));
    }
    fields.addAll(
        List.of(
            field(
                "maskedDB",
                maskedDb,
                "(PS, 01, salt) xor MGF1(H), top bits cleared to stay below n",
                topBitsClear),
            exact(
                "H",
                slice(block, encoding.hStart(), last),
                encoding.saltedHash(digest, salt),
                "the hash of (8 zero bytes, the message's hash, salt)"),
            marker("trailer", block, last, PssEncoding.TRAILER, "BC, which marks PSS"),
            field("PS", slice(db, 0, separator), "zeros that fill the block", true),
            marker("separator", db, separator, 1, "01, which ends the zeros"),
            field(
                "salt",
                salt,
                "random bytes, as many as the parties agreed",
                saltLengthAccepted.test(salt.length))));
    return List.copyOf(fields);
  }

  /** The index of the first such byte from a starting point on, or the length if there is none. */
  private static int indexVarTime(byte[] bytes, int from, IntPredicate wanted) {
    int i = from;
    while (i < bytes.length && !wanted.test(bytes[i])) {
      i++;
    }
    return i;
  }

  /** A range, cut short at the end of the array: a malformed block may lack its last fields. */
  private static byte[] slice(byte[] bytes, int from, int to) {
    return Arrays.copyOfRange(bytes, Math.min(from, bytes.length), Math.min(to, bytes.length));
  }

  private static BlockField marker(String name, byte[] bytes, int at, int value, String meaning) {
    return exact(name, slice(bytes, at, at + 1), new byte[] {(byte) value}, meaning);
  }

  private static BlockField exact(String name, byte[] found, byte[] expected, String meaning) {
    return field(name, found, meaning, Arrays.equals(found, expected));
  }

  private static BlockField field(String name, byte[] bytes, String meaning, boolean wellFormed) {
    return new BlockField(name, HexFormat.of().formatHex(bytes), meaning, wellFormed);
  }
}
