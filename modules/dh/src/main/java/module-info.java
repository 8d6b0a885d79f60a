import org.jspecify.annotations.NullMarked;

/** Diffie–Hellman over the integers modulo a prime: groups, keys, validation and agreement. */
@NullMarked
module dev.totient.dh {
  requires static org.jspecify;
  requires transitive dev.totient.primes;

  exports dev.totient.dh;
}
