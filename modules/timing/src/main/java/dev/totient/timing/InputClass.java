package dev.totient.timing;

/** The two kinds of secret whose times are compared. */
enum InputClass {
  FIXED(0),
  RANDOM(1);

  /** An index for tables, and when negated a mask. */
  final int bit;

  InputClass(int bit) {
    this.bit = bit;
  }
}
