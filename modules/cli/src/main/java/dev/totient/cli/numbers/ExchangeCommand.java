package dev.totient.cli.numbers;

import dev.totient.cli.frame.SeedOption;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.frame.TraceOptions;
import dev.totient.dh.DhGroup;
import dev.totient.dh.DhPrivateKey;
import dev.totient.textbook.internal.DhLesson;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code totient dh exchange}. */
@Command(
    description = "Show every value of a Diffie-Hellman exchange between Alice and Bob.",
    footer = {
      "  totient dh exchange --p 23 --g 5 --a 6 --b 15 --trace",
      "  totient dh exchange --group ffdhe2048"
    })
public final class ExchangeCommand extends Subcommand {
  /** In a toy group, drawn values can give a secret of ±1, which is refused; so draw again. */
  private static final int DRAWS = 200;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "ffdhe2048 (the default) to ffdhe8192, or modp1536 to modp8192.")
  private @Nullable String name;

  @Option(names = "--p", paramLabel = "P", description = "Instead, your own prime, of any size.")
  private @Nullable BigInteger p;

  @Option(names = "--g", paramLabel = "G", description = "The base that goes with --p.")
  private @Nullable BigInteger g;

  @Option(
      names = "--a",
      paramLabel = "A",
      description = "Alice's private value; by default random.")
  private @Nullable BigInteger a;

  @Option(names = "--b", paramLabel = "B", description = "Bob's private value; by default random.")
  private @Nullable BigInteger b;

  @Mixin private final TraceOptions trace = new TraceOptions();
  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  protected void run() {
    DhGroup group = group();
    DhLesson lesson = exchange(group, seed.random(terminal()));
    Worksheet sheet = trace.isOn() ? lesson.worksheet() : lesson.summary();
    if (!group.weaknesses().isEmpty()) {
      sheet.prose("This group is fit only for a lesson. {}", String.join(" ", group.weaknesses()));
    }
    show(sheet, trace.allSteps());
  }

  private DhGroup group() {
    if (p == null && g == null) {
      return name == null ? DhGroup.FFDHE2048 : DhGroup.named(name);
    } else if (name != null) {
      throw new IllegalArgumentException("Give either --group, or --p and --g, not both.");
    } else if (p == null || g == null) {
      throw new IllegalArgumentException(
          "A group needs a prime and a base; give both --p and --g.");
    }
    return DhGroup.toy(p, g);
  }

  private DhLesson exchange(DhGroup group, SecureRandom random) {
    for (int draw = 1; ; draw++) {
      DhPrivateKey alice = a == null ? group.generateKey(random) : fixedKey("--a", group, a);
      DhPrivateKey bob = b == null ? group.generateKey(random) : fixedKey("--b", group, b);
      try {
        return new DhLesson(
            group.p(), group.g(), group.order(), party(alice, bob), party(bob, alice));
      } catch (IllegalArgumentException guessable) {
        if (draw == DRAWS || (a != null && b != null)) {
          throw guessable;
        }
      }
    }
  }

  private static DhPrivateKey fixedKey(String option, DhGroup group, BigInteger x) {
    try {
      return group.privateKey(x);
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException(option + ": " + refusal.getMessage(), refusal);
    }
  }

  private static DhLesson.Party party(DhPrivateKey own, DhPrivateKey peer) {
    BigInteger secret = new BigInteger(1, own.agree(peer.publicKey()));
    return new DhLesson.Party(own.revealX(), own.publicKey().y(), secret);
  }
}
