package dev.totient.worksheet;

import java.util.ArrayList;
import java.util.List;

/** Lines through points, on shared axes. */
public final class LinePlot implements Chart {
  record Point(double x, double y) {}

  record Line(String name, List<Point> points) {}

  private final String title;
  final String xLabel;
  final String yLabel;
  final List<Line> lines = new ArrayList<>();
  boolean logarithmic;

  /** An empty plot. */
  public LinePlot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Gives the y axis a logarithmic scale, on which points with y ≤ 0 are not drawn. */
  public LinePlot logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Extends the named line to a point, or starts it there. Only finite points are drawn. */
  public LinePlot point(String line, double x, double y) {
    for (Line existing : lines) {
      if (existing.name().equals(line)) {
        existing.points().add(new Point(x, y));
        return this;
      }
    }
    lines.add(new Line(line, new ArrayList<>(List.of(new Point(x, y)))));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  List<Point> drawable(Line line) {
    return line.points().stream()
        .filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y()))
        .filter(p -> !logarithmic || p.y() > 0)
        .toList();
  }

  Axis xAxis() {
    return Axis.linear(
        lines.stream().flatMap(line -> drawable(line).stream()).mapToDouble(Point::x));
  }

  Axis yAxis() {
    var ys = lines.stream().flatMap(line -> drawable(line).stream()).mapToDouble(Point::y);
    return logarithmic ? Axis.logarithmic(ys) : Axis.linear(ys);
  }
}
