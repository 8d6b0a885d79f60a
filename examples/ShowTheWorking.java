import dev.totient.textbook.powers.ModularPower;
import dev.totient.textbook.powers.PowerMethod;
import dev.totient.textbook.powers.PowerStep;
import dev.totient.worksheet.Format;
import dev.totient.worksheet.Printer;
import dev.totient.worksheet.Worksheet;
import java.math.BigInteger;

/** The steps of a power, first as records for a program and then as a worksheet for a class. */
class ShowTheWorking {
  public static void main(String[] args) {
    ModularPower problem =
        new ModularPower(BigInteger.valueOf(4), BigInteger.valueOf(13), BigInteger.valueOf(497));
    problem.run(
        PowerMethod.LADDER,
        step -> {
          if (step instanceof PowerStep.Rung<BigInteger> rung) {
            System.out.println("bit " + rung.position() + ": " + rung.low() + ", " + rung.high());
          }
        });
    System.out.println();

    Worksheet sheet = new Worksheet("Homework 1, with answers");
    problem.addWorking(sheet);
    // ASCII suits any terminal. Format.HTML gives a page to hand out.
    boolean ascii = true;
    boolean allSteps = false;
    System.out.print(new Printer(Format.TEXT, ascii, allSteps).print(sheet));
  }
}
