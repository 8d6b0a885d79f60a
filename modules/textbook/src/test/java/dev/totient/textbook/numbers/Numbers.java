package dev.totient.textbook.numbers;

import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Short ways to write the numbers of a test. */
final class Numbers {
  private Numbers() {}

  static BigInteger big(long n) {
    return BigInteger.valueOf(n);
  }

  static List<BigInteger> bigs(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
  }

  /** The worksheet's text on one line, so that a phrase can be found wherever it wraps. */
  static String unwrapped(Worksheet sheet) {
    return sheet.toString().replaceAll("\\s+", " ");
  }
}
