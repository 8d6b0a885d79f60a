package dev.totient.keys;

import static dev.totient.keys.Samples.PRIVATE;
import static dev.totient.keys.Samples.PRIVATE_PEM;
import static dev.totient.keys.Samples.parse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a key was saved, pasted or quoted, it reads the same, or the message names the cause. */
class SavedFormsTest {
  private static final String JWK = Samples.jwk(Samples.RSA, "a");
  private static final String SSH_LINE =
      KeyFormat.OPENSSH.toText(parse(Samples.PUBLIC_PEM).key()).strip();

  private static Arguments form(String name, UnaryOperator<String> change) {
    return Arguments.of(name, change);
  }

  private static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  static Stream<Arguments> formsOfAnyText() {
    return Stream.of(
        form("CRLF", s -> s.replace("\n", "\r\n")),
        form("CR", s -> s.replace("\n", "\r")),
        form("no last newline", String::strip),
        form("indented", s -> s.indent(4)),
        form("tabs", s -> s.replaceAll("(?m)^", "\t")),
        form("trailing spaces", s -> s.replace("\n", "  \n")),
        form("double-spaced", s -> s.replace("\n", "\n\n")),
        form("text around", s -> "0 errors. My key:\n\n" + s + "\nRegards, Alice\n"),
        form("Markdown", s -> "```\n" + s + "\n```\n"),
        form("newlines became spaces", s -> s.replace("\n", " ")),
        form("no-break spaces", s -> s.indent(2).replace(' ', '\u00A0')),
        form("env file", s -> "A=1\nKEY=" + quoted(s) + "\nB=2\n"),
        form("env file, single quotes", s -> "export KEY='" + s + "'\n"),
        form("JSON member", s -> "{\"type\":\"account\",\"key\":" + quoted(s) + "}"),
        form("JSON from PHP", s -> quoted(s).replace("/", "\\/")),
        form("JSON in JSON", s -> quoted(quoted(s))),
        form("Kubernetes secret", s -> base64(s) + "\n"),
        form("twice in the file", s -> s + "\n" + s));
  }

