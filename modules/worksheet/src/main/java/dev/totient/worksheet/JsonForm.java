package dev.totient.worksheet;

import static dev.totient.worksheet.Worksheet.object;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A worksheet as one JSON object. No other class refers to Jackson, so text never loads it. */
final class JsonForm {
  private final JsonGenerator json;
  private final boolean allSteps;

  private JsonForm(JsonGenerator json, boolean allSteps) {
    this.json = json;
    this.allSteps = allSteps;
  }

  static void write(Worksheet sheet, Writer out, boolean ascii, boolean allSteps)
      throws IOException {
    Map<String, Object> top = new LinkedHashMap<>(sheet.fields());
    if (!sheet.blocks().isEmpty() && sheet.resultAlone().isEmpty()) {
      List<?> blocks = sheet.blocks().stream().map(JsonForm::describe).toList();
      top.put("worksheet", object("title", sheet.title(), "blocks", blocks));
    }
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .configure(JsonWriteFeature.ESCAPE_NON_ASCII, ascii)
            .build();
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new JsonForm(json, allSteps).value(top);
    }
    out.write('\n');
  }

  private static Map<String, Object> describe(Block block) {
    if (block instanceof Block.Heading heading) {
      return object("type", "heading", "text", heading.text());
    } else if (block instanceof Block.Prose prose) {
      return object("type", "prose", "text", prose.text());
    } else if (block instanceof Block.Formula formula) {
      return object("type", "formula", "text", formula.text());
    } else if (block instanceof Block.Verbatim verbatim) {
      return object("type", "verbatim", "text", verbatim.lines());
    } else if (block instanceof Block.Values group) {
      List<?> values =
          group.values().stream()
              .map(v -> object("name", v.name(), "value", v.value(), "note", v.note()))
              .toList();
      return object("type", "values", "values", values);
    } else if (block instanceof Block.Tabular tabular) {
      Table table = tabular.table();
      return object("type", "table", "headings", table.headings(), "rows", table);
    }
    Chart chart = ((Block.Figure) block).chart();
    Map<String, Object> members = object("type", "chart", "title", chart.title());
    members.putAll(data(chart));
    return members;
  }

  private static Map<String, Object> data(Chart chart) {
    if (chart instanceof LinePlot plot) {
      List<?> lines =
          plot.lines.stream().map(l -> object("name", l.name(), "points", points(l))).toList();
      return object("kind", "lines", "x", plot.xLabel, "y", plot.yLabel, "lines", lines);
    } else if (chart instanceof Histogram h) {
      List<?> series =
          h.series.stream().map(s -> object("name", s.name(), "counts", s.counts())).toList();
      return object(
          "kind",
          "histogram",
          "x",
          h.xLabel,
          "start",
          h.start,
          "width",
          h.binWidth,
          "series",
          series);
    } else if (chart instanceof MessageFlow flow) {
      List<String> names = flow.parties;
      List<?> events =
          flow.events.stream()
              .map(
                  e ->
                      object(
                          "from", names.get(e.from()), "to", names.get(e.to()), "text", e.text()))
              .toList();
      return object("kind", "flow", "parties", names, "events", events);
    } else if (chart instanceof Cycle cycle) {
      return object("kind", "cycle", "tail", cycle.tail, "loop", cycle.loop);
    }
    OperationTrace trace = (OperationTrace) chart;
    List<?> groups =
        trace.groups.stream().map(g -> object("bits", g.bits(), "work", g.operations())).toList();
    return object("kind", "operations", "groups", groups, "omitted", trace.omitted);
  }

  private static List<?> points(LinePlot.Line line) {
    return line.points().stream().map(point -> List.of(point.x(), point.y())).toList();
  }

  private void value(Object value) {
    try {
      if (value instanceof Map<?, ?> members) {
        json.writeStartObject();
        for (Map.Entry<?, ?> member : members.entrySet()) {
          json.writeFieldName(member.getKey().toString());
          value(member.getValue());
        }
        json.writeEndObject();
      } else if (value instanceof Table table) {
        json.writeStartArray();
        table.visit(allSteps, this::value, omitted -> value(object("omitted", omitted)));
        json.writeEndArray();
      } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
        json.writeStartArray();
        items.forEach(this::value);
        json.writeEndArray();
      } else {
        scalar(value);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void scalar(Object value) throws IOException {
    if (value instanceof Optional<?> optional) {
      if (optional.isPresent()) {
        value(optional.get());
      } else {
        json.writeNull();
      }
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Number number && !(value instanceof BigInteger)) {
      if (Double.isFinite(number.doubleValue())) {
        json.writeNumber(number.toString());
      } else {
        json.writeNull();
      }
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    } else {
      json.writeString(Text.from(value).toString());
    }
  }
}
