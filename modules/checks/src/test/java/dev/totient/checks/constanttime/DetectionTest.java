package dev.totient.checks.constanttime;

import static dev.totient.checks.constanttime.Records.assertIdentical;
import static dev.totient.checks.constanttime.Records.assertIdenticalUntilDisclosureIn;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.totient.checks.constanttime.Recorder.Kind;
import dev.totient.modpow.ModPow;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The checks can fail, and say where. */
@ExtendWith(Instrumented.class)
class DetectionTest {
  private static final List<Integer> SECRETS = List.of(1, 2);

  @Test
  void aBranchOnASecretBitIsFoundAtItsLine() {
    // 1 and 2 have as many ones as each other, so only the order of the branches differs.
    assertThatThrownBy(() -> assertIdentical(SECRETS, PlantedLeaks::branchOnABit))
        .hasMessageContainingAll("BRANCH", "PlantedLeaks.branchOnABit(PlantedLeaks.java:17)");
    assertIdentical(SECRETS, PlantedLeaks::maskOnABit);
  }

  @Test
  void anEarlyExitASwitchAndAVirtualCallAreBranchesToo() {
    assertFound(Kind.BRANCH, "exitEarly", PlantedLeaks::exitEarly);
    assertFound(Kind.BRANCH, "choose", PlantedLeaks::choose);
    assertThatThrownBy(
            () ->
                assertIdentical(
                    List.of(PlantedLeaks.supplierFor(0), PlantedLeaks.supplierFor(1)),
                    PlantedLeaks::dispatch))
        .hasMessageContainingAll("METHOD_ENTRY", "PlantedLeaks.dispatch(");
  }

  @Test
  void aSecretIndexIsFoundInReadsAndWrites() {
    assertFound(Kind.ARRAY_INDEX, "readTable", PlantedLeaks::readTable);
    assertFound(Kind.ARRAY_INDEX, "writeLong", PlantedLeaks::writeLong);
    assertFound(Kind.ARRAY_INDEX, "writeByte", PlantedLeaks::writeByte);
  }

  @Test
  void aSecretSizeIsFound() {
    assertFound(Kind.ALLOCATION_SIZE, "allocate", PlantedLeaks::allocate);
    assertFound(Kind.ALLOCATION_SIZE, "allocateRows", PlantedLeaks::allocateRows);
  }

  @Test
  void aSecretDividendOrDivisorIsFound() {
    assertFound(Kind.DIVISION_OPERAND, "divide", PlantedLeaks::divide);
    assertFound(Kind.DIVISION_OPERAND, "divideDoubles", PlantedLeaks::divideDoubles);
  }

  @Test
  void aSecretOffsetOrComparisonInsideTheJdkIsFound() {
    assertFound(Kind.JDK_ARGUMENT, "copyFromOffset", PlantedLeaks::copyFromOffset);
    assertFound(Kind.JDK_ARGUMENT, "hideABranchInTheJdk", PlantedLeaks::hideABranchInTheJdk);
  }

  @Test
  void aDisclosureEndsTheComparisonOnlyWhereATestAllowsIt() {
    assertFound(Kind.DISCLOSURE, "disclose", PlantedLeaks::disclose);
    assertIdenticalUntilDisclosureIn("PlantedLeaks.disclose", SECRETS, PlantedLeaks::disclose);
    assertThatThrownBy(
            () -> assertIdenticalUntilDisclosureIn("Other.place", SECRETS, PlantedLeaks::disclose))
        .hasMessageContaining("DISCLOSURE");
    assertThatThrownBy(
            () ->
                assertIdenticalUntilDisclosureIn(
                    "PlantedLeaks.disclose",
                    SECRETS,
                    secret -> PlantedLeaks.disclose((int) PlantedLeaks.readTable(secret))))
        .hasMessageContaining("ARRAY_INDEX");
  }

  @Test
  void aRunThatStopsShortIsFound() {
    assertThatThrownBy(
            () ->
                assertIdentical(
                    List.of(2, 1),
                    count -> {
                      for (int i = 0; i < count; i++) {
                        PlantedLeaks.maskOnABit(0);
                      }
                    }))
        .hasMessageContaining("where the latter ends");
  }

  @Test
  void theCoresOwnVariableTimePowerIsCaught() {
    BigInteger m = BigInteger.valueOf(1_000_003);
    assertThatThrownBy(
            () ->
                assertIdentical(
                    List.of(0b1001, 0b1010),
                    e -> ModPow.modPowVarTime(BigInteger.TEN, BigInteger.valueOf(e), m)))
        .hasMessageContainingAll("BRANCH", "VarTime(");
  }

  private static void assertFound(Kind kind, String method, Consumer<Integer> leak) {
    assertThatThrownBy(() -> assertIdentical(SECRETS, leak))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(kind.name(), "PlantedLeaks." + method + "(PlantedLeaks.java:");
  }
}
