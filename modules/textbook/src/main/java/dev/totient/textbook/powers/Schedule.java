package dev.totient.textbook.powers;

import dev.totient.textbook.powers.PowerStep.Digit;
import dev.totient.textbook.powers.PowerStep.Rung;
import dev.totient.textbook.powers.PowerStep.Square;
import dev.totient.worksheet.OperationTrace;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/**
 * The order of a method's squarings and multiplications, as a power trace would show it. The order
 * does not depend on the base, so it is taken in the monoid that has one element.
 */
final class Schedule implements Monoid<Schedule.One> {
  /** How many exponents have exactly eight bits. */
  static final int EXPONENTS_TRIED = 128;

  enum One {
    ONE
  }

  private final StringBuilder operations = new StringBuilder();

  private Schedule() {}

  @Override
  public One identity() {
    return One.ONE;
  }

  @Override
  public One multiply(One x, One y) {
    operations.append('M');
    return One.ONE;
  }

  @Override
  public One square(One x) {
    operations.append('S');
    return One.ONE;
  }

  /** A letter for each operation, such as SMSSM. */
  static String of(PowerMethod method, BigInteger r, int width) {
    Schedule schedule = new Schedule();
    method.power(schedule, One.ONE, r, width, step -> {});
    return schedule.operations.toString();
  }

  /** Among the eight-bit exponents, how many different orders there are: 1 gives nothing away. */
  static int distinctOrders(PowerMethod method, int width) {
    Set<String> orders = new HashSet<>();
    for (int r = EXPONENTS_TRIED; r < 2 * EXPONENTS_TRIED; r++) {
      orders.add(of(method, BigInteger.valueOf(r), width));
    }
    return orders.size();
  }

  /** The operations under the bits that cause them. Those that fill a table are left out. */
  static OperationTrace chart(String title, PowerMethod method, BigInteger r, int width) {
    OperationTrace chart = new OperationTrace(title);
    Schedule schedule = new Schedule();
    method.power(
        schedule,
        One.ONE,
        r,
        width,
        step -> {
          String done = schedule.operations.toString();
          schedule.operations.setLength(0);
          if (step instanceof Square<One> square) {
            chart.group(square.bit() ? "1" : "0", done);
          } else if (step instanceof Rung<One> rung) {
            chart.group(rung.bit() ? "1" : "0", done);
          } else if (step instanceof Digit<One> digit) {
            chart.group(PowerTables.bits(digit), done);
          }
        });
    return chart;
  }
}
