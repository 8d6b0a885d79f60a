package dev.totient.keys;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.bouncycastle.util.Strings;
import org.jspecify.annotations.Nullable;

/**
 * One file's password, and its budget for hashing it. A file sets its own hashing cost, so without
 * a cap a few bytes could ask for years of work. The keys of a file share the budget.
 */
final class Password {
  /** The ways to hash a password, each with a limit far above its tools' defaults. */
  enum Cost {
    ITERATIONS("hash iterations", 5_000_000),
    BCRYPT("bcrypt rounds", 1_000),
    /** Scrypt needs 128·N·r bytes, so this also caps the memory at 128 MiB. */
    SCRYPT("scrypt blocks (N·r·p)", 1 << 20);

    private final String unit;
    private final int limit;

    Cost(String unit, int limit) {
      this.unit = unit;
      this.limit = limit;
    }
  }

  private final Supplier<char[]> source;
  private char @Nullable [] chars;
  private double spent;

  Password(Supplier<char[]> source) {
    this.source = source;
  }

  /** Books hashing work before it is done, and returns its amount. */
  synchronized int charge(Cost cost, BigInteger amount) {
    if (amount.signum() <= 0) {
      throw Der.damaged("encrypted key");
    }
    if (amount.compareTo(BigInteger.valueOf(cost.limit)) > 0) {
      throw new IllegalArgumentException(
          "The key's password needs %s %s; the limit is %s. Save the key with a lower cost."
              .formatted(amount.bitLength() > 64 ? "over 2^64" : amount, cost.unit, cost.limit));
    }
    spent += amount.doubleValue() / cost.limit;
    if (spent > 1) {
      throw new IllegalArgumentException(
          "Together, the file's keys pass the limit on password hashing. Select one of them.");
    }
    return amount.intValueExact();
  }

  synchronized char[] chars() {
    if (chars == null) {
      chars = source.get().clone();
    }
    return chars;
  }

  /** OpenSSL and OpenSSH hash the bytes that were typed, which today are UTF-8. */
  byte[] utf8() {
    return Strings.toUTF8ByteArray(chars());
  }

  /** Few key formats have a checksum, so a wrong password shows only as nonsense inside. */
  static IllegalArgumentException wrong() {
    return new IllegalArgumentException("The password is wrong.");
  }
}
