package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import org.jspecify.annotations.Nullable;

/** A sheet with a row for each changed picture: as it was, as it is, and the dots that differ. */
public final class Comparison {
  private static final int SCALE = 4;
  private static final int LETTERING = 2;
  private static final int GAP = 20;
  private static final int LINE = 24;

  private static final Colour HIGHLIGHT = new Colour(0xFFF0B3);

  // Unlike red and green, these two can be told apart by the colour-blind.
  private static final Colour GONE = new Colour(0xE0301E);
  private static final Colour NEW = new Colour(0x1557D6);

  private final Geometry geometry;
  private final GlassStyle style;
  private final Scene pane;
  private final List<Shape> shapes = new ArrayList<>();
  private int right;
  private int bottom = GAP;
  private int rows;

  public Comparison(Display display) {
    this.geometry = display.geometry();
    this.style = new GlassStyle(display, new Appearance(Appearance.Style.GLASS, SCALE, false));
    this.pane = style.backdrop();
    this.right = leftOf(3) - GAP;
    print(leftOf(0), "stored", Sheet.INK);
    print(leftOf(1), "now", Sheet.INK);
    print(leftOf(2), "gone", GONE);
    print(leftOf(2) + Shape.Label.width("gone  ", LETTERING), "new", NEW);
    bottom += LINE + GAP / 2;
  }

  /** A picture that does not exist is null. One of another size is cut or padded. */
  public void add(String title, @Nullable Grid<Glyph> stored, @Nullable Grid<Glyph> now) {
    print(leftOf(0), title, Sheet.INK);
    bottom += LINE;
    shapes.add(new Shape.Inset(leftOf(0), bottom, pictureOf(stored)));
    shapes.add(new Shape.Inset(leftOf(1), bottom, pictureOf(now)));
    shapes.add(new Shape.Inset(leftOf(2), bottom, changesOf(stored, now)));
    bottom += pane.height() + GAP;
    rows++;
  }

  /** The sheet, which says so if there were more differences than it has rows. */
  public Scene scene(int differences) {
    if (differences > rows) {
      print(leftOf(0), "and " + (differences - rows) + " more", Sheet.INK);
      bottom += LINE + GAP;
    }
    return new Scene(right + GAP, bottom, shapes);
  }

  private Scene pictureOf(@Nullable Grid<Glyph> dots) {
    if (dots == null) {
      int x = (pane.width() - Shape.Label.width("none", LETTERING)) / 2;
      return paper()
          .with(
              List.of(
                  new Shape.Label(
                      x, pane.height() / 2 - 4 * LETTERING, LETTERING, "none", Sheet.INK)));
    }
    List<Shape> cells = new ArrayList<>();
    for (int row = 0; row < geometry.rows(); row++) {
      for (int column = 0; column < geometry.columns(); column++) {
        cells.addAll(style.cell(row, column, new Glyph(bitsAt(dots, row, column))));
      }
    }
    return pane.with(cells);
  }

  private Scene changesOf(@Nullable Grid<Glyph> stored, @Nullable Grid<Glyph> now) {
    List<Shape> cells = new ArrayList<>();
    for (int row = 0; row < geometry.rows(); row++) {
      for (int column = 0; column < geometry.columns(); column++) {
        long before = bitsAt(stored, row, column);
        long after = bitsAt(now, row, column);
        if (before != after) {
          Area area = style.areaOf(row, column);
          cells.add(
              new Shape.Rect(
                  area.x(), area.y(), area.width(), area.height(), 0, Fill.of(HIGHLIGHT)));
        }
        cells.add(style.dots(row, column, new Glyph(before & after), Sheet.FAINT));
        cells.add(style.dots(row, column, new Glyph(before & ~after), GONE));
        cells.add(style.dots(row, column, new Glyph(after & ~before), NEW));
      }
    }
    return paper().with(cells);
  }

  private Scene paper() {
    Shape ground =
        new Shape.Rect(0, 0, pane.width(), pane.height(), 2 * SCALE, Fill.of(Sheet.PAPER));
    return new Scene(pane.width(), pane.height(), List.of(ground));
  }

  private static long bitsAt(@Nullable Grid<Glyph> dots, int row, int column) {
    return dots != null && row < dots.rows() && column < dots.columns()
        ? dots.at(row, column).bits()
        : 0;
  }

  private int leftOf(int column) {
    return GAP + column * (pane.width() + GAP);
  }

  private void print(int x, String text, Colour colour) {
    shapes.add(new Shape.Label(x, bottom, LETTERING, text, colour));
    right = Math.max(right, x + Shape.Label.width(text, LETTERING));
  }
}
