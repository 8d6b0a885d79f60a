package dev.totient.checks.vectors;

import static dev.totient.checks.vectors.Conformance.NO_CASE;
import static dev.totient.checks.vectors.Conformance.PASSED;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.totient.checks.vectors.Conformance.LeftOut;
import dev.totient.checks.vectors.Conformance.Outcome;
import dev.totient.dh.DhGroup;
import dev.totient.dh.DhPublicKey;
import dev.totient.modpow.ModPow;
import dev.totient.modpow.internal.Euclid;
import dev.totient.modpow.internal.Nat;
import dev.totient.primes.MillerRabin;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BoringSslVectorsTest {
  @Test
  void powersMatch() throws IOException {
    Conformance.run(
        "boringssl/mod_exp_tests.txt",
        140,
        stanza -> {
          BigInteger a = stanza.number("A");
          BigInteger e = stanza.number("E");
          BigInteger m = stanza.number("M");
          assertThat(ModPow.modPow(a, e, m)).isEqualTo(stanza.number("ModExp"));
          assertThat(ModPow.modPowVarTime(a, e, m)).isEqualTo(stanza.number("ModExp"));
          return PASSED;
        });
  }

  @Test
  void inversesMatch() throws IOException {
    Conformance.run(
        "boringssl/mod_inv_tests.txt",
        28,
        stanza -> {
          BigInteger expected = stanza.number("ModInv");
          assertThat(Euclid.inverse(nat(stanza, "A"), nat(stanza, "M")).toBigInteger())
              .isEqualTo(expected);
          assertThat(ModPow.modPow(stanza.number("A"), ONE.negate(), stanza.number("M")))
              .isEqualTo(expected);
          return PASSED;
        });
  }

  @Test
  @Tag("any-kernel")
  void gcdsAndLcmsMatch() throws IOException {
    Conformance.run(
        "boringssl/gcd_tests.txt",
        55,
        stanza -> {
          Nat a = nat(stanza, "A");
          Nat b = nat(stanza, "B");
          assertThat(Euclid.gcd(a, b).toBigInteger()).isEqualTo(stanza.number("GCD"));
          assertThat(Euclid.lcm(a, b).toBigInteger()).isEqualTo(stanza.number("LCM"));
          return PASSED;
        });
  }

  @Test
  void millerRabinRoundsMatch() throws IOException {
    Conformance.run(
        "boringssl/miller_rabin_tests.txt",
        72,
        stanza -> {
          assertThat(MillerRabin.isWitness(stanza.number("W"), stanza.number("B")))
              .isEqualTo(stanza.text("Result").equals("Composite"));
          return PASSED;
        });
  }

  @Test
  void sharedSecretsAndRefusalsMatch() throws IOException {
    Map<String, Stanza> keys = new HashMap<>();
    Conformance.run(
        "boringssl/dh_tests.txt",
        7,
        stanza -> {
          if (stanza.has("DHKey")) {
            keys.put(stanza.text("DHKey"), stanza);
            return NO_CASE;
          }
          return derive(
              stanza, keys.get(stanza.text("Derive")), keys.get(stanza.text("DerivePeer")));
        });
  }

  private static Outcome derive(Stanza stanza, Stanza own, Stanza peer) {
    if (!own.has("Private") || !peer.has("Public")) {
      return new LeftOut("agreement without a private or a peer's value, which would not compile");
    }
    if (stanza.has("Error")) {
      assertThatIllegalArgumentException().isThrownBy(() -> agree(own, peer));
      return PASSED;
    }
    DhGroup group = group(own);
    assertThat(group.privateKey(own.number("Private")).publicKey().y())
        .isEqualTo(own.number("Public"));
    assertThat(agree(own, peer)).isEqualTo(stanza.paddedBytes("Output", group.byteLength()));
    return PASSED;
  }

  private static byte[] agree(Stanza own, Stanza peer) {
    DhPublicKey peerKey = group(peer).publicKey(peer.number("Public"));
    return group(own).privateKey(own.number("Private")).agree(peerKey);
  }

  private static DhGroup group(Stanza key) {
    return key.has("Q")
        ? DhGroup.toy(key.number("P"), key.number("G"), key.number("Q"))
        : DhGroup.toy(key.number("P"), key.number("G"));
  }

  private static Nat nat(Stanza stanza, String name) {
    return Nat.fromBigInteger(stanza.number(name));
  }
}
