package dev.totient.cli.keys;

import dev.totient.cli.keys.OutputFile.Content;
import dev.totient.dh.DhGroup;
import dev.totient.dh.DhPrivateKey;
import dev.totient.dh.DhPublicKey;
import dev.totient.keys.KeyFile;
import dev.totient.keys.StoredKey.Kind;
import dev.totient.worksheet.Worksheet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dh derive}. */
@Command(
    description = "Compute the shared secret from your private key and the other party's key.",
    footer = {"  totient dh derive --key alice.pem --peer bob-public.pem --out secret.bin"})
public final class DhDeriveCommand extends WritingCommand {
  @Option(names = "--key", required = true, paramLabel = "FILE", description = "Your private key.")
  private Path keyFile = Inputs.STANDARD_STREAM;

  @Option(
      names = "--peer",
      required = true,
      paramLabel = "FILE",
      description = "The other party's public key.")
  private Path peerFile = Inputs.STANDARD_STREAM;

  @Option(
      names = "--select-peer",
      paramLabel = "KEY",
      order = 902,
      description = "Like --select, for the file of --peer.")
  private @Nullable String peerSelection;

  @Option(
      names = "--strip-zeros",
      description = "Drop leading zero bytes, as TLS 1.2 and OpenSSL's default do.")
  private boolean stripZeros;

  @Option(
      names = "--encoding",
      paramLabel = "ENCODING",
      description = "Of the secret: raw (the default), hex or base64.")
  private Encoding encoding = Encoding.RAW;

  @Mixin private final KeyOptions keyOptions = new KeyOptions();

  @Override
  protected void run() throws IOException {
    checkFiles(Content.SECRET_DATA, keyOptions, keyFile, peerFile);
    DhPrivateKey key = keyOptions.open(terminal(), keyFile, Kind.DH_PRIVATE).dhPrivateKey();
    KeyFile peers = keyOptions.read(terminal(), peerFile, peerSelection);
    DhPublicKey peer =
        KeyOptions.choose(peers, peerFile, "--select-peer", keys -> keys.key(Kind.DH_PUBLIC))
            .dhPublicKey();
    DhGroup group = key.group();
    if (!peer.group().equals(group)) {
      throw new IllegalArgumentException(
          "The two keys are in different groups; make yours with: totient dh keygen --params "
              + peerFile);
    }
    if (peer.y().equals(key.publicKey().y())) {
      terminal().warn("--peer is your own public key, so nobody else shares this secret.");
    }
    // The peer's value is checked against our own group, whatever its file says about the order.
    byte[] secret = key.agree(group.publicKey(peer.y()));
    int start = 0;
    while (stripZeros && start < secret.length && secret[start] == 0) {
      start++;
    }
    secret = Arrays.copyOfRange(secret, start, secret.length);

    Worksheet sheet = new Worksheet("A Diffie–Hellman shared secret");
    sheet.formula("secret = y^{x} mod p").field("length", secret.length);
    if (out.isStandardOutput()) {
      sheet.value("secret", secret).field("secret", secret);
    } else {
      sheet.prose("The secret is in {}.", out.path());
    }
    sheet.prose("It is not yet a key: pass it through a key derivation function such as HKDF.");
    deliver(secret, encoding, Content.SECRET_DATA, sheet, false);
  }
}
