package dev.totient.modpow.internal;

/**
 * Schoolbook arithmetic in place, on arrays of 62-bit words with the least significant first.
 *
 * <p>The two spare bits of each {@code long} hold a carry or a borrow, so no comparison is needed
 * to find one. A conditional operation takes a {@link Mask} and does the same work either way.
 * Arrays that meet in one operation have the same length. Lengths and positions are public.
 */
final class Words {
  static final int BITS = 62;
  static final long ALL_ONES = (1L << BITS) - 1;

  private Words() {}

  /** Zeroed words for a number of this many bits; always at least one. */
  static long[] allocate(int bits) {
    return new long[bits / BITS + 1];
  }

  /** The field of up to 62 bits at a position. Bits past the end read as zero. */
  static long read(long[] x, int position, int count) {
    int word = position / BITS;
    int offset = position % BITS;
    long low = word < x.length ? x[word] >>> offset : 0;
    long high = word + 1 < x.length ? x[word + 1] << (BITS - offset) : 0;
    return (low | high) & ((1L << count) - 1);
  }

  /** Ors a field of up to 62 bits in at a position. Bits past the end are dropped. */
  static void write(long[] x, int position, long field) {
    int word = position / BITS;
    int offset = position % BITS;
    if (word < x.length) {
      x[word] |= (field << offset) & ALL_ONES;
    }
    if (word + 1 < x.length) {
      x[word + 1] |= field >>> (BITS - offset);
    }
  }

  /** x += y if the mask is true. A carry out of the top word is dropped. */
  static void addIf(long mask, long[] x, long[] y) {
    long carry = 0;
    for (int i = 0; i < x.length; i++) {
      carry += x[i] + (y[i] & mask);
      x[i] = carry & ALL_ONES;
      carry >>= BITS;
    }
  }

  /** x −= y if the mask is true. Returns the mask of a borrow out of the top word. */
  static long subtractIf(long mask, long[] x, long[] y) {
    long borrow = 0;
    for (int i = 0; i < x.length; i++) {
      borrow += x[i] - (y[i] & mask);
      x[i] = borrow & ALL_ONES;
      borrow >>= BITS;
    }
    return borrow;
  }

  /** The mask of x &lt; y: whether x − y would borrow. */
  static long lessThan(long[] x, long[] y) {
    long borrow = 0;
    for (int i = 0; i < x.length; i++) {
      borrow = (borrow + x[i] - y[i]) >> BITS;
    }
    return borrow;
  }

  /** Exchanges x and y if the mask is true. */
  static void swapIf(long mask, long[] x, long[] y) {
    for (int i = 0; i < x.length; i++) {
      long difference = (x[i] ^ y[i]) & mask;
      x[i] ^= difference;
      y[i] ^= difference;
    }
  }

  /** x = 2x + bit. */
  static void shiftIn(long[] x, long bit) {
    long carry = bit;
    for (int i = 0; i < x.length; i++) {
      carry |= x[i] << 1;
      x[i] = carry & ALL_ONES;
      carry >>>= BITS;
    }
  }

  /** x = ⌊x / 2⌋. */
  static void halve(long[] x) {
    long carry = 0;
    for (int i = x.length - 1; i >= 0; i--) {
      long word = x[i];
      x[i] = (word >>> 1) | (carry << (BITS - 1));
      carry = word & 1;
    }
  }

  /** The product of arrays of any two lengths. */
  static long[] multiply(long[] x, long[] y) {
    long[] product = new long[x.length + y.length];
    for (int i = 0; i < x.length; i++) {
      long carry = 0;
      for (int j = 0; j < y.length; j++) {
        // Doubling both factors makes the top 64 bits of their product ⌊x·y / 2^62⌋.
        long high = Math.multiplyHigh(x[i] << 1, y[j] << 1);
        long sum = product[i + j] + ((x[i] * y[j]) & ALL_ONES) + carry; // Below 3·2^62.
        product[i + j] = sum & ALL_ONES;
        carry = high + (sum >>> BITS);
      }
      product[i + y.length] = carry;
    }
    return product;
  }
}
