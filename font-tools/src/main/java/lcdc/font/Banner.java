package lcdc.font;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/**
 * A line of text in a font of any size, to be cut into cells. It is as large as its lit dots. The
 * gaps between cells hold no dots, so that no thin stroke is lost in one.
 */
public final class Banner {
  /** The advance of a space in a font that has none. */
  private static final int SPACE = 3;

  /** More than any display holds. It keeps a damaged font's sums from overflowing. */
  private static final int LONGEST_ADVANCE = 4096;

  private final List<InkBox> characters;
  private final int scale;

  /** The first column of each character's ink. */
  private final int[] lefts;

  private int left = Integer.MAX_VALUE;
  private int width;

  /** How far the top row lies above the baseline, in the font's own dots. */
  private int rise = Integer.MIN_VALUE;

  private int height;

  private Banner(List<InkBox> characters, int scale, boolean onCells) {
    this.characters = characters;
    this.scale = scale;
    this.lefts = new int[characters.size()];
    int right = Integer.MIN_VALUE;
    int bottom = Integer.MAX_VALUE;
    int pen = 0;
    for (int i = 0; i < lefts.length; i++) {
      InkBox ink = characters.get(i);
      int inked = ink.width() * scale;
      int advance = Math.max(0, Math.min(ink.advance(), LONGEST_ADVANCE)) * scale;
      if (onCells) {
        // The gap after a character's last cell makes up for one dot of its advance.
        advance = cellsFor(Math.max(inked, advance - 1), Glyph.WIDTH) * Glyph.WIDTH;
      }
      lefts[i] = pen + (onCells ? (advance - inked) / 2 : ink.left() * scale);
      if (inked > 0) {
        left = Math.min(left, onCells ? pen : lefts[i]);
        right = Math.max(right, lefts[i] + inked);
        rise = Math.max(rise, ink.rise());
        bottom = Math.min(bottom, ink.rise() - ink.height());
        width = right - left;
        height = (rise - bottom) * scale;
      }
      pen += advance;
    }
  }

  /**
   * A text with the font's own spacing.
   *
   * @throws BadInputException if the font lacks one of its characters
   */
  public static Banner of(String text, TextOrder order, BitmapFont font, @Nullable Location at) {
    List<InkBox> characters = new ArrayList<>();
    for (int codePoint : String.join("", order.fromTheLeft(text)).codePoints().toArray()) {
      if (font.has(codePoint)) {
        characters.add(font.ink(codePoint));
      } else if (Character.isSpaceChar(codePoint)) {
        characters.add(InkBox.NONE.advancing(SPACE));
      } else {
        throw new BadInputException(at, font.whyMissing(codePoint, FontSize.DOTS_5X8));
      }
    }
    return new Banner(characters, 1, false);
  }

  /** This text with each of the font's dots so many dots wide and high. */
  public Banner enlarged(int factor) {
    return new Banner(characters, factor, false);
  }

  /** This text with each character in cells of its own, so that equal ones share their glyphs. */
  public Banner onCells() {
    return new Banner(characters, scale, true);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** How many cells of some size it takes to hold some dots. */
  public static int cellsFor(int dots, int cellSize) {
    return (dots + cellSize - 1) / cellSize;
  }

  /** The cells that it takes from the dot at {@code x} and {@code y}. It must fit the rows. */
  public Grid<Glyph> cut(int x, int y, int rows, FontSize size) {
    int columns = cellsFor(x + width, Glyph.WIDTH);
    boolean[][] lit = new boolean[rows * size.rows()][columns * Glyph.WIDTH];
    for (int i = 0; i < lefts.length; i++) {
      InkBox ink = characters.get(i);
      for (int down = 0; down < ink.height() * scale; down++) {
        boolean[] row = lit[y + (rise - ink.rise()) * scale + down];
        for (int across = 0; across < ink.width() * scale; across++) {
          row[x + lefts[i] - left + across] |= ink.isLit(across / scale, down / scale);
        }
      }
    }
    List<Glyph> cells = new ArrayList<>();
    for (int cell = 0; cell < rows * columns; cell++) {
      int top = cell / columns * size.rows();
      int first = cell % columns * Glyph.WIDTH;
      cells.add(Glyph.drawn(size.rows(), (across, down) -> lit[top + down][first + across]));
    }
    return new Grid<>(columns, rows, cells);
  }
}
