package dev.totient.textbook.internal;

import dev.totient.textbook.numbers.DiscreteLog;
import dev.totient.textbook.numbers.DiscreteLogMethod;
import dev.totient.worksheet.MessageFlow;
import dev.totient.worksheet.Text;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A Diffie–Hellman exchange, told about results that the caller has computed. It shows every
 * secret.
 *
 * @param order the order of g, where it is known
 */
public record DhLesson(
    BigInteger p, BigInteger g, Optional<BigInteger> order, Party alice, Party bob) {
  /** Up to this size the eavesdropper takes the logarithm while the reader waits. */
  private static final int BREAKABLE_BITS = 36;

  /** What one side chose, sent and ended up with. */
  public record Party(BigInteger privateValue, BigInteger publicValue, BigInteger secret) {}

  /** Checks that the two sides agree. */
  public DhLesson {
    if (!alice.secret().equals(bob.secret())) {
      throw new IllegalArgumentException("The two secrets differ, so this is not one exchange.");
    }
  }

  /** The messages and every value. */
  public Worksheet summary() {
    return write(false);
  }

  /** The same with the working of all four powers, and what an eavesdropper can do. */
  public Worksheet worksheet() {
    return write(true);
  }

  private Worksheet write(boolean working) {
    Worksheet sheet =
        new Worksheet("A Diffie–Hellman exchange")
            .heading("The group")
            .value("p", p, Text.of("a public prime of {} bits", p.bitLength()))
            .value("g", g, "a public base");
    order.ifPresent(n -> sheet.prose("The powers of g take {} different values.", n));
    sheet
        .heading("The exchange")
        .chart(flow())
        .value("a", alice.privateValue(), "Alice's private value")
        .value("b", bob.privateValue(), "Bob's private value")
        .value("A", alice.publicValue(), Text.of("g^{a} mod p"))
        .value("B", bob.publicValue(), Text.of("g^{b} mod p"))
        .value("secret", alice.secret(), Text.of("B^{a} mod p, and also A^{b} mod p"))
        .prose("Both arrive at g^{ab} mod p, which was never sent.");
    if (working) {
      addPower(sheet, "Alice computes A", g, alice.privateValue(), alice.publicValue());
      addPower(sheet, "Bob computes B", g, bob.privateValue(), bob.publicValue());
      addPower(
          sheet,
          "Alice computes the secret",
          bob.publicValue(),
          alice.privateValue(),
          alice.secret());
      addPower(
          sheet, "Bob computes the secret", alice.publicValue(), bob.privateValue(), bob.secret());
      addEavesdropper(sheet);
    }
    return sheet
        .field("p", p)
        .field("g", g)
        .field("a", alice.privateValue())
        .field("b", bob.privateValue())
        .field("alicePublic", alice.publicValue())
        .field("bobPublic", bob.publicValue())
        .field("secret", alice.secret());
  }

  private MessageFlow flow() {
    return new MessageFlow("Who computes and sends what", "Alice", "Bob")
        .compute("Alice", "picks a")
        .compute("Bob", "picks b")
        .send("Alice", "Bob", Text.of("A = g^{a} = {}", alice.publicValue()))
        .send("Bob", "Alice", Text.of("B = g^{b} = {}", bob.publicValue()))
        .compute("Alice", Text.of("B^{a} = {}", alice.secret()))
        .compute("Bob", Text.of("A^{b} = {}", bob.secret()));
  }

  private void addPower(
      Worksheet sheet, String heading, BigInteger base, BigInteger exponent, BigInteger result) {
    RsaLesson.addPower(sheet.heading(heading), base, exponent, p, result);
  }

  private void addEavesdropper(Worksheet sheet) {
    sheet
        .heading("What an eavesdropper sees")
        .prose(
            "Eve has p, g, A and B. Multiplying A by B gives her only g^{a+b}. The one way known to"
                + " reach g^{ab} is to solve g^{x} ≡ y for y = A or B: a discrete logarithm.");
    if (p.bitLength() > BREAKABLE_BITS) {
      sheet.prose(
          "This p has {} bits. Logarithms modulo a safe prime of 795 bits have been taken in public;"
              + " none modulo one of 2048 bits has.",
          p.bitLength());
    } else {
      sheet.prose("With a p of only {} bits, she can search, taking y = A.", p.bitLength());
      BigInteger x =
          new DiscreteLog(g, alice.publicValue(), p)
              .addWorking(sheet, DiscreteLogMethod.BABY_STEP_GIANT_STEP)
              .orElseThrow();
      sheet.prose(
          "That x does all that a does, and she has the secret: B^{x} mod p = {}.",
          bob.publicValue().modPow(x, p));
    }
    sheet.prose(
        "An Eve who can change messages needs no logarithm at any size: nothing here tells Alice"
            + " that B came from Bob. Real protocols sign the public values.");
  }
}
