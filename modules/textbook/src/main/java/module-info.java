import org.jspecify.annotations.NullMarked;

/** The classroom algorithms on {@code BigInteger}. All are variable-time: not for secrets. */
@NullMarked
module dev.totient.textbook {
  requires static org.jspecify;
  requires transitive dev.totient.worksheet;

  exports dev.totient.textbook;
  exports dev.totient.textbook.numbers;
  exports dev.totient.textbook.powers;
}
