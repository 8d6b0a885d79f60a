import org.jspecify.annotations.NullMarked;

/** The Miller–Rabin test, and the generation of primes and safe primes. */
@NullMarked
@SuppressWarnings("module") // The modules that use the internals are compiled after this one.
module dev.totient.primes {
  requires static org.jspecify;
  requires transitive dev.totient.modpow;

  exports dev.totient.primes;
  exports dev.totient.primes.internal to
      dev.totient.rsa,
      dev.totient.dh;
}
