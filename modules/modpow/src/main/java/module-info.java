import org.jspecify.annotations.NullMarked;

/** Constant-time modular exponentiation, and the fixed-width arithmetic under it. */
@NullMarked
@SuppressWarnings("module") // The modules that use the internals are compiled after this one.
module dev.totient.modpow {
  requires static org.jspecify;
  requires static jdk.management;

  exports dev.totient.modpow;
  exports dev.totient.modpow.internal to
      dev.totient.primes,
      dev.totient.rsa,
      dev.totient.dh,
      dev.totient.timing,
      dev.totient.attacks;
}
