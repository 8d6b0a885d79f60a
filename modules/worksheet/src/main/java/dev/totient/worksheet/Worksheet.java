package dev.totient.worksheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a lesson shows, written from top to bottom, and the fields that a program reads from it. A
 * {@link Printer} gives its text, JSON and HTML forms. {@link Text} says how an {@code Object} is
 * shown. Not safe to share between threads while it is being written.
 */
public final class Worksheet {
  private final Text title;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private @Nullable String brief;

  /** An empty worksheet. */
  public Worksheet(Object title) {
    this.title = Text.from(title);
  }

  /** Starts a section. */
  public Worksheet heading(Object heading) {
    return add(new Block.Heading(Text.from(heading)));
  }

  /** Adds a paragraph, from a {@linkplain Text#of template}. */
  public Worksheet prose(String template, Object... arguments) {
    return add(new Block.Prose(Text.of(template, arguments)));
  }

  /** Adds an equation on a line of its own, from a {@linkplain Text#of template}. */
  public Worksheet formula(String template, Object... arguments) {
    return add(new Block.Formula(Text.of(template, arguments)));
  }

  /** Adds lines that keep their spacing and are never wrapped, such as a command to copy. */
  public Worksheet verbatim(String lines) {
    return add(new Block.Verbatim(lines));
  }

  /** Adds a named value. However long, it is shown in full. */
  public Worksheet value(Object name, Object value) {
    return value(name, value, "");
  }

  /** Adds a named value with a remark beside it. */
  public Worksheet value(Object name, Object value, Object note) {
    Block.Value entry = new Block.Value(Text.from(name), Text.from(value), Text.from(note));
    if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Values group) {
      group.values().add(entry);
      return this;
    }
    return add(new Block.Values(new ArrayList<>(List.of(entry))));
  }

  /** Adds a table. */
  public Worksheet table(Table table) {
    return add(new Block.Tabular(table));
  }

  /** Adds a chart. */
  public Worksheet chart(Chart chart) {
    return add(new Block.Figure(chart));
  }

  /**
   * Sets a top-level member of the JSON form; the other forms do not show it.
   *
   * <p>A {@code BigInteger} becomes a decimal string, a {@code byte[]} hex, any other number a JSON
   * number, an enum constant its name in the form {@code probable-prime}, an empty {@code Optional}
   * null, an {@code Iterable} an array, and a {@code Map} an object (see {@link #object}).
   */
  public Worksheet field(String name, Object value) {
    if (name.equals("worksheet")) {
      throw new IllegalArgumentException("The name \"worksheet\" is taken by the lesson itself.");
    }
    fields.put(name, value);
    return this;
  }

  /** A JSON object for {@link #field}, from names and values in turn. It keeps their order. */
  public static Map<String, Object> object(Object... namesAndValues) {
    if (namesAndValues.length % 2 != 0) {
      throw new IllegalArgumentException("Every name needs a value.");
    }
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      members.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return members;
  }

  /** Makes the text form this result alone, unwrapped, for a script to read. */
  public Worksheet brief(Object result) {
    brief = Text.from(result).toString();
    return this;
  }

  private Worksheet add(Block block) {
    blocks.add(block);
    return this;
  }

  Text title() {
    return title;
  }

  List<Block> blocks() {
    return blocks;
  }

  Map<String, Object> fields() {
    return fields;
  }

  Optional<String> resultAlone() {
    return Optional.ofNullable(brief);
  }

  /** The text form. */
  @Override
  public String toString() {
    return Printer.of(Format.TEXT).print(this);
  }
}
