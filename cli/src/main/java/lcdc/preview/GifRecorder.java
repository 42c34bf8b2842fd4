package lcdc.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.live.model.Place;
import lcdc.preview.scene.Gif;
import lcdc.preview.scene.Raster;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Turns the glass over time into a GIF. Frames are written as they come, so that their number costs
 * no memory. Delays are rounded from the running time, so that their errors do not add up.
 */
final class GifRecorder {
  private static final long NANOS_PER_CENTISECOND = 10_000_000;
  private static final long BLINK_NANOS = Glass.BLINK_MILLIS * 1_000_000L;

  /** In hundredths of a second. Browsers play any shorter delay as a tenth of a second. */
  private static final int SHORTEST_DELAY = 2;

  private static final int MOST_FRAMES = 500_000;
  private static final long MOST_CACHED_PIXELS = 16 << 20;

  private record TileKey(int row, int column, Glyph lit) {}

  private final PictureStyle style;
  private final Scene backdrop;
  private final @Nullable Keypad keypad;
  private final Gif gif;
  private final Map<TileKey, Gif.Tile> tiles = new HashMap<>();

  /** The pixels behind each cell, in reading order. They take longer to paint than its dots. */
  private final Map<Integer, int[]> backdrops = new HashMap<>();

  private Grid<Glyph> drawn;
  private @Nullable Grid<Glyph> skipped;
  private Place.@Nullable Key held;
  private long nanos;
  private long centisecondsWritten;
  private int frames;

  GifRecorder(
      PictureStyle style, Scene backdrop, @Nullable Keypad keypad, Gif gif, Grid<Glyph> drawn) {
    this.keypad = keypad;
    this.style = style;
    this.backdrop = backdrop;
    this.gif = gif;
    this.drawn = drawn;
  }

  /** From now on, shows this key as pressed, or none. */
  void hold(Place.@Nullable Key key) {
    if (keypad != null && key != held) {
      gif.draw(gif.tile(Raster.paint(keypad.under(backdrop, key), keypad.area()), keypad.area()));
    }
    held = key;
  }

  /** Adds the glass as it is for a while. A blinking cursor takes a frame for each turn. */
  void show(Glass glass, long durationNanos) {
    long end = nanos + durationNanos;
    if (glass.blinks() && frames + durationNanos / BLINK_NANOS > MOST_FRAMES) {
      throw tooLong();
    }
    do {
      long turns = nanos / BLINK_NANOS;
      nanos = glass.blinks() ? Math.min(end, (turns + 1) * BLINK_NANOS) : end;
      long due = (nanos + NANOS_PER_CENTISECOND / 2) / NANOS_PER_CENTISECOND - centisecondsWritten;
      Grid<Glyph> dots = glass.dots(turns % 2 == 1);
      if (due < SHORTEST_DELAY) {
        skipped = dots;
      } else {
        write(dots, due);
      }
    } while (nanos < end);
  }

  /** Ends the GIF on the last glass, however briefly that was shown. */
  void finish() throws IOException {
    if (skipped != null) {
      write(skipped, SHORTEST_DELAY);
    }
    gif.finish();
  }

  private void write(Grid<Glyph> dots, long centiseconds) {
    if (++frames > MOST_FRAMES) {
      throw tooLong();
    }
    for (int row = 0; row < dots.rows(); row++) {
      for (int column = 0; column < dots.columns(); column++) {
        if (!dots.at(row, column).equals(drawn.at(row, column))) {
          gif.draw(tileOf(new TileKey(row, column, dots.at(row, column))));
        }
      }
    }
    try {
      gif.hold(centiseconds);
    } catch (IOException e) {
      // The emulator calls this through listeners that cannot throw it.
      throw new UncheckedIOException(e);
    }
    drawn = dots;
    skipped = null;
    centisecondsWritten += centiseconds;
  }

  private Gif.Tile tileOf(TileKey cell) {
    Area area = style.areaOf(cell.row(), cell.column());
    if ((long) tiles.size() * area.width() * area.height() > MOST_CACHED_PIXELS) {
      tiles.clear();
    }
    return tiles.computeIfAbsent(cell, key -> gif.tile(paint(cell, area), area));
  }

  private int[] paint(TileKey cell, Area area) {

    int[] behind =
        backdrops.computeIfAbsent(
            cell.row() * drawn.columns() + cell.column(), key -> Raster.paint(backdrop, area));
    List<Shape> dots = style.cell(cell.row(), cell.column(), cell.lit());
    return Raster.paintOver(behind, new Scene(backdrop.width(), backdrop.height(), dots), area);
  }

  private static BadInputException tooLong() {
    return new BadInputException(
        null,
        "the GIF would have more than "
            + MOST_FRAMES
            + " frames; show one moment with --at or --frame");
  }
}
