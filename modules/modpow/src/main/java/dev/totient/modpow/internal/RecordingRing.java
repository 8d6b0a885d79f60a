package dev.totient.modpow.internal;

/** Notes each operation of the real exponentiation, for the lesson on power traces. */
public final class RecordingRing extends Ring {
  private final Ring ring;
  private final StringBuilder operations = new StringBuilder();

  private RecordingRing(Ring ring) {
    super(ring.radix);
    this.ring = ring;
  }

  /** An S for each squaring and an M for each multiplication in a power modulo an odd number. */
  public static String operationsOf(Nat base, Nat exponent, Nat modulus) {
    RecordingRing recording = new RecordingRing(new Modulus(modulus).ring());
    Exponentiation.fixedWindow(recording, recording.enter(base), exponent);
    return recording.operations.toString();
  }

  @Override
  public long[] enter(Nat x) {
    return ring.enter(x);
  }

  @Override
  public Nat leave(long[] x) {
    return ring.leave(x);
  }

  @Override
  public void multiply(long[] x, long[] y, long[] out) {
    operations.append('M');
    ring.multiply(x, y, out);
  }

  @Override
  public void square(long[] x, long[] out) {
    operations.append('S');
    ring.square(x, out);
  }
}
