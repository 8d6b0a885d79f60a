package dev.totient.worksheet;

import java.util.List;

/** One piece of a worksheet, from top to bottom. */
sealed interface Block {
  record Heading(Text text) implements Block {}

  record Prose(Text text) implements Block {}

  record Formula(Text text) implements Block {}

  record Verbatim(String lines) implements Block {}

  /** Neighbouring named values, which are lined up together. */
  record Values(List<Value> values) implements Block {}

  record Value(Text name, Text value, Text note) {}

  record Tabular(Table table) implements Block {}

  record Figure(Chart chart) implements Block {}
}
