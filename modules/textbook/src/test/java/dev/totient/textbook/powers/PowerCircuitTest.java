package dev.totient.textbook.powers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.textbook.powers.PowerCircuit.State;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class PowerCircuitTest {
  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static void check(PowerCircuit circuit, int a, int x, int n) {
    State end = circuit.forwards(x, stage -> assertThat(stage.state().work()).isZero());
    assertThat(end).isEqualTo(new State(x, big(a).modPow(big(x), big(n)).longValue(), 0));
    assertThat(circuit.backwards(end, stage -> {})).isEqualTo(new State(x, 0, 0));
  }

  @Test
  void everySmallCircuitComputesItsPowerAndUndoesIt() {
    for (int n = 2; n <= 33; n++) {
      for (int a = 1; a < n; a++) {
        if (big(a).gcd(big(n)).equals(BigInteger.ONE)) {
          PowerCircuit circuit = new PowerCircuit(big(a), big(n), 3);
          for (int x = 0; x < 8; x++) {
            check(circuit, a, x, n);
          }
        }
      }
    }
  }

  @Test
  void theWidestCircuitFitsItsWires() {
    check(new PowerCircuit(big(4092), big(4093), 24), 4092, (1 << 24) - 1, 4093);
    check(new PowerCircuit(big(2), big(4095), 24), 2, 0xabcdef, 4095);
  }

  @Test
  void theListedGatesAloneComputeThePower() {
    long wires = 3;
    for (Gate gate : new PowerCircuit(big(7), big(15), 8).gates()) {
      wires = gate.apply(wires);
    }
    assertThat(wires).isEqualTo(3 + (13 << 8));
  }

  @Test
  void anExponentWiderThanItsWiresIsRefused() {
    assertThatThrownBy(() -> new PowerCircuit(big(7), big(15), 3).forwards(8, stage -> {}))
        .hasMessageContaining("does not fit");
  }

  @Test
  void aGateCannotControlItself() {
    assertThatThrownBy(() -> new Gate(2, 0b100)).hasMessageContaining("other wires");
  }
}
