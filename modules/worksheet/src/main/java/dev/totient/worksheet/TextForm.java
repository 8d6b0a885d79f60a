package dev.totient.worksheet;

import java.util.List;
import java.util.Optional;

/** A worksheet in a terminal. */
final class TextForm {
  /** A longer name takes a line of its own. */
  private static final int NAME_WIDTH = 32;

  private final Terminal out;
  private final boolean allSteps;

  TextForm(Terminal out, boolean allSteps) {
    this.out = out;
    this.allSteps = allSteps;
  }

  void write(Worksheet sheet) {
    Optional<String> result = sheet.resultAlone();
    if (result.isPresent()) {
      verbatim("", result.get());
      return;
    }
    heading(sheet.title(), "=");
    for (Block block : sheet.blocks()) {
      out.line("");
      write(block);
    }
  }

  private void write(Block block) {
    if (block instanceof Block.Heading heading) {
      heading(heading.text(), "-");
    } else if (block instanceof Block.Prose prose) {
      out.paragraph("", sentence(prose.text()));
    } else if (block instanceof Block.Formula formula) {
      out.paragraph("    ", sentence(formula.text()));
    } else if (block instanceof Block.Verbatim verbatim) {
      verbatim("  ", verbatim.lines());
    } else if (block instanceof Block.Values group) {
      values(group.values());
    } else if (block instanceof Block.Tabular tabular) {
      new TextTable(out, tabular.table()).write(allSteps);
    } else if (block instanceof Block.Figure figure) {
      new TextChart(out).write(figure.chart());
    }
  }

  private void verbatim(String margin, String lines) {
    for (String line : lines.lines().toList()) {
      out.line(margin + out.show(line));
    }
  }

  private void heading(Text text, String rule) {
    String heading = sentence(text);
    out.paragraph("", heading);
    out.line(rule.repeat(Math.min(Terminal.WIDTH, heading.length())));
  }

  private void values(List<Block.Value> values) {
    int nameWidth = 0;
    int valueWidth = 0;
    for (Block.Value entry : values) {
      int name = sentence(entry.name()).length();
      int value = out.show(entry.value(), Text.WHOLE).length();
      nameWidth = Math.max(nameWidth, name <= NAME_WIDTH ? name : 0);
      valueWidth = Math.max(valueWidth, value <= 20 ? value : 0);
    }
    for (Block.Value entry : values) {
      String name = sentence(entry.name());
      if (name.length() > NAME_WIDTH) {
        out.paragraph("  ", name);
        name = "";
      }
      String lead = "  " + Terminal.padRight(name, nameWidth) + "  ";
      String value = out.show(entry.value(), Text.WHOLE);
      String note = sentence(entry.note());
      String both = lead + Terminal.padRight(value, valueWidth) + "   ";
      if (!note.isEmpty() && both.length() + Math.min(note.length(), 30) <= Terminal.WIDTH) {
        out.paragraph(both, note);
      } else {
        out.paragraph(lead, value);
        if (!note.isEmpty()) {
          out.paragraph(" ".repeat(lead.length()), note);
        }
      }
    }
  }

  private String sentence(Text text) {
    return out.show(text, Text.SENTENCE_DIGITS);
  }
}
