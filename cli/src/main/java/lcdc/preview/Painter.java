package lcdc.preview;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.preview.scene.Gif;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Shape;

/** Makes pictures of one display's glass, in one style and at one scale. */
final class Painter {

  /** A sheet is about as much wider than high as a page on its side. */
  private static final double SHEET_SHAPE = 1.2;

  private final Display display;
  private final Artist artist;
  private final int scale;

  private Painter(Display display, Artist artist, int scale) {
    this.display = display;
    this.artist = artist;
    this.scale = scale;
  }

  /** The module as it looks, with {@code scale} pixels from one dot to the next in its row. */
  static Painter module(Display display, int scale) {
    return new Painter(display, new ModuleArtist(display, scale), scale);
  }

  /** Only the dots, each a black square of {@code scale} pixels. */
  static Painter plain(Display display, int scale) {
    return new Painter(display, new PlainArtist(display, scale), scale);
  }

  /** The module with nothing on its glass, which is as large as any picture of it. */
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
                ? artist.cell(row, column, lit)
                : artist.blinkingCell(row, column, lit));
      }
    }
    return artist.backdrop().with(cells);
  }

  /** Pictures from this painter, each under its name. */
  Scene sheet(List<Sheet.Item> pictures) {
    Scene first = pictures.get(0).picture();
    double ideal = Math.sqrt(SHEET_SHAPE * pictures.size() * first.height() / first.width());
    int lettering = Math.max(1, scale / 2);
    return Sheet.of(pictures, Math.max(1, (int) Math.round(ideal)), lettering, 4 * scale);
  }

  /** Starts a GIF. */
  GifRecorder recorder(boolean loops, OutputStream out) throws IOException {
    Glyph sample = Glyph.of(0x11, 0x1B, 0x15, 0x15, 0x00, 0x1E, 0x1C, 0x1D);
    Gif gif = new Gif(List.of(blank(), filledWith(sample)), loops, out);
    Geometry geometry = display.geometry();
    return new GifRecorder(
        artist, gif, Grid.filled(geometry.columns(), geometry.rows(), Glyph.BLANK));
  }

  private Scene filledWith(Glyph glyph) {
    List<Shape> cells = new ArrayList<>();
    for (int row = 0; row < display.geometry().rows(); row++) {
      for (int column = 0; column < display.geometry().columns(); column++) {
        cells.addAll(artist.cell(row, column, glyph));
      }
    }
    return artist.backdrop().with(cells);
  }
}
