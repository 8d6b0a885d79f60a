package dev.totient.worksheet;

import static dev.totient.worksheet.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A worksheet as one page that loads nothing and runs nothing. */
final class HtmlForm {
  private static final int CELL_DIGITS = 20;

  private final Markup out;
  private final boolean allSteps;

  HtmlForm(Markup out, boolean allSteps) {
    this.out = out;
    this.allSteps = allSteps;
  }

  void write(Worksheet sheet) throws IOException {
    out.line(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'">""");
    out.line("<title>%s</title>", escape(sheet.title().plain(Text.SENTENCE_DIGITS)));
    out.line("<style>\n%s</style>\n</head>\n<body>\n<main>", styleSheet());
    out.line("<h1>%s</h1>", html(sheet.title(), CELL_DIGITS));
    sheet.blocks().forEach(this::write);
    if (sheet.blocks().isEmpty()) {
      sheet.resultAlone().ifPresent(this::verbatim);
    }
    out.line("</main>\n<footer>Made with Totient, which is for learning and not for real secrets.");
    out.line("</footer>\n</body>\n</html>");
  }

  private static String styleSheet() throws IOException {
    try (InputStream css = HtmlForm.class.getResourceAsStream("worksheet.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), UTF_8);
    }
  }

  private void write(Block block) {
    if (block instanceof Block.Heading heading) {
      out.line("<h2>%s</h2>", sentence(heading.text()));
    } else if (block instanceof Block.Prose prose) {
      out.line("<p>%s</p>", sentence(prose.text()));
    } else if (block instanceof Block.Formula formula) {
      out.line("<p class=\"formula\">%s</p>", sentence(formula.text()));
    } else if (block instanceof Block.Verbatim verbatim) {
      verbatim(verbatim.lines());
    } else if (block instanceof Block.Values group) {
      out.line("<dl>");
      group.values().forEach(this::value);
      out.line("</dl>");
    } else if (block instanceof Block.Tabular tabular) {
      table(tabular.table());
    } else if (block instanceof Block.Figure figure) {
      out.line("<figure>\n<figcaption>%s</figcaption>", escape(figure.chart().title()));
      draw(figure.chart());
      out.line("</figure>");
    }
  }

  private void draw(Chart chart) {
    Svg svg = new Svg(out);
    if (chart instanceof LinePlot plot) {
      SvgPlot.draw(svg, plot);
    } else if (chart instanceof Histogram histogram) {
      SvgPlot.draw(svg, histogram);
    } else if (chart instanceof MessageFlow flow) {
      SvgDiagram.draw(svg, flow);
    } else if (chart instanceof Cycle cycle) {
      SvgDiagram.draw(svg, cycle);
    } else if (chart instanceof OperationTrace trace) {
      SvgDiagram.draw(svg, trace);
    }
  }

  private void verbatim(String lines) {
    out.line("<pre>%s</pre>", lines.lines().map(Markup::escape).collect(joining("\n")));
  }

  private void value(Block.Value entry) {
    String note = sentence(entry.note());
    String size = entry.value().toString().length() > Text.SENTENCE_DIGITS ? " long" : " short";
    out.line(
        "<dt>%s</dt><dd><span class=\"value%s\">%s</span>%s</dd>",
        sentence(entry.name()),
        entry.value().isNumeral() ? size : "",
        html(entry.value(), Text.WHOLE),
        note.isEmpty() ? "" : " <span class=\"note\">" + note + "</span>");
  }

  private void table(Table table) {
    List<List<Text>> sample = table.sample();
    List<String> classes =
        IntStream.range(0, table.headings().size()).mapToObj(c -> classOf(sample, c)).toList();
    out.line("<div class=\"table\" tabindex=\"0\"><table>\n<thead>");
    row("th", table.headings(), classes);
    out.line("</thead>\n<tbody>");
    table.visit(
        allSteps,
        cells -> row("td", cells, classes),
        omitted ->
            out.line(
                "<tr><td class=\"gap\" colspan=\"%s\">… %s steps left out …</td></tr>",
                classes.size(), omitted));
    out.line("</tbody>\n</table></div>");
  }

  /** Numbers align to the right, and only a column of long cells may wrap. */
  private static String classOf(List<List<Text>> rows, int column) {
    if (rows.stream().anyMatch(row -> row.get(column).plain(CELL_DIGITS).length() > 28)) {
      return " class=\"words\"";
    }
    return Table.isNumeric(rows, column) ? " class=\"number\"" : "";
  }

  private void row(String tag, List<Text> cells, List<String> classes) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int c = 0; c < cells.size(); c++) {
      row.append("<" + tag + classes.get(c) + ">" + html(cells.get(c), CELL_DIGITS));
      row.append("</" + tag + ">");
    }
    out.line("%s</tr>", row);
  }

  private static String sentence(Text text) {
    return html(text, Text.SENTENCE_DIGITS);
  }

  private static String html(Text text, int digitLimit) {
    StringBuilder html = new StringBuilder();
    for (Text.Span span : text.spans()) {
      if (span instanceof Text.Words words) {
        html.append(escape(words.words()).replace("(mod ", "(mod&nbsp;"));
      } else if (span instanceof Text.Numeral numeral) {
        String digits = numeral.digits();
        // Once a number has to be cut, a table or a title is better for cutting it short.
        String ends = escape(numeral.shortened(digitLimit == CELL_DIGITS ? 11 : digitLimit));
        html.append(
            digits.length() <= digitLimit
                ? escape(digits)
                : "<span class=\"cut\">" + ends + "</span>");
      } else if (span instanceof Text.Grid grid) {
        html.append("<span class=\"matrix\">");
        for (List<Text> row : grid.rows()) {
          html.append("<span>");
          row.forEach(entry -> html.append("<span>" + html(entry, digitLimit) + " </span>"));
          html.append("</span>");
        }
        html.append("</span>");
      } else if (span instanceof Text.Styled styled) {
        String tag =
            switch (styled.style()) {
              case SUPERSCRIPT -> "sup";
              case SUBSCRIPT -> "sub";
              case MARKED -> "mark";
            };
        html.append("<" + tag + ">" + html(styled.text(), digitLimit) + "</" + tag + ">");
      }
    }
    return html.toString();
  }
}
