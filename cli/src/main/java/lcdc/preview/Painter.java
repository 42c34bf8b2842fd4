package lcdc.preview;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.live.model.Place;
import lcdc.preview.scene.Gif;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;

/** Makes pictures of one display's glass, in one style and at one scale. */
final class Painter {
  /** A sheet is about as much wider than high as a page on its side. */
  private static final double SHEET_SHAPE = 1.2;

  private final Display display;
  private final PictureStyle style;
  private final Appearance appearance;
  private final Scene backdrop;

  Painter(Display display, Appearance appearance) {
    this.display = display;
    this.style =
        appearance.style() == Appearance.Style.PLAIN
            ? new PictureStyle.Plain(display, appearance.scale())
            : new GlassStyle(display, appearance);
    this.appearance = appearance;
    this.backdrop = style.backdrop().withTransparency(appearance.transparent());
  }

  /** The display with nothing on its glass, which is as large as any picture of it. */
  Scene blank() {
    return filledWith(Glyph.BLANK);
  }

  Scene picture(Glass glass) {
    Grid<Glyph> dots = glass.dots(false);
    Grid<Glyph> covered = glass.dots(true);
    List<Shape> cells = new ArrayList<>();
    for (int row = 0; row < dots.rows(); row++) {
      for (int column = 0; column < dots.columns(); column++) {
        Glyph lit = dots.at(row, column);
        cells.addAll(
            lit.equals(covered.at(row, column))
                ? style.cell(row, column, lit)
                : style.blinkingCell(row, column, lit));
      }
    }
    return onBackdrop(cells);
  }

  /** The display, with the further rows on a paler strip that hangs from it. */
  Excerpt.Picture picture(Excerpt excerpt) {
    Scene top = picture(excerpt.glass());
    List<Integer> middles = new ArrayList<>();
    for (int row = 0; row < display.geometry().rows(); row++) {
      middles.add(style.areaOf(row, 0).y() + style.areaOf(row, 0).height() / 2);
    }
    if (excerpt.more().isEmpty()) {
      return new Excerpt.Picture(top, middles);
    }
    int gap = appearance.scale();
    Area first = style.areaOf(0, 0);
    int left = first.x() - 2 * gap;
    List<Shape> rows = new ArrayList<>();
    int y = top.height() + gap;
    for (Excerpt.Row row : excerpt.more()) {
      List<Shape> cells = new ArrayList<>();
      for (int column = row.firstColumn(); column < display.geometry().columns(); column++) {
        cells.add(style.litDots(column, row.glass().glyphs().at(row.row(), column)));
      }
      rows.add(new Shape.Inset(0, y - first.y(), new Scene(top.width(), first.bottom(), cells)));
      middles.add(y + first.height() / 2);
      y += first.height() + gap;
    }
    List<Shape> shapes = new ArrayList<>();
    Colour ground = style.paleGround();
    if (ground != null) {
      // The strip starts behind the display, which hides its upper corners.
      int hidden = top.height() / 2;
      int width = top.width() - 2 * left;
      shapes.add(
          new Shape.Rect(
              left,
              hidden,
              width,
              y - hidden,
              1.5 * gap,
              Fill.of(ground.towards(Colour.BLACK, 0.2))));
      shapes.add(
          new Shape.Rect(
              left + 1, hidden, width - 2, y - hidden - 1, 1.5 * gap - 1, Fill.of(ground)));
    }
    shapes.addAll(top.shapes());
    shapes.addAll(rows);
    return new Excerpt.Picture(new Scene(top.width(), y, shapes), middles);
  }

  /** Pictures from this painter, each under its name. */
  Scene sheet(List<Sheet.Figure> pictures) {
    Scene first = pictures.get(0).picture();
    double ideal = Math.sqrt(SHEET_SHAPE * pictures.size() * first.height() / first.width());
    return sheet(pictures, Math.max(1, (int) Math.round(ideal)));
  }

  Scene sheet(List<Sheet.Figure> pictures, int columns) {
    return Sheet.of(
            pictures.stream().map(this::withHeadroom).toList(),
            columns,
            appearance.lettering(),
            4 * appearance.scale())
        .withTransparency(appearance.transparent());
  }

  /** Bare glass has no margin of its own to keep a label off it. */
  private Sheet.Figure withHeadroom(Sheet.Figure figure) {
    if (appearance.style() != Appearance.Style.GLASS) {
      return figure;
    }
    Scene picture = figure.picture();
    int room = 3 * appearance.lettering();
    List<Shape> lowered = List.of(new Shape.Inset(0, room, picture));
    return new Sheet.Figure(
        figure.label(), new Scene(picture.width(), picture.height() + room, lowered));
  }

  /** Starts a GIF that has these keys under the display, unless it is to be the dots alone. */
  GifRecorder recorder(List<Place.Key> keys, boolean loops, OutputStream out) throws IOException {
    List<Place.Key> shown = appearance.style() == Appearance.Style.PLAIN ? List.of() : keys;
    Keypad keypad = new Keypad(shown, backdrop, appearance.scale());
    // A mix of lit and unlit dots, so that the palette gets the colours of both.
    Glyph sample = Glyph.of(0x11, 0x1B, 0x15, 0x15, 0x00, 0x1E, 0x1C, 0x1D);
    Scene busy = keypad.under(filledWith(sample), shown.isEmpty() ? null : shown.get(0));
    Gif gif = new Gif(List.of(keypad.under(blank(), null), busy), loops, out);
    Geometry geometry = display.geometry();
    return new GifRecorder(
        style,
        backdrop,
        shown.isEmpty() ? null : keypad,
        gif,
        Grid.filled(geometry.columns(), geometry.rows(), Glyph.BLANK));
  }

  private Scene filledWith(Glyph glyph) {
    List<Shape> cells = new ArrayList<>();
    for (int row = 0; row < display.geometry().rows(); row++) {
      for (int column = 0; column < display.geometry().columns(); column++) {
        cells.addAll(style.cell(row, column, glyph));
      }
    }
    return onBackdrop(cells);
  }

  /** All pictures have the very same inset, so that a sheet of them paints it only once. */
  private Scene onBackdrop(List<Shape> cells) {
    List<Shape> beneath = List.of(new Shape.Inset(0, 0, backdrop));
    return new Scene(backdrop.width(), backdrop.height(), beneath, "", backdrop.transparent())
        .with(cells);
  }
}
