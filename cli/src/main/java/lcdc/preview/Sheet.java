package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Shape;

/** Lays out pictures of one height in a grid, each under its label. */
public final class Sheet {
  // The greys of all that is drawn around displays: sheets, charts, comparisons and keys.
  public static final Colour INK = new Colour(0x30343A);
  public static final Colour PAPER = new Colour(0xF3F4F6);
  static final Colour FAINT = new Colour(0xB4B9C0);

  private static final int LINE_DOTS = 9;

  /** A picture and its name. */
  record Figure(String label, Scene picture) {}

  private Sheet() {}

  /**
   * @param dotSize the pixels to a dot of the lettering
   * @param gap the pixels around each picture
   */
  static Scene of(List<Figure> items, int columns, int dotSize, int gap) {
    Scene first = items.get(0).picture();
    int widest = 0;
    for (Figure item : items) {
      widest = Math.max(widest, item.picture().width());
      widest = Math.max(widest, Shape.Label.width(item.label(), dotSize));
    }
    int pitchX = widest + gap;
    int pitchY = first.height() + LINE_DOTS * dotSize + gap;
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Figure item = items.get(i);
      int x = gap + i % columns * pitchX;
      int y = gap + i / columns * pitchY;
      int indent = (widest - Shape.Label.width(item.label(), dotSize)) / 2;
      shapes.add(new Shape.Label(x + indent, y, dotSize, item.label(), INK));
      shapes.add(
          new Shape.Inset(
              x + (widest - item.picture().width()) / 2, y + LINE_DOTS * dotSize, item.picture()));
    }
    int rows = (items.size() + columns - 1) / columns;
    return new Scene(Math.min(columns, items.size()) * pitchX + gap, rows * pitchY + gap, shapes);
  }
}
