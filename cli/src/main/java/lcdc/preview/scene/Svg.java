package lcdc.preview.scene;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import lcdc.font.Glyph;
import lcdc.output.text.Comments;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;

/** Writes a scene as SVG. */
public final class Svg {
  /** The deviation of the Gaussian blur that is most like a raster's fading edge of width 1. */
  private static final double DEVIATION_PER_BLUR = 0.224;

  private final StringBuilder body = new StringBuilder();

  /** Gradients, filters and paths, as their markup without an id, and the id of each. */
  private final Map<String, String> definitions = new LinkedHashMap<>();

  private Svg() {}

  public static String of(Scene scene) {
    Svg svg = new Svg();
    svg.add(scene);
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- %3$s -->
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
            width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d">
            <defs>
            """,
            scene.width(),
            scene.height(),
            Comments.TERMS));
    svg.definitions.forEach(
        (markup, id) -> text.append(markup.replaceFirst(" ", " id=\"" + id + "\" ")).append('\n'));
    text.append("</defs>\n")
        .append(
            scene.transparent() ? "" : "<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    return text.append(svg.body).append("</svg>\n").toString();
  }

  private void add(Scene scene) {
    if (!scene.description().isEmpty()) {
      body.append("<desc>").append(escaped(scene.description())).append("</desc>\n");
    }
    String mask = maskOf(scene);
    body.append(mask.isEmpty() ? "" : "<g mask=\"" + url(mask) + "\">\n");
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Rect box) {
        add(box);
      } else if (shape instanceof Shape.Dots dots) {
        add(dots);
      } else if (shape instanceof Shape.Line line) {
        add(line);
      } else if (shape instanceof Shape.Label label) {
        add(label);
      } else if (shape instanceof Shape.Inset inset && inset.x() == 0 && inset.y() == 0) {
        add(inset.scene());
      } else if (shape instanceof Shape.Inset inset) {
        body.append("<g transform=\"translate(" + inset.x() + " " + inset.y() + ")\">\n");
        add(inset.scene());
        body.append("</g>\n");
      }
    }
    body.append(mask.isEmpty() ? "" : "</g>\n");
  }

  /** The mask that cuts a scene's holes; empty if it has none. */
  private static String maskOf(Scene scene) {
    StringBuilder holes = new StringBuilder();
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Hole hole) {
        holes.append("<circle").append(attribute("cx", hole.x())).append(attribute("cy", hole.y()));
        holes.append(attribute("r", hole.radius())).append("/>");
      }
    }
    if (holes.isEmpty()) {
      return "";
    }
    String size = attribute("width", scene.width()) + attribute("height", scene.height());
    return "<mask maskUnits=\"userSpaceOnUse\""
        + position(0, 0)
        + size
        + ">"
        + ("<rect" + size + " fill=\"#ffffff\"/>")
        + holes
        + "</mask>";
  }

  private void add(Shape.Rect box) {
    body.append("<rect").append(position(box.x(), box.y()));
    body.append(attribute("width", box.width())).append(attribute("height", box.height()));
    body.append(box.radius() > 0 ? attribute("rx", box.radius()) : "");
    body.append(paint(box.fill())).append("/>\n");
  }

  private void add(Shape.Dots dots) {
    if (!dots.glyph().equals(Glyph.BLANK)) {
      String path = define("<path d=\"" + outline(dots.matrix(), dots.glyph()) + "\"/>");
      body.append("<use xlink:href=\"#" + path + '"').append(position(dots.x(), dots.y()));
      body.append(paint(dots.fill())).append("/>\n");
    }
  }

  private void add(Shape.Line line) {
    StringJoiner points = new StringJoiner(" ");
    line.points().forEach(point -> points.add(number(point.x()) + "," + number(point.y())));
    body.append(
        "<polyline points=\"" + points + "\" fill=\"none\" stroke=\"" + line.colour() + '"');
    body.append(attribute("stroke-width", line.width()));
    body.append(line.dash() > 0 ? attribute("stroke-dasharray", line.dash()) : "");
    body.append(" stroke-linecap=\"round\" stroke-linejoin=\"round\"/>\n");
  }

  private void add(Shape.Label label) {
    int baseline = label.y() + 7 * label.dotSize();
    body.append("<text").append(position(label.x(), baseline));
    // A monospaced letter is six tenths of its size wide, as a raster's is six dots.
    body.append(" font-family=\"monospace\"").append(attribute("font-size", 10 * label.dotSize()));
    body.append(" fill=\"" + label.colour() + "\">" + escaped(label.text()) + "</text>\n");
  }

  private static String outline(Matrix matrix, Glyph glyph) {
    StringBuilder path = new StringBuilder();
    for (int row = 0; row < Glyph.MAX_ROWS; row++) {
      for (int column = 0; column < Glyph.WIDTH; column++) {
        if (glyph.isLit(column, row)) {
          String width = number(matrix.width(column));
          path.append("M" + matrix.left(column) + " " + matrix.top(row));
          path.append("h" + width + "v" + number(matrix.height(row)) + "h-" + width + "z");
        }
      }
    }
    return path.toString();
  }

  private String paint(Fill fill) {
    String colour =
        fill.top().rgb() == fill.bottom().rgb() ? fill.top().toString() : url(gradient(fill));
    return " fill=\""
        + colour
        + '"'
        + (fill.opacity() < 1 ? attribute("opacity", fill.opacity()) : "")
        + (fill.blur() > 1 ? " filter=\"" + url(blur(fill)) + '"' : "");
  }

  private static String gradient(Fill fill) {
    return "<linearGradient x2=\"0\" y2=\"1\">"
        + ("<stop offset=\"0\" stop-color=\"" + fill.top() + "\"/>")
        + ("<stop offset=\"1\" stop-color=\"" + fill.bottom() + "\"/>")
        + "</linearGradient>";
  }

  private static String blur(Fill fill) {
    return "<filter x=\"-1\" y=\"-1\" width=\"3\" height=\"3\" color-interpolation-filters=\"sRGB\">"
        + ("<feGaussianBlur" + attribute("stdDeviation", fill.blur() * DEVIATION_PER_BLUR) + "/>")
        + "</filter>";
  }

  private String url(String markup) {
    return "url(#" + define(markup) + ")";
  }

  private String define(String markup) {
    return definitions.computeIfAbsent(markup, unused -> "d" + definitions.size());
  }

  private static String position(double x, double y) {
    return attribute("x", x) + attribute("y", y);
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + '"';
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        default -> escaped.appendCodePoint(isAllowedInXml(c) ? c : '\uFFFD');
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowedInXml(int c) {
    return c == '\n' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
