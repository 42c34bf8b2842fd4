package lcdc.preview.scene;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lcdc.diagnostic.BadInputException;
import lcdc.preview.scene.Scene.Area;
import org.jspecify.annotations.Nullable;

/**
 * Writes a GIF a frame at a time, each with only the pixels that changed. Unlike ImageIO's writer
 * it is quick to start, and its bytes do not depend on the JDK.
 */
public final class Gif {
  private static final int LONGEST_DELAY = 0xFFFF;
  private static final int LONGEST_SIDE = 0xFFFF;
  private static final int EXTENSION = 0x21;
  private static final int KEEP_FRAME = 0x04;
  private static final int ERASE_FRAME = 0x08;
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
  private final boolean transparent;

  /**
   * A pixel cannot be drawn clear again. Where one may have to be, each frame is erased and the
   * next drawn whole.
   */
  private final boolean erases;

  private @Nullable Area touched;
  private boolean started;

  /**
   * Writes the header.
   *
   * @param samples scenes that have the colours to come, of which the first starts on the canvas
   */
  public Gif(List<Scene> samples, boolean loops, OutputStream out) throws IOException {
    Scene first = samples.get(0);
    if (Math.max(first.width(), first.height()) > LONGEST_SIDE) {
      throw new BadInputException(
          null, "a GIF cannot be over 65,535 pixels wide or high; write a PNG or an SVG");
    }
    this.out = out;
    this.palette = new Palette(samples);
    this.width = first.width();
    this.transparent = first.transparent();
    this.erases = palette.samplesDifferInOutline;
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
      if (erases) {
        Arrays.fill(shown, Palette.TRANSPARENT);
        touched = new Area(0, 0, width, canvas.length / width);
      }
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
    int disposal = erases ? ERASE_FRAME : KEEP_FRAME;
    writeBytes(EXTENSION, 0xF9, 4, disposal | (started || transparent ? HAS_TRANSPARENCY : 0));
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

  /** Compresses the pixels of one frame of a GIF, eight bits each, into its blocks of data. */
  private static final class Lzw {
    private static final int PIXEL_BITS = 8;
    private static final int CLEAR = 1 << PIXEL_BITS;
    private static final int END = CLEAR + 1;
    private static final int CODES = 4096;
    private static final int TABLE_BITS = 14;
    private static final int LONGEST_BLOCK = 255;

    private final OutputStream out;

    /** A hash table from a code and the pixel after it, plus 1, to the code for both. */
    private final int[] keys = new int[1 << TABLE_BITS];

    private final short[] codes = new short[1 << TABLE_BITS];
    private final byte[] block = new byte[LONGEST_BLOCK];
    private int blockLength;
    private int nextCode = END + 1;
    private int bits;
    private int bitCount;

    private Lzw(OutputStream out) {
      this.out = out;
    }

    static void write(byte[] pixels, OutputStream out) throws IOException {
      out.write(PIXEL_BITS);
      new Lzw(out).compress(pixels);
      out.write(0);
    }

    private void compress(byte[] pixels) throws IOException {
      emit(CLEAR);
      int prefix = pixels[0] & 0xFF;
      for (int i = 1; i < pixels.length; i++) {
        int pixel = pixels[i] & 0xFF;
        int key = (prefix << PIXEL_BITS | pixel) + 1;
        int slot = slotOf(key);
        if (keys[slot] == key) {
          prefix = codes[slot];
        } else {
          emit(prefix);
          learn(slot, key);
          prefix = pixel;
        }
      }
      emit(prefix);
      // The reader counts a code for the last run too, which may widen the end mark.
      nextCode = Math.min(CODES, nextCode + 1);
      emit(END);
      flush();
    }

    private int slotOf(int key) {
      int slot = (key * 0x9E3779B1) >>> (Integer.SIZE - TABLE_BITS);
      while (keys[slot] != 0 && keys[slot] != key) {
        slot = (slot + 1) % keys.length;
      }
      return slot;
    }

    private void learn(int slot, int key) throws IOException {
      if (nextCode < CODES) {
        keys[slot] = key;
        codes[slot] = (short) nextCode++;
      } else {
        emit(CLEAR);
        Arrays.fill(keys, 0);
        nextCode = END + 1;
      }
    }

    /** A code takes as many bits as the highest one in use. */
    private void emit(int code) throws IOException {
      bits |= code << bitCount;
      bitCount += Integer.SIZE - Integer.numberOfLeadingZeros(nextCode - 1);
      for (; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE, bits >>>= Byte.SIZE) {
        add((byte) bits);
      }
    }

    private void add(byte data) throws IOException {
      if (blockLength == LONGEST_BLOCK) {
        writeBlock();
      }
      block[blockLength++] = data;
    }

    private void flush() throws IOException {
      if (bitCount > 0) {
        add((byte) bits);
      }
      writeBlock();
    }

    private void writeBlock() throws IOException {
      out.write(blockLength);
      out.write(block, 0, blockLength);
      blockLength = 0;
    }
  }

  /** Up to 255 colours that stand for all those of some scenes. Each is one of the scenes' own. */
  private static final class Palette {
    static final int SIZE = 256;
    private static final int RGB = 0xFFFFFF;

    /** The index that no colour has. */
    static final byte TRANSPARENT = (byte) (SIZE - 1);

    final boolean samplesDifferInOutline;
    private final int[] colours;
    private final Map<Integer, Byte> indices = new HashMap<>();

    Palette(List<Scene> samples) {
      Map<Integer, Integer> counts = new TreeMap<>();
      Set<Long> clearPixels = new HashSet<>();
      for (Scene sample : samples) {
        long clear = 0;
        for (Raster.Strip strip : Raster.strips(sample)) {
          clear += count(strip.pixels(), counts);
        }
        clearPixels.add(clear);
      }
      colours = choose(counts);
      samplesDifferInOutline = clearPixels.size() > 1;
    }

    /** The colour table of a GIF. */
    byte[] table() {
      byte[] table = new byte[3 * SIZE];
      for (int i = 0; i < 3 * colours.length; i++) {
        table[i] = (byte) (colours[i / 3] >> (16 - 8 * (i % 3)));
      }
      return table;
    }

    byte[] indicesOf(int[] pixels) {
      byte[] indexed = new byte[pixels.length];
      for (int i = 0; i < pixels.length; i++) {
        boolean repeats = i > 0 && pixels[i] == pixels[i - 1];
        indexed[i] = repeats ? indexed[i - 1] : indices.computeIfAbsent(pixels[i], this::nearest);
      }
      return indexed;
    }

    /** Counts the colours that show, and gives the number of clear pixels. */
    private static int count(int[] pixels, Map<Integer, Integer> counts) {
      int clear = 0;
      int start = 0;
      for (int end = 1; end <= pixels.length; end++) {
        if (end == pixels.length || pixels[end] != pixels[start]) {
          if (isClear(pixels[start])) {
            clear += end - start;
          } else {
            counts.merge(pixels[start] & RGB, end - start, Integer::sum);
          }
          start = end;
        }
      }
      return clear;
    }

    /** A GIF knows nothing between clear and opaque. */
    private static boolean isClear(int pixel) {
      return pixel >>> 24 >= 0x80;
    }

    /** Takes, again and again, the colour that is worst served so far for how often it occurs. */
    private static int[] choose(Map<Integer, Integer> counts) {
      int[] candidates = counts.keySet().stream().mapToInt(Integer::intValue).toArray();
      int[] weights = counts.values().stream().mapToInt(Integer::intValue).toArray();
      long[] errors = new long[candidates.length];
      Arrays.setAll(errors, i -> (long) weights[i] << 24);
      int[] chosen = new int[Math.min(SIZE - 1, candidates.length)];
      for (int next = 0; next < chosen.length; next++) {
        int worst = 0;
        for (int i = 0; i < errors.length; i++) {
          worst = errors[i] > errors[worst] ? i : worst;
        }
        chosen[next] = candidates[worst];
        for (int i = 0; i < errors.length; i++) {
          errors[i] =
              Math.min(errors[i], (long) weights[i] * distance(candidates[i], chosen[next]));
        }
      }
      return chosen;
    }

    private byte nearest(int pixel) {
      if (isClear(pixel)) {
        return TRANSPARENT;
      }
      int rgb = pixel & RGB;
      int best = 0;
      for (int i = 1; i < colours.length; i++) {
        best = distance(rgb, colours[i]) < distance(rgb, colours[best]) ? i : best;
      }
      return (byte) best;
    }

    private static int distance(int a, int b) {
      int red = (a >> 16) - (b >> 16);
      int green = (a >> 8 & 0xFF) - (b >> 8 & 0xFF);
      int blue = (a & 0xFF) - (b & 0xFF);
      return 3 * red * red + 4 * green * green + 2 * blue * blue;
    }
  }
}
