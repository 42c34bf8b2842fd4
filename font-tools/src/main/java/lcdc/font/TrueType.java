package lcdc.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lcdc.diagnostic.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * Draws a TrueType or OpenType font without smoothing, through the JDK and so through FreeType. A
 * font's hints and its own bitmaps are used. Each character is drawn when it is first asked for.
 */
final class TrueType implements BitmapFont.Inks {
  private static final String FORMAT = "TrueType or OpenType";

  /** The characters by which a pixel font's own size is found. */
  private static final String SAMPLE = "AFRagx047";

  /** Outlines are measured at this size, so large that rounding does not matter. */
  private static final int MEASURED_SIZE = 2048;

  /** How far, in dots, the corners of a pixel font may lie from the corners of dots. */
  private static final double OFF_GRID = 0.06;

  /** Some fonts of bitmaps have an outline table, for form's sake, that is no longer than this. */
  private static final int LONGEST_DUMMY_TABLE = 512;

  // The table EBLC has a record for each size of bitmaps, which is called a strike.
  private static final int STRIKE_BYTES = 48;
  private static final int STRIKE_HEIGHT = 45;

  private final FontFile file;
  private final Font font;
  private final Map<Integer, InkBox> drawn = new HashMap<>();

  private TrueType(FontFile file, Font unsized, int size) {
    this.file = file;
    this.font = unsized.deriveFont((float) size);
  }

  static BitmapFont parse(FontFile file, byte[] bytes, OptionalInt given) {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    List<Integer> sizes = sizesOfBitmaps(file, bytes);
    if (given.isPresent() && !sizes.isEmpty() && !sizes.contains(given.getAsInt())) {
      throw file.error(
          "this font has only bitmaps, of the sizes "
              + sizes
              + "; try "
              + file.withSize(sizes.get(0)));
    }
    int size = given.orElse(sizes.isEmpty() ? 0 : sizes.get(0));
    Font font = open(file, bytes, size == 0 ? MEASURED_SIZE : size);
    return new BitmapFont(
        file.name(), new TrueType(file, font, size == 0 ? ownSize(file, font) : size));
  }

  /**
   * The sizes that a font without outlines has, and none for any other. Java does not tell them,
   * and gives a font up for good once it has been asked for another.
   */
  private static List<Integer> sizesOfBitmaps(FontFile file, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    List<Integer> sizes = new ArrayList<>();
    try {
      int directory = bytes[0] == 't' && bytes[1] == 't' ? in.getInt(12) : 0;
      int strikes = 0;
      for (int i = 0; i < in.getChar(directory + 4); i++) {
        int entry = directory + 12 + 16 * i;
        String tag = new String(bytes, entry, 4, ISO_8859_1);
        if ((tag.equals("glyf") || tag.startsWith("CFF"))
            && in.getInt(entry + 12) > LONGEST_DUMMY_TABLE) {
          return List.of();
        }
        strikes = tag.equals("EBLC") ? in.getInt(entry + 8) : strikes;
      }
      for (int i = 0;
          strikes != 0 && i < Math.min(in.getInt(strikes + 4), FontFile.MOST_SIZE);
          i++) {
        sizes.add(Byte.toUnsignedInt(in.get(strikes + 8 + STRIKE_BYTES * i + STRIKE_HEIGHT)));
      }
      return sizes;
    } catch (IndexOutOfBoundsException e) {
      throw file.cutOff(FORMAT);
    }
  }

  private static Font open(FontFile file, byte[] bytes, int size) {
    try {
      Font font = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes));
      // Java draws a font that it cannot read with another font, so see that this one can be.
      String name = font.getFontName();
      font.deriveFont((float) size).createGlyphVector(unsmoothed(), SAMPLE).getLogicalBounds();
      if (font.getNumGlyphs() < 1 || !name.equals(font.getFontName())) {
        throw new FontFormatException("FreeType refuses it");
      }
      return font;
    } catch (FontFormatException | RuntimeException e) {
      throw file.damaged(FORMAT, "Java cannot read it");
    } catch (IOException e) {
      throw file.error("Java cannot open the font: " + FileErrors.reason(e));
    } catch (LinkageError | InternalError e) {
      throw file.error(
          "this Java cannot draw fonts; install its packages for FreeType and fontconfig, or use a BDF, PCF or PSF font");
    }
  }

  /** The least size that puts the corners of a pixel font's outlines on the corners of dots. */
  private static int ownSize(FontFile file, Font font) {
    List<Float> coordinates = new ArrayList<>();
    Font large = font.deriveFont((float) MEASURED_SIZE);
    GlyphVector sample = large.createGlyphVector(new FontRenderContext(null, true, true), SAMPLE);
    float[] point = new float[6];
    for (int i = 0; i < SAMPLE.length(); i++) {
      PathIterator path = sample.getGlyphOutline(i).getPathIterator(null);
      for (; font.canDisplay(SAMPLE.charAt(i)) && !path.isDone(); path.next()) {
        path.currentSegment(point);
        coordinates.add(point[0] - (float) sample.getGlyphPosition(i).getX());
        coordinates.add(point[1]);
      }
    }
    return IntStream.rangeClosed(FontFile.LEAST_SIZE, FontFile.MOST_SIZE / 2)
        .filter(size -> coordinates.stream().allMatch(at -> isWhole(at * size / MEASURED_SIZE)))
        .filter(size -> !coordinates.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                file.error("say how many dots high to draw this font, as in " + file.withSize(8)));
  }

  private static boolean isWhole(double dots) {
    return Math.abs(dots - Math.rint(dots)) < OFF_GRID;
  }

  @Override
  public @Nullable InkBox of(int codePoint) {
    return has(codePoint) ? drawn.computeIfAbsent(codePoint, this::draw) : null;
  }

  @Override
  public IntStream codePoints() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(this::has);
  }

  /** Java claims the control and format characters for every font. */
  private boolean has(int codePoint) {
    try {
      return font.canDisplay(codePoint)
          && !Character.isISOControl(codePoint)
          && Character.getType(codePoint) != Character.FORMAT;
    } catch (IndexOutOfBoundsException e) {
      throw file.damaged(FORMAT, "its table of characters is wrong");
    }
  }

  private InkBox draw(int codePoint) {
    GlyphVector glyph = font.createGlyphVector(unsmoothed(), Character.toChars(codePoint));
    Rectangle box = glyph.getPixelBounds(null, 0, 0);
    file.checkCharacterSize(box.width, box.height);
    List<BitSet> rows = new ArrayList<>();
    if (!box.isEmpty()) {
      BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
      Graphics2D pen = image.createGraphics();
      pen.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
      pen.drawGlyphVector(glyph, -box.x, -box.y);
      pen.dispose();
      for (int y = 0; y < box.height; y++) {
        BitSet row = new BitSet();
        for (int x = 0; x < box.width; x++) {
          row.set(x, image.getRGB(x, y) != 0);
        }
        rows.add(row);
      }
    }
    int advance = Math.round(glyph.getGlyphMetrics(0).getAdvance());
    return InkBox.of(rows, box.x, -box.y - 1).advancing(advance);
  }

  private static FontRenderContext unsmoothed() {
    return new FontRenderContext(null, false, false);
  }
}
