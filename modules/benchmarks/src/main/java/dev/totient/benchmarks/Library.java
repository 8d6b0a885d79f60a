package dev.totient.benchmarks;

import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.ServiceLoader;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Who does the work: a column of the table. */
public enum Library {
  /** Totient with the Vector API on offer, choosing its kernel by itself. */
  TOTIENT("Totient", "--add-modules=jdk.incubator.vector"),
  TOTIENT_SCALAR("Totient, scalar", "-Dtotient.kernel=scalar"),
  BOUNCY_CASTLE("Bouncy Castle"),
  /** {@code BigInteger}, SunRsaSign or SunJCE, as the work requires. */
  JDK("JDK"),
  CORRETTO("Corretto");

  private final String title;
  private final String jvmOption;

  Library(String title) {
    this(title, "");
  }

  Library(String title, String jvmOption) {
    this.title = title;
    this.jvmOption = jvmOption;
  }

  String title() {
    return title;
  }

  List<String> jvmOptions() {
    return isTotient() ? List.of(jvmOption) : List.of();
  }

  boolean isTotient() {
    return this == TOTIENT || this == TOTIENT_SCALAR;
  }

  /** Corretto is native code for one platform, and offers nothing on any other. */
  boolean runsHere() {
    return this != CORRETTO || rsaProvider().getService("Signature", "RSASSA-PSS") != null;
  }

  /** A peer's provider of RSA. */
  Provider rsaProvider() {
    return switch (this) {
      case BOUNCY_CASTLE -> new BouncyCastleProvider();
      case JDK -> Security.getProvider("SunRsaSign");
      default ->
          ServiceLoader.load(Provider.class).stream()
              .filter(found -> found.type().getSimpleName().startsWith("AmazonCorretto"))
              .findFirst()
              .orElseThrow()
              .get();
    };
  }
}
