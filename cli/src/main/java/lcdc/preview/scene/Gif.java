package lcdc.preview.scene;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import lcdc.preview.scene.Scene.Area;
import org.jspecify.annotations.Nullable;

/**
 * Writes a GIF a frame at a time, each with only the pixels that changed. Unlike ImageIO's writer
 * it is quick to start, and its bytes do not depend on the JDK.
 */
public final class Gif {
  private static final int LONGEST_DELAY = 0xFFFF;
  private static final int EXTENSION = 0x21;
  private static final int KEEP_FRAME = 0x04;
  private static final int HAS_TRANSPARENCY = 0x01;
  private static final Area ONE_PIXEL = new Area(0, 0, 1, 1);

  /** Part of a scene in the GIF's colours, which can be drawn many times. */
  public static final class Tile {
    private final Area area;
    private final byte[] pixels;

    private Tile(Area area, byte[] pixels) {
      this.area = area;
      this.pixels = pixels;
    }
  }

  private final OutputStream out;
  private final Palette palette;
  private final int width;
  private final byte[] canvas;
  private final byte[] shown;
  private @Nullable Area touched;
  private boolean started;

  /**
   * Writes the header.
   *
   * @param samples scenes that have the colours to come, of which the first starts on the canvas
   */
  public Gif(List<Scene> samples, boolean loops, OutputStream out) throws IOException {
    Scene first = samples.get(0);
    this.out = out;
    this.palette = new Palette(samples);
    this.width = first.width();
    this.canvas = new byte[first.width() * first.height()];
    this.shown = new byte[canvas.length];
    Arrays.fill(shown, Palette.TRANSPARENT);
    for (Raster.Strip strip : Raster.strips(first)) {
      draw(tile(strip.pixels(), strip.area()));
    }
    writeHeader(first, loops);
  }

  /** Writes a picture that does not move. */
  public static void write(Scene scene, OutputStream out) throws IOException {
    Gif gif = new Gif(List.of(scene), false, out);
    gif.hold(0);
    gif.finish();
  }

  public Tile tile(int[] pixels, Area area) {
    return new Tile(area, palette.indicesOf(pixels));
  }

  public void draw(Tile tile) {
    Area area = tile.area;
    for (int row = 0; row < area.height(); row++) {
      int start = (area.y() + row) * width + area.x();
      System.arraycopy(tile.pixels, row * area.width(), canvas, start, area.width());
    }
    touched = touched == null ? area : touched.union(area);
  }

  /** Shows what has been drawn for so many hundredths of a second. */
  public void hold(long centiseconds) throws IOException {
    long left = centiseconds;
    do {
      int delay = (int) Math.min(left, LONGEST_DELAY);
      writeFrame(touched == null ? ONE_PIXEL : touched, delay);
      touched = null;
      left -= delay;
    } while (left > 0);
  }

  public void finish() throws IOException {
    out.write(';');
  }

  private void writeHeader(Scene first, boolean loops) throws IOException {
    out.write("GIF89a".getBytes(US_ASCII));
    writeWords(first.width(), first.height());
    writeBytes(0xF7, 0, 0); // a table of 256 colours follows
    out.write(palette.table());
    if (loops) {
      writeBytes(EXTENSION, 0xFF, 11);
      out.write("NETSCAPE2.0".getBytes(US_ASCII));
      writeBytes(3, 1, 0, 0, 0); // without end
    }
  }

  private void writeFrame(Area area, int delay) throws IOException {
    writeBytes(EXTENSION, 0xF9, 4, KEEP_FRAME | (started ? HAS_TRANSPARENCY : 0));
    writeWords(delay);
    writeBytes(Palette.TRANSPARENT, 0, ',');
    writeWords(area.x(), area.y(), area.width(), area.height());
    writeBytes(0); // no colour table of its own
    Lzw.write(takeChanges(area), out);
    started = true;
  }

  private byte[] takeChanges(Area area) {
    byte[] changes = new byte[area.width() * area.height()];
    int next = 0;
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int i = y * width + area.x(); i < y * width + area.right(); i++) {
        changes[next++] = canvas[i] == shown[i] ? Palette.TRANSPARENT : canvas[i];
        shown[i] = canvas[i];
      }
    }
    return changes;
  }

  private void writeWords(int... words) throws IOException {
    for (int word : words) {
      writeBytes(word, word >> 8);
    }
  }

  private void writeBytes(int... bytes) throws IOException {
    for (int value : bytes) {
      out.write(value);
    }
  }
}