  static Stream<Arguments> formsOfPem() {
    return Stream.of(
        form("newlines removed", s -> s.replace("\n", "")),
        form("quoted mail", s -> s.replaceAll("(?m)^", "> ")),
        form("comment", s -> s.replaceAll("(?m)^", "// ")),
        form("Java literal", s -> "k = \"" + s.strip().replace("\n", "\\n\"\n + \"") + "\";"),
        form("JSON array", s -> "[\"" + s.strip().replace("\n", "\",\n\"") + "\"]"),
        form("properties file", s -> "key=" + s.replace("\n", "\\\n  ")),
        form("JSON from .NET", s -> quoted(s).replace("+", "\\u002B").replace("=", "\\u003d")),
        form("XML", s -> "<key>" + s.replace("\n", "&#13;\n") + "</key>"),
        form("HTML", s -> s.replace("\n", "<br />")),
        form("URL", s -> URLEncoder.encode(s, UTF_8).replace("+", "%20")),
        form("typographic dashes", s -> s.replace("-----", "—–")),
        form("zero-width space", s -> s.replace("\n", "\u200B\n")),
        form("PKCS#1 label", s -> s.replace("PRIVATE", "RSA PRIVATE")),
        form("Bag Attributes", s -> "Bag Attributes\n    localKeyID: 01 00\n" + s));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"formsOfAnyText", "formsOfPem"})
  void pemReadsTheSame(String name, UnaryOperator<String> change) {
    assertThat(parse(change.apply(PRIVATE_PEM)).rsaPrivateKey().revealNumbers().d())
        .isEqualTo(PRIVATE.getPrivateExponent());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"formsOfAnyText", "formsOfPem"})
  void legacyEncryptedPemKeepsItsHeaders(String name, UnaryOperator<String> change) {
    String clean = new String(Samples.fixture("protected/legacy.pem"), UTF_8);
    KeyFile file = KeyFile.parse(change.apply(clean).getBytes(UTF_8), "sesame"::toCharArray);
    assertThat(file.rsaPrivateKey().publicKey().n()).isEqualTo(WrittenFilesTest.N);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("formsOfAnyText")
  void jwkAndOpenSshReadTheSame(String name, UnaryOperator<String> change) {
    String sshPrivate = KeyFormat.OPENSSH.toText(parse(PRIVATE_PEM).key());
    for (String clean : List.of(JWK.replace(",", ",\n"), SSH_LINE + " alice\n", sshPrivate)) {
      assertThat(parse(change.apply(clean)).rsaPublicKey().n()).isEqualTo(PRIVATE.getModulus());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingReadsWithAndWithoutItsMark(String charset) {
    for (String text : List.of(PRIVATE_PEM, JWK, SSH_LINE, "0 " + PRIVATE_PEM)) {
      for (String mark : List.of("", "\uFEFF")) {
        byte[] saved = (mark + text).getBytes(Charset.forName(charset));
        assertThat(KeyFile.parse(saved).rsaPublicKey().n()).isEqualTo(PRIVATE.getModulus());
      }
    }
  }

  @Test
  void aJwkReadsAsOtherLanguagesPrintIt() {
    for (String text :
        List.of(
            JWK.replace('"', '\''),
            JWK.replaceAll("\"(\\w+)\":", "$1: "),
            JWK.replaceAll("\"([^\"]*)\"", "“$1”"),
            JWK.replace("}", ", /* note */ }"),
            JWK.replaceAll("([\\w-]{50})", "$1\n     "),
            JWK.replace('-', '+').replace('_', '/'),
            "HOME=${USER}\nKEY=" + JWK,
            "[" + JWK + "]")) {
      assertThat(parse(text).rsaPublicKey().n()).as(text).isEqualTo(PRIVATE.getModulus());
    }
  }

  @Test
  void anOpenSshLineReadsFromEveryFileThatHoldsOne() {
    for (String text :
        List.of(
            "from=\"10.0.0.1\",no-pty " + SSH_LINE + " alice",
            "# a comment\nexample.org " + SSH_LINE + " alice\n",
            SSH_LINE.replaceAll(".{72}", "$0\n") + " alice")) {
      assertThat(parse(text).rsaPublicKey().n()).isEqualTo(PRIVATE.getModulus());
      assertThat(parse(text).entries().get(0).name()).contains("alice");
    }
  }

  @Test
  void derReadsWithANewlineAfterItAndAsBareBase64OrHex() {
    assertThat(parse(PRIVATE_PEM.replaceAll("-----.*", "")).rsaPublicKey().n())
        .isEqualTo(PRIVATE.getModulus());
    byte[] der = PRIVATE.getEncoded();
    byte[] edited = Arrays.copyOf(der, der.length + 1);
    edited[der.length] = '\n';
    assertThat(KeyFile.parse(edited).rsaPublicKey().n()).isEqualTo(PRIVATE.getModulus());
    assertThat(parse(HexFormat.ofDelimiter(":").formatHex(der)).rsaPublicKey().n())
        .isEqualTo(PRIVATE.getModulus());
  }

  static Stream<Arguments> ruinedForms() {
    return Stream.of(
        Arguments.of(" \n", "empty"),
        Arguments.of("Dear Bob,", "No key was found"),
        Arguments.of(PRIVATE_PEM.substring(0, 300), "no END line"),
        Arguments.of(PRIVATE_PEM.substring(300), "no BEGIN line"),
        Arguments.of(PRIVATE_PEM.replaceFirst("(?m)^.{64}\n(?=.{1,64}\n-)", ""), "cut short"),
        Arguments.of(PRIVATE_PEM.replaceFirst("MII", "M…"), "U+2026, which is not base64"),
        Arguments.of(SSH_LINE.substring(0, 100) + " alice", "cut short"),
        Arguments.of(SSH_LINE.replaceAll(".{4}$", " host"), "cut short"),
        Arguments.of(JWK.substring(0, 100), "JSON of the JWK is damaged"),
        Arguments.of(JWK.replace("\"e\"", "\"n\""), "one member twice"),
        Arguments.of(JWK.replace("\"AQAB\"", "65537"), "\"e\" is not a string in base64url"),
        Arguments.of(JWK.replace("\"e\"", "\"x\""), "lacks its member \"e\""),
        Arguments.of(Samples.pem("SSH SIGNATURE", "SSHSIG".getBytes(UTF_8)), "a signature by"),
        Arguments.of("PuTTY-User-Key-File-3: ssh-rsa\n", "puttygen"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("ruinedForms")
  void aRuinedKeyIsRefusedWithTheCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse(text).key())
        .withMessageContaining(cause);
  }

  @Test
  void derThatPowerShellRedirectedIsRecognised() {
    byte[] mangled = new String(PRIVATE.getEncoded(), ISO_8859_1).getBytes(UTF_16);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KeyFile.parse(mangled))
        .withMessageContaining("binary DER that was saved as text");
  }

  @Test
  void aSettingInBase64IsReadFromItsConfigurationFile() {
    byte[] der = Samples.PRIVATE.getEncoded();
    for (byte[] file : List.of(der, Samples.PRIVATE_PEM.getBytes(UTF_8))) {
      for (String form :
          List.of(
              "PORT=80\nKEY=%s\n", "data:\n  tls.key: %s\nkind: Secret\n", "{\"key\": \"%s\"}")) {
        StoredKey key = parse(form.formatted(Base64.getEncoder().encodeToString(file))).key();
        assertThat(KeyFormat.PKCS8.toDer(key)).as(form).isEqualTo(der);
      }
    }
  }

  @Test
  void aCommentEndsWithTheStringThatHoldsItsLine() {
    String line = KeyFormat.OPENSSH.toText(parse(Samples.PUBLIC_PEM).key()).strip();
    assertThat(parse("[\"" + line + " work\\n\", 1]").entries().get(0).name()).hasValue("work");
    assertThat(parse(line + " \"work\"\n").entries().get(0).name()).hasValue("\"work\"");
  }
}
