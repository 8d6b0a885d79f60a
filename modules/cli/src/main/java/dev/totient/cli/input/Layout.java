package dev.totient.cli.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a batch keeps the numbers that a command wants.
 *
 * @param width how many cells each row has
 * @param positions the cell of each wanted number
 */
record Layout(int width, List<Integer> positions) {
  /** Just the wanted numbers, in their order. */
  static Layout plain(int columns) {
    return new Layout(columns, IntStream.range(0, columns).boxed().toList());
  }

  /**
   * The layout that a header announces, if it names each wanted column once, in full or by its
   * first letters. Other columns need a real separator: between spaces they may be a title's words.
   */
  static Optional<Layout> announcedBy(String header, List<String> names) {
    char separator = ' ';
    for (char candidate : new char[] {',', '\t', ';'}) {
      separator = header.indexOf(candidate) >= 0 ? candidate : separator;
    }
    List<String> cells =
        Row.cells(header.toLowerCase(Locale.ROOT).replaceAll(" +", " "), separator);
    List<Integer> positions = new ArrayList<>();
    for (String name : names) {
      int[] found =
          IntStream.range(0, cells.size())
              .filter(i -> !cells.get(i).isEmpty() && name.startsWith(cells.get(i)))
              .toArray();
      if (found.length != 1) {
        return Optional.empty();
      }
      positions.add(found[0]);
    }
    return separator == ' ' && cells.size() != names.size()
        ? Optional.empty()
        : Optional.of(new Layout(cells.size(), positions));
  }

  List<BigInteger> read(String line) {
    List<String> cells = Row.split(line, width);
    return positions.stream().map(position -> Row.number(cells.get(position))).toList();
  }
}
