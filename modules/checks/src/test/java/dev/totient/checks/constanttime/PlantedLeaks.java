package dev.totient.checks.constanttime;

import dev.totient.modpow.internal.Mask;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.LongSupplier;

/** Mistakes that the checks must catch. This class is treated as though it were in the core. */
final class PlantedLeaks {
  private PlantedLeaks() {}

  static long branchOnABit(int secret) {
    long result = 1;
    for (int i = 7; i >= 0; i--) {
      result = result * result;
      if ((secret >> i & 1) == 1) {
        result *= 3;
      }
    }
    return result;
  }

  static long maskOnABit(int secret) {
    long result = 1;
    for (int i = 7; i >= 0; i--) {
      result = result * result;
      result = Mask.select(Mask.isOdd(secret >> i), result * 3, result);
    }
    return result;
  }

  static long readTable(int secret) {
    return new long[] {2, 3, 5, 7}[secret & 3];
  }

  static long[] writeLong(int secret) {
    long[] table = new long[4];
    table[secret & 3] = 1;
    return table;
  }

  static byte[] writeByte(int secret) {
    byte[] table = new byte[4];
    table[secret & 3] = 1;
    return table;
  }

  static boolean exitEarly(int secret) {
    for (int i = 0; i < 4; i++) {
      if ((secret >> i & 1) != 0) {
        return false;
      }
    }
    return true;
  }

  static int choose(int secret) {
    return switch (secret) {
      case 0, 1 -> 5;
      default -> 7;
    };
  }

  static long dispatch(LongSupplier secret) {
    return secret.getAsLong();
  }

  static LongSupplier supplierFor(int secret) {
    return secret == 0 ? () -> 0 : () -> 1;
  }

  static long[] allocate(int secret) {
    return new long[secret];
  }

  static long[][] allocateRows(int secret) {
    return new long[2][secret];
  }

  static long divide(int secret) {
    return secret % 1000L;
  }

  static double divideDoubles(int secret) {
    return 1.0 / secret;
  }

  static void copyFromOffset(int secret) {
    System.arraycopy(new byte[8], secret, new byte[4], 0, 4);
  }

  static long hideABranchInTheJdk(int secret) {
    return Math.max(secret, 1L);
  }

  static long disclose(int secret) {
    return Mask.disclose(secret);
  }

  static boolean compare(byte[] secret, byte[] guess) {
    return Arrays.equals(secret, guess);
  }

  static BiPredicate<byte[], byte[]> compareByReference() {
    return Arrays::equals;
  }

  static Runnable powerInALambda(BigInteger secret) {
    return () -> BigInteger.TWO.modPow(secret, BigInteger.TEN);
  }
}
