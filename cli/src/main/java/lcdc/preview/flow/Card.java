package lcdc.preview.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.display.Colour;
import lcdc.preview.Excerpt;
import lcdc.preview.Sheet;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;

/** One place in a chart: its name, its picture with notes beside the rows, and its footnotes. */
final class Card {
  private static final Colour PALE_INK = new Colour(0x626973);
  private static final Colour EDGE = new Colour(0xC9CDD3);

  // In dots of the lettering.
  private static final int PADDING = 6;
  private static final int LINE = 13;

  private final Flow.Node node;
  private final Excerpt.Picture picture;
  private final int dot;
  private final int width;
  private final int height;

  /** {@code dot} is the pixels to a dot of the lettering. */
  Card(Flow.Node node, Excerpt.Picture picture, int dot) {
    this.node = node;
    this.picture = picture;
    this.dot = dot;
    int inner = Math.max(picture.scene().width(), Shape.Label.width(node.name(), dot));
    for (String note : node.rowNotes().values()) {
      inner =
          Math.max(inner, picture.scene().width() + PADDING * dot + Shape.Label.width(note, dot));
    }
    for (String footnote : node.footnotes()) {
      inner = Math.max(inner, Shape.Label.width(footnote, dot));
    }
    this.width = inner + 2 * PADDING * dot;
    this.height = pictureBottom() + (node.footnotes().size() * LINE + PADDING) * dot;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** How far across the arrow of a row begins: after its picture and its note. */
  int exitOf(int row) {
    String note = node.rowNotes().get(row);
    return pictureRight() + (note == null ? 0 : Shape.Label.width(note, dot) + 2 * PADDING * dot);
  }

  /** What a row of a menu says, without its marker and its padding. */
  String itemIn(int row) {
    String text = picture.scene().description().split("\n", -1)[row];
    return text.substring(text.offsetByCodePoints(0, 1)).strip().replaceAll(" {2,}", " ");
  }

  int middleOf(int row) {
    return pictureTop() + picture.rowMiddles().get(row);
  }

  Scene scene() {
    List<Shape> shapes = new ArrayList<>(plate(0, 0, width, height, dot));
    int left = PADDING * dot;
    shapes.add(new Shape.Label(left, left, dot, node.name(), Sheet.INK));
    shapes.add(new Shape.Inset(left, pictureTop(), picture.scene()));
    for (Map.Entry<Integer, String> note : node.rowNotes().entrySet()) {
      int y = middleOf(note.getKey()) - 4 * dot;
      shapes.add(new Shape.Label(pictureRight() + left, y, dot, note.getValue(), PALE_INK));
    }
    int y = pictureBottom() + PADDING * dot;
    for (String footnote : node.footnotes()) {
      shapes.add(new Shape.Label(left, y, dot, footnote, PALE_INK));
      y += LINE * dot;
    }
    return new Scene(width, height, shapes);
  }

  /** A light box with a thin edge, on which text can be read whatever the page's colour. */
  static List<Shape> plate(int x, int y, int width, int height, int dot) {
    int edge = (dot + 1) / 2;
    return List.of(
        new Shape.Rect(x, y, width, height, 5 * dot, Fill.of(EDGE)),
        new Shape.Rect(
            x + edge,
            y + edge,
            width - 2 * edge,
            height - 2 * edge,
            5 * dot - edge,
            Fill.of(Sheet.PAPER)));
  }

  private int pictureTop() {
    return (PADDING + LINE) * dot;
  }

  private int pictureRight() {
    return PADDING * dot + picture.scene().width();
  }

  private int pictureBottom() {
    return pictureTop() + picture.scene().height();
  }
}
