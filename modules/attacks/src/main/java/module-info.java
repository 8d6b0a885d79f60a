import org.jspecify.annotations.NullMarked;

/** Classic breaks of weak toy keys, each beside the guard that stops it. */
@NullMarked
module dev.totient.attacks {
  requires static org.jspecify;
  requires transitive dev.totient.worksheet;
  requires dev.totient.dh;
  requires dev.totient.rsa;
  requires dev.totient.textbook;

  exports dev.totient.attacks;
}
