package lcdc.font;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a font in the Glyph Bitmap Distribution Format, numbered by Unicode. */
public final class BdfWriter {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** At this resolution a dot is a point, so the font's size in points is its height. */
  private static final int DOTS_PER_INCH = 72;

  private final StringBuilder text = new StringBuilder();

  /** The edges of a bitmap, as seen from the origin on the baseline. */
  private record Edges(int left, int right, int bottom, int top) {
    static Edges of(InkBox ink) {
      int top = ink.rise() + 1;
      return new Edges(ink.left(), ink.left() + ink.width(), top - ink.height(), top);
    }

    Edges with(Edges other) {
      return new Edges(
          Math.min(left, other.left),
          Math.max(right, other.right),
          Math.min(bottom, other.bottom),
          Math.max(top, other.top));
    }

    /** As BDF gives a box. */
    @Override
    public String toString() {
      return (right - left) + " " + (top - bottom) + " " + left + " " + bottom;
    }
  }

  private BdfWriter() {}

  /**
   * Writes all of a font's characters, also those too large for a cell.
   *
   * @param comment one line for the top of the file
   * @param names what to call some characters, in place of their numbers
   */
  public static String write(
      BitmapFont font, String family, String comment, Map<Integer, String> names) {
    List<Integer> codePoints = font.codePoints();
    Edges box = new Edges(0, Glyph.WIDTH, -1, Rom.STANDARD_BASELINE + 1);
    for (int codePoint : codePoints) {
      InkBox ink = font.ink(codePoint);
      box = ink.width() > 0 ? box.with(Edges.of(ink)) : box;
    }
    BdfWriter bdf = new BdfWriter();
    bdf.header(word(family), comment, box, codePoints.size());
    for (int codePoint : codePoints) {
      String number = String.format(Locale.ROOT, codePoint > 0xFFFF ? "u%X" : "uni%04X", codePoint);
      bdf.line("STARTCHAR %s", word(names.getOrDefault(codePoint, number)));
      bdf.character(codePoint, font.ink(codePoint), box);
    }
    return bdf.text.append("ENDFONT\n").toString();
  }

  private void header(String family, String comment, Edges box, int count) {
    int height = box.top() - box.bottom();
    line("STARTFONT 2.1");
    line("COMMENT %s", comment);
    line(
        "FONT -lcdc-%s-Medium-R-Normal--%d-%d-%d-%<d-P-%d-ISO10646-1",
        family, height, 10 * height, DOTS_PER_INCH, 10 * (box.right() - box.left()));
    line("SIZE %d %d %<d", height, DOTS_PER_INCH);
    line("FONTBOUNDINGBOX %s", box);
    line("STARTPROPERTIES 6");
    line("FAMILY_NAME \"%s\"", family);
    line("PIXEL_SIZE %d", height);
    line("FONT_ASCENT %d", box.top());
    line("FONT_DESCENT %d", -box.bottom());
    line("CHARSET_REGISTRY \"ISO10646\"");
    line("CHARSET_ENCODING \"1\"");
    line("ENDPROPERTIES");
    line("CHARS %d", count);
  }

  /** In a narrow font each character fills the font's box, so that its rows read as a cell's. */
  private void character(int codePoint, InkBox ink, Edges fontBox) {
    Edges own = Edges.of(ink);
    Edges box = fontBox.right() - fontBox.left() <= Byte.SIZE ? fontBox : own;
    line("ENCODING %d", codePoint);
    line("SWIDTH %d 0", 1000L * ink.advance() / (fontBox.top() - fontBox.bottom()));
    line("DWIDTH %d 0", ink.advance());
    line("BBX %s", box);
    line("BITMAP");
    for (int y = own.top() - box.top(); y < own.top() - box.bottom(); y++) {
      byte[] row = new byte[(box.right() - box.left() + 7) / 8];
      for (int x = 0; y >= 0 && y < ink.height() && x < ink.width(); x++) {
        int column = x + own.left() - box.left();
        row[column / 8] |= (byte) (ink.isLit(x, y) ? 0x80 >> (column % 8) : 0);
      }
      text.append(HEX.formatHex(row)).append('\n');
    }
    line("ENDCHAR");
  }

  /** BDF is ASCII, and hyphens part the fields of a font's name. */
  private static String word(String name) {
    return name.isEmpty() ? "_" : name.replaceAll("[^A-Za-z0-9.]", "_");
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
