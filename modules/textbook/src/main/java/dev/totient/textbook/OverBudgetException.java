package dev.totient.textbook;

/** A method's refusal to work past its {@link Budget}. The message says what to use instead. */
public final class OverBudgetException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  OverBudgetException(String message) {
    super(message);
  }
}
