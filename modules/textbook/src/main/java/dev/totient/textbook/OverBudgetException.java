package dev.totient.textbook;

/** A method's refusal to work past its budget. The message says what to use instead. */
public final class OverBudgetException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A refusal, with a message that names the budget and the cure. */
  public OverBudgetException(String message) {
    super(message);
  }
}
