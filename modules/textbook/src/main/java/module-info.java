import org.jspecify.annotations.NullMarked;

/**
 * The classroom algorithms on {@code BigInteger}. All are variable-time: not for secrets.
 *
 * <p>An algorithm's last parameter is a consumer of its steps; pass {@code step -> {}} to ignore
 * them. Where a problem has several algorithms, an enum whose name ends in {@code Method} lists
 * them. A method named {@code worksheet} gives a lesson to print, and one named {@code addWorking}
 * adds the same working to a worksheet of your own and returns the answer.
 */
@NullMarked
@SuppressWarnings("module") // The module that uses the internals is compiled after this one.
module dev.totient.textbook {
  requires static org.jspecify;
  requires transitive dev.totient.worksheet;

  exports dev.totient.textbook;
  exports dev.totient.textbook.numbers;
  exports dev.totient.textbook.powers;
  exports dev.totient.textbook.internal to
      dev.totient.attacks;
}
