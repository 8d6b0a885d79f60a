package dev.totient.worksheet;

/** A picture: inline SVG on a page, characters in a terminal, and its data in JSON. */
public sealed interface Chart permits LinePlot, Histogram, MessageFlow, Cycle, OperationTrace {
  /** The caption. */
  String title();
}
