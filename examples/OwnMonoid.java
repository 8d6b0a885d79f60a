import dev.totient.textbook.powers.Monoid;
import dev.totient.textbook.powers.Powering;
import java.math.BigInteger;
import java.util.stream.LongStream;

/** Repeated squaring on something that is not a number: skipping ahead in a random generator. */
class OwnMonoid {
  /** The function x -> a * x + c, modulo 2^64 because a long wraps round. */
  record Affine(long a, long c) {
    long apply(long x) {
      return a * x + c;
    }

    Affine after(Affine first) {
      return new Affine(a * first.a, apply(first.c));
    }
  }

  public static void main(String[] args) {
    // Composing functions is associative, and x -> x is its identity: that makes a monoid.
    Monoid<Affine> functions = Monoid.of(new Affine(1, 0), Affine::after);
    Affine next = new Affine(6364136223846793005L, 1442695040888963407L);

    long slowly = LongStream.iterate(42, next::apply).skip(1_000_000).findFirst().orElseThrow();
    Affine leap = Powering.rightToLeft(functions, next, BigInteger.valueOf(1_000_000), step -> {});
    System.out.println("A million steps, one by one: " + slowly);
    System.out.println("The same in one leap:        " + leap.apply(42));

    // The generator's period is 2^64, so that many steps lead back to the start.
    Affine lap = Powering.rightToLeft(functions, next, BigInteger.TWO.pow(64), step -> {});
    System.out.println("2^64 steps from 42:          " + lap.apply(42));
  }
}
