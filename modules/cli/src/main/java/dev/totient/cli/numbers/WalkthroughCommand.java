package dev.totient.cli.numbers;

import static java.math.BigInteger.TWO;

import dev.totient.cli.frame.Progress;
import dev.totient.cli.frame.SeedOption;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.cli.input.NumberReader;
import dev.totient.rsa.RawRsa;
import dev.totient.rsa.RsaNumbers;
import dev.totient.rsa.RsaPrivateKey;
import dev.totient.rsa.RsaPublicKey;
import dev.totient.textbook.internal.RsaLesson;
import dev.totient.textbook.internal.TextBlocks;
import dev.totient.textbook.internal.TextbookRsa;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code totient rsa walkthrough}. */
@Command(
    description = "Show every value of unpadded RSA, from the primes to the decryption.",
    footer = {
      "  totient rsa walkthrough --p 61 --q 53 --e 17 --message 65 --trace",
      "  totient rsa walkthrough --bits 64 --message Hello"
    })
public final class WalkthroughCommand extends Subcommand {
  private static final TextbookRsa CLASSROOM =
      new TextbookRsa(BigInteger.valueOf(61), BigInteger.valueOf(53), BigInteger.valueOf(17));
  private static final BigInteger CLASSROOM_MESSAGE = BigInteger.valueOf(65);
  private static final int SOUND_BITS = 2048;

  @Option(names = "--p", paramLabel = "P", description = "One prime. With no key given, 61.")
  private @Nullable BigInteger p;

  @Option(names = "--q", paramLabel = "Q", description = "The other. With no key given, 53.")
  private @Nullable BigInteger q;

  @Option(
      names = "--bits",
      paramLabel = "N",
      description = "Instead, draw a key of 16 to 16384 bits.")
  private @Nullable Integer bits;

  @Option(
      names = "--e",
      paramLabel = "E",
      description = "The public exponent. By default 65537, or a small one for small primes.")
  private @Nullable BigInteger e;

  @Option(
      names = "--d",
      paramLabel = "D",
      description = "Your own private exponent, to check and use.")
  private @Nullable BigInteger d;

  @Option(
      names = "--message",
      paramLabel = "M",
      description = "A number below n (default 65), or a text that does not begin like a number.")
  private @Nullable String message;

  @Option(names = "--text", paramLabel = "TEXT", description = "A text, whatever it begins with.")
  private @Nullable String text;

  @Mixin private final TraceOptions trace = new TraceOptions();
  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  protected void run() {
    Optional<String> words = words();
    Optional<BigInteger> number = words.isPresent() ? Optional.empty() : number();
    RsaPrivateKey made = bits == null ? fromPrimes() : generate(bits);
    List<RsaNumbers.Factor> primes = made.revealNumbers().factors();
    RsaPublicKey publicKey = made.publicKey();
    BigInteger n = publicKey.n();
    RsaPrivateKey key = d == null ? made : RsaPrivateKey.toy(n, publicKey.e(), d);
    BigInteger usual = CLASSROOM_MESSAGE.compareTo(n) < 0 ? CLASSROOM_MESSAGE : TWO;
    List<BigInteger> messages =
        words.map(w -> TextBlocks.encode(w, n)).orElseGet(() -> List.of(number.orElse(usual)));
    RsaLesson lesson =
        new RsaLesson(
            new TextbookRsa(primes.get(0).prime(), primes.get(1).prime(), publicKey.e()),
            Optional.ofNullable(d),
            words,
            messages.stream().map(m -> block(key, m)).toList());
    show(trace.isOn() ? lesson.worksheet() : lesson.summary(), trace.allSteps());
  }

  private static RsaLesson.Block block(RsaPrivateKey key, BigInteger m) {
    BigInteger c = RawRsa.encrypt(key.publicKey(), m);
    return new RsaLesson.Block(m, c, RawRsa.decrypt(key, c), RawRsa.decrypt(key, m));
  }

  /** A mistyped number must be refused as one, not quietly encrypted as a text. */
  private Optional<String> words() {
    if (message != null && text != null) {
      throw new IllegalArgumentException("Give either --message or --text, not both.");
    }
    boolean isText = message != null && !message.matches("(?s)\\h*(@|[-+−(.\\h]*\\p{Nd}).*");
    return Optional.ofNullable(isText ? message : text);
  }

  private Optional<BigInteger> number() {
    try {
      return Optional.ofNullable(message)
          .map(m -> NumberReader.parseArgument(m, terminal().directory()));
    } catch (IllegalArgumentException unreadable) {
      throw new IllegalArgumentException(
          "--message: " + unreadable.getMessage() + " If it is meant as a text, use --text.",
          unreadable);
    }
  }

  private RsaPrivateKey fromPrimes() {
    if ((p == null) != (q == null)) {
      throw new IllegalArgumentException(
          "A key needs two primes; give both --p and --q, or --bits.");
    }
    TextbookRsa key = p == null || q == null ? CLASSROOM : TextbookRsa.withUsualExponent(p, q);
    return RsaPrivateKey.toyFromPrimes(key.p(), key.q(), e == null ? key.e() : e);
  }

  private RsaPrivateKey generate(int size) {
    if (p != null || q != null || d != null) {
      throw new IllegalArgumentException("--bits draws a new key; leave out --p, --q and --d.");
    }
    SecureRandom random = seed.random(terminal());
    if (e != null) {
      return RsaPrivateKey.generateToy(size, e, random);
    } else if (size < SOUND_BITS) {
      return RsaPrivateKey.generateToy(size, random);
    }
    try (Progress progress = terminal().progress("Candidates")) {
      return RsaPrivateKey.generate(size, BigInteger.valueOf(65_537), random, progress);
    }
  }
}
