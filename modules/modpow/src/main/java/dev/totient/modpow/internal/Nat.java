package dev.totient.modpow.internal;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;

/**
 * An immutable natural number of an announced width.
 *
 * <p>The width, {@link #bits}, is public, and it alone decides how long an operation takes. The
 * value is secret: leading zeros are kept and worked on like any other bits. Questions about the
 * value are answered with a {@link Mask}, never a boolean. Only the conversions to and from {@link
 * BigInteger} leak anything, and that is the value's length.
 */
public final class Nat {
  public static final Nat ZERO = of(0, 1);
  public static final Nat ONE = of(1, 1);

  private final long[] words;
  private final int bits;

  /** The low bits of the words, which are copied. */
  Nat(long[] words, int bits) {
    this.words = Arrays.copyOf(words, bits / Words.BITS + 1);
    this.words[bits / Words.BITS] &= (1L << (bits % Words.BITS)) - 1;
    this.bits = bits;
  }

  /** A value below 2^62, cut or padded to the given width. */
  public static Nat of(long value, int bits) {
    return new Nat(new long[] {value}, bits);
  }

  /** 2^exponent, for a public exponent. */
  public static Nat powerOfTwo(int exponent) {
    long[] words = Words.allocate(exponent + 1);
    Words.write(words, exponent, 1);
    return new Nat(words, exponent + 1);
  }

  /** A uniform number below 2^bits. */
  public static Nat random(int bits, SecureRandom random) {
    byte[] bytes = new byte[(bits + 7) / 8];
    random.nextBytes(bytes);
    return fromBytes(bytes).resize(bits);
  }

  /** Reads big-endian bytes, as OS2IP does in RFC 8017. The width is eight bits a byte. */
  public static Nat fromBytes(byte[] bytes) {
    long[] words = Words.allocate(8 * bytes.length);
    for (int end = bytes.length; end > 0; end -= 7) {
      long field = 0;
      for (int i = end > 7 ? end - 7 : 0; i < end; i++) {
        field = (field << 8) | (bytes[i] & 0xff);
      }
      Words.write(words, 8 * (bytes.length - end), field);
    }
    return new Nat(words, 8 * bytes.length);
  }

  /** The low bytes of this number, big-endian, as I2OSP does in RFC 8017. */
  public byte[] toBytes(int length) {
    byte[] bytes = new byte[length];
    for (int end = length; end > 0; end -= 7) {
      long field = field(8 * (length - end), 56);
      for (int i = end - 1; i >= 0 && i >= end - 7; i--) {
        bytes[i] = (byte) field;
        field >>>= 8;
      }
    }
    return bytes;
  }

  /** A non-negative number, whose length leaks and becomes the width. */
  public static Nat fromBigInteger(BigInteger value) {
    return fromBytes(value.toByteArray()).resize(value.bitLength());
  }

  /** This number; its length leaks. */
  public BigInteger toBigInteger() {
    return new BigInteger(1, toBytes((bits + 7) / 8));
  }

  /** The announced width. */
  public int bits() {
    return bits;
  }

  /** This number modulo 2^width, at that width. */
  public Nat resize(int width) {
    return new Nat(words, width);
  }

  /** Up to 62 bits from a public position. Bits past the width read as zero. */
  public long field(int position, int count) {
    return Words.read(words, position, count);
  }

  /** This number with the bit at a public position within the width set. */
  public Nat withBit(int position) {
    long[] result = words(bits);
    Words.write(result, position, 1);
    return new Nat(result, bits);
  }

  /** The mask of this = 0. */
  public long isZero() {
    long any = 0;
    for (long word : words) {
      any |= word;
    }
    return Mask.isZero(any);
  }

  /** The mask of this being odd. */
  public long isOdd() {
    return Mask.isOdd(words[0]);
  }

  /** The mask of this = other, whatever their widths. */
  public long equalTo(Nat other) {
    return ~(lessThan(other) | other.lessThan(this));
  }

  /** The mask of this &lt; other, whatever their widths. */
  public long lessThan(Nat other) {
    int width = wider(this, other);
    return Words.lessThan(words(width), other.words(width));
  }

  /** One of two numbers, at the wider of their widths. */
  public static Nat select(long mask, Nat ifTrue, Nat ifFalse) {
    int width = wider(ifTrue, ifFalse);
    long[] result = ifFalse.words(width);
    Words.swapIf(mask, result, ifTrue.words(width));
    return new Nat(result, width);
  }

  /** The sum, one bit wider than the wider operand. */
  public Nat add(Nat other) {
    int width = wider(this, other) + 1;
    long[] sum = words(width);
    Words.addIf(Mask.TRUE, sum, other.words(width));
    return new Nat(sum, width);
  }

  /** The difference at this number's width, wrapping around if it would be negative. */
  public Nat subtract(Nat other) {
    long[] difference = words(bits);
    Words.subtractIf(Mask.TRUE, difference, other.words(bits));
    return new Nat(difference, bits);
  }

  /** The product, as wide as both operands together. */
  public Nat multiply(Nat other) {
    return new Nat(Words.multiply(words, other.words), bits + other.bits);
  }

  /** ⌊this / 2^count⌋ at the same width, for a secret count up to the width. */
  public Nat shiftRight(long count) {
    // Each bit of the count decides, by mask, whether to shift by that bit's weight.
    long[] result = words(bits);
    for (int weight = 1; weight <= bits; weight *= 2) {
      long wanted = ~Mask.isZero(count & weight);
      for (int i = 0; i < result.length; i++) {
        long shifted = Words.read(result, i * Words.BITS + weight, Words.BITS);
        result[i] = Mask.select(wanted, shifted, result[i]);
      }
    }
    return new Nat(result, bits);
  }

  /** this · 2^count, cut to the same width, for a secret count up to the width. */
  public Nat shiftLeft(long count) {
    long[] result = words(bits);
    for (int weight = 1; weight <= bits; weight *= 2) {
      long[] shifted = Words.allocate(bits);
      for (int i = 0; i < result.length; i++) {
        Words.write(shifted, i * Words.BITS + weight, result[i]);
      }
      Words.swapIf(~Mask.isZero(count & weight), result, shifted);
    }
    return new Nat(result, bits);
  }

  /** The secret number of bits up to the highest one; 0 for zero. */
  public long bitLength() {
    long length = 0;
    long top = 0;
    for (int i = 0; i < words.length; i++) {
      long occupied = ~Mask.isZero(words[i]);
      length = Mask.select(occupied, (long) i * Words.BITS, length);
      top = Mask.select(occupied, words[i], top);
    }
    for (int i = 0; i < Words.BITS; i++) {
      length += 1 & ~Mask.isZero(top >>> i);
    }
    return length;
  }

  /** The secret number of zeros below the lowest one; the width for zero. */
  public long trailingZeros() {
    // Subtracting 1 turns the trailing zeros into ones, and sets no other bit.
    long[] turned = subtract(ONE).words(bits);
    for (int i = 0; i < turned.length; i++) {
      turned[i] &= ~words[i];
    }
    return new Nat(turned, bits).bitLength();
  }

  /** A copy of the words, as many as a number of the given width has. */
  long[] words(int width) {
    return Arrays.copyOf(words, width / Words.BITS + 1);
  }

  static int wider(Nat a, Nat b) {
    return a.bits > b.bits ? a.bits : b.bits;
  }
}
