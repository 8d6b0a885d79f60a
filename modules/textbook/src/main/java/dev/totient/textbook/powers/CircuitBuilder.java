package dev.totient.textbook.powers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Modular arithmetic out of gates, after Vedral, Barenco and Ekert (1996), with the adder of
 * Cuccaro, Draper, Kutin and Moulton (2004). Running any part backwards undoes it.
 */
final class CircuitBuilder {
  /** Neighbouring wires that hold a number, lowest bit first. */
  record Register(int first, int width) {
    int wire(int bit) {
      return first + bit;
    }

    long control(int bit) {
      return 1L << wire(bit);
    }

    long read(long wires) {
      return (wires >>> first) & ((1L << width) - 1);
    }

    Register followedBy(int nextWidth) {
      return new Register(first + width, nextWidth);
    }
  }

  private static final long ALWAYS = 0;

  private final int modulus;
  private final int n;
  final Register x;
  final Register y;

  // The work wires, which are 0 between multiplications. The top bit of z is its sign.
  private final Register z;
  private final Register addend;
  private final Register carry;
  private final Register flag;

  CircuitBuilder(int modulus, int exponentBits) {
    this.modulus = modulus;
    this.n = Integer.SIZE - Integer.numberOfLeadingZeros(modulus);
    this.x = new Register(0, exponentBits);
    this.y = x.followedBy(n);
    this.z = y.followedBy(n + 1);
    this.addend = z.followedBy(n);
    this.carry = addend.followedBy(1);
    this.flag = carry.followedBy(1);
  }

  Register work() {
    return new Register(z.first(), flag.first() + 1 - z.first());
  }

  /** If the bit of x is 1, y becomes c·y mod N. The inverse of c is what clears z again. */
  List<Gate> multiply(int bit, int c, int inverse) {
    List<Gate> gates = new ArrayList<>(addProduct(x.control(bit), c)); // (y, c·y)
    for (int j = 0; j < n; j++) { // (c·y, y)
      gates.add(new Gate(y.wire(j), z.control(j)));
      gates.add(new Gate(z.wire(j), y.control(j) | x.control(bit)));
      gates.add(new Gate(y.wire(j), z.control(j)));
    }
    gates.addAll(backwards(addProduct(x.control(bit), inverse))); // (c·y, 0)
    return gates;
  }

  /** z += c·y mod N under a control: each bit j of y adds the constant c·2^j mod N. */
  private List<Gate> addProduct(long control, int c) {
    List<Gate> gates = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      gates.addAll(addModulo(control | y.control(j), (c << j) % modulus));
    }
    return gates;
  }

  /** z += c mod N under controls, for z and c below N. */
  private List<Gate> addModulo(long controls, int c) {
    List<Gate> gates = new ArrayList<>(add(controls, c));
    // Subtract N, and put it back if z went negative. The flag remembers which happened.
    gates.addAll(backwards(add(ALWAYS, modulus)));
    gates.add(new Gate(flag.wire(0), z.control(n)));
    gates.addAll(add(flag.control(0), modulus));
    // The flag is 1 exactly when the new z is at least c, so that comparison clears it.
    gates.addAll(backwards(add(controls, c)));
    gates.add(new Gate(flag.wire(0), z.control(n)));
    gates.add(new Gate(flag.wire(0), ALWAYS));
    gates.addAll(add(controls, c));
    return gates;
  }

  /** z += c under controls: write c on the addend's wires, add, and write it again to erase it. */
  private List<Gate> add(long controls, int c) {
    List<Gate> write = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if ((c >> j & 1) == 1) {
        write.add(new Gate(addend.wire(j), controls));
      }
    }
    List<Gate> gates = new ArrayList<>(write);
    gates.addAll(rippleAdder());
    gates.addAll(write);
    return gates;
  }

  /** z += addend. Going up, wire j of the addend holds the carry out of place j. */
  private List<Gate> rippleAdder() {
    List<Gate> gates = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      gates.add(new Gate(z.wire(j), addend.control(j)));
      gates.add(new Gate(carryInto(j), addend.control(j)));
      gates.add(new Gate(addend.wire(j), (1L << carryInto(j)) | z.control(j)));
    }
    gates.add(new Gate(z.wire(n), addend.control(n - 1)));
    // Coming down restores the addend and the carries, and leaves the sum's bits in z.
    for (int j = n - 1; j >= 0; j--) {
      gates.add(new Gate(addend.wire(j), (1L << carryInto(j)) | z.control(j)));
      gates.add(new Gate(carryInto(j), addend.control(j)));
      gates.add(new Gate(z.wire(j), 1L << carryInto(j)));
    }
    return gates;
  }

  private int carryInto(int place) {
    return place == 0 ? carry.wire(0) : addend.wire(place - 1);
  }

  private static List<Gate> backwards(List<Gate> gates) {
    List<Gate> reversed = new ArrayList<>(gates);
    Collections.reverse(reversed);
    return reversed;
  }
}
