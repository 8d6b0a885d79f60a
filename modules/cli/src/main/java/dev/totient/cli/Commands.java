package dev.totient.cli;

import dev.totient.cli.crosscheck.CrosscheckCommand;
import dev.totient.cli.crosscheck.DemoCommand;
import dev.totient.cli.frame.Subcommand;
import dev.totient.cli.keys.DhDeriveCommand;
import dev.totient.cli.keys.DhKeygenCommand;
import dev.totient.cli.keys.DhParamsCommand;
import dev.totient.cli.keys.KeyConvertCommand;
import dev.totient.cli.keys.KeyShowCommand;
import dev.totient.cli.keys.RsaDecryptCommand;
import dev.totient.cli.keys.RsaEncryptCommand;
import dev.totient.cli.keys.RsaKeygenCommand;
import dev.totient.cli.keys.RsaSignCommand;
import dev.totient.cli.keys.RsaVerifyCommand;
import dev.totient.cli.labs.AttackCommand;
import dev.totient.cli.labs.LeakCommand;
import dev.totient.cli.numbers.DigitsCommand;
import dev.totient.cli.numbers.DlogCommand;
import dev.totient.cli.numbers.ExchangeCommand;
import dev.totient.cli.numbers.FactorCommand;
import dev.totient.cli.numbers.InverseCommand;
import dev.totient.cli.numbers.PrimeGenerateCommand;
import dev.totient.cli.numbers.PrimeTestCommand;
import dev.totient.cli.numbers.WalkthroughCommand;
import dev.totient.cli.powers.BarrettCommand;
import dev.totient.cli.powers.ChainCommand;
import dev.totient.cli.powers.CircuitCommand;
import dev.totient.cli.powers.MatPowCommand;
import dev.totient.cli.powers.ModPowCommand;
import dev.totient.cli.powers.MontgomeryCommand;
import dev.totient.cli.powers.RecurrenceCommand;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every command, by the words that name it, in the order that the help lists them. */
final class Commands {
  /** The first words that only gather other commands, and what each is about. */
  static final Map<String, String> GROUPS =
      Map.of(
          "prime", "Test and generate primes.",
          "rsa", "Follow RSA by hand; make keys; encrypt, decrypt, sign and verify.",
          "dh", "Follow a Diffie-Hellman exchange; make groups and keys; derive a secret.",
          "key", "Inspect and convert key files.");

  private Commands() {}

  static Map<String, Class<? extends Subcommand>> all() {
    Map<String, Class<? extends Subcommand>> all = new LinkedHashMap<>();
    // The tour.
    all.put("demo", DemoCommand.class);

    // Exponentiation.
    all.put("modpow", ModPowCommand.class);
    all.put("matpow", MatPowCommand.class);
    all.put("recurrence", RecurrenceCommand.class);
    all.put("chain", ChainCommand.class);
    all.put("montgomery", MontgomeryCommand.class);
    all.put("barrett", BarrettCommand.class);
    all.put("circuit", CircuitCommand.class);

    // Number theory, and RSA and Diffie-Hellman by hand.
    all.put("digits", DigitsCommand.class);
    all.put("inverse", InverseCommand.class);
    all.put("prime test", PrimeTestCommand.class);
    all.put("prime generate", PrimeGenerateCommand.class);
    all.put("factor", FactorCommand.class);
    all.put("dlog", DlogCommand.class);
    all.put("rsa walkthrough", WalkthroughCommand.class);
    all.put("dh exchange", ExchangeCommand.class);

    // Keys and files.
    all.put("rsa keygen", RsaKeygenCommand.class);
    all.put("rsa encrypt", RsaEncryptCommand.class);
    all.put("rsa decrypt", RsaDecryptCommand.class);
    all.put("rsa sign", RsaSignCommand.class);
    all.put("rsa verify", RsaVerifyCommand.class);
    all.put("dh params", DhParamsCommand.class);
    all.put("dh keygen", DhKeygenCommand.class);
    all.put("dh derive", DhDeriveCommand.class);
    all.put("key show", KeyShowCommand.class);
    all.put("key convert", KeyConvertCommand.class);

    // Beside Bouncy Castle.
    all.put("crosscheck", CrosscheckCommand.class);

    // Timing.
    all.put("leak", LeakCommand.class);

    // Attacks.
    all.put("attack", AttackCommand.class);

    // The tool itself.
    all.put("classpath", ClasspathCommand.class);
    all.put("completion", CompletionCommand.class);
    return all;
  }
}
