package dev.totient.worksheet;

import java.util.ArrayList;
import java.util.List;

/** A sequence that runs along a tail into a loop, in the shape of the letter ρ. */
public final class Cycle implements Chart {
  private final String title;
  final List<Text> tail;
  final List<Text> loop;

  /** The values before the loop, if any, and once round it. Long parts are drawn abridged. */
  public Cycle(String title, List<?> tail, List<?> loop) {
    if (loop.isEmpty()) {
      throw new IllegalArgumentException("A loop has at least one value.");
    }
    this.title = title;
    this.tail = Text.fromEach(tail);
    this.loop = Text.fromEach(loop);
  }

  @Override
  public String title() {
    return title;
  }

  /** At most {@code limit} entries, one of which counts the values left out. */
  static List<Text> abridged(List<Text> values, int limit) {
    if (values.size() <= limit) {
      return values;
    }
    int end = (limit - 1) / 2;
    List<Text> shown = new ArrayList<>(values.subList(0, end));
    shown.add(Text.of("({} more)", values.size() - 2 * end));
    shown.addAll(values.subList(values.size() - end, values.size()));
    return shown;
  }
}
