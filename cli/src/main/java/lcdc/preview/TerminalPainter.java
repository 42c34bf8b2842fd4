package lcdc.preview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lcdc.display.Colour;
import lcdc.display.Display;
import lcdc.display.Look;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import lcdc.font.Grid;

/**
 * Draws a display's dots in a terminal, as large as the room allows: with two dots to a character,
 * else as Braille with eight, and else as text.
 */
public final class TerminalPainter {
  /** The colours that a terminal can show. */
  public enum Palette {
    NONE,
    /** The 256 of xterm. */
    INDEXED,
    TRUE_COLOUR
  }

  /** The rim of bare glass, in dots. */
  private static final int MARGIN = 2;

  private static final char UPPER_HALF = '▀';
  private static final String HALVES = " ▄▀█";
  private static final char BRAILLE = '\u2800';
  private static final int BRAILLE_ROWS = 4;

  /** The bit of each dot of a Braille character, in reading order. */
  private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

  /** The levels of each channel in xterm's colour cube, which starts at 16. */
  private static final int[] CUBE = {0, 95, 135, 175, 215, 255};

  /** After the cube come greys from 8 to 238, in steps of 10. */
  private static final int FIRST_GREY = 232;

  private static final int GREYS = 24;

  private static final String PLAIN = "\033[0m";

  /** How much of its light a module loses with its backlight off. */
  private static final double UNLIT_SHADE = 0.6;

  private enum Dot {
    GAP,
    OFF,
    ON
  }

  private final Display display;
  private final Map<Glyph, String> glyphNames;
  private final Palette palette;
  private final int width;
  private final int height;

  /**
   * A custom glyph whose name is one character is shown as that where there is room only for text.
   */
  public TerminalPainter(Display display, Map<Glyph, String> glyphNames, Palette palette) {
    this.display = display;
    this.glyphNames = glyphNames;
    this.palette = palette;
    this.width = display.geometry().columns() * (Glyph.WIDTH + 1) - 1 + 2 * MARGIN;
    this.height = display.geometry().rows() * (display.font().rows() + 1) - 1 + 2 * MARGIN;
  }

  /**
   * The lines of the picture, each of which leaves the terminal's colours as it found them.
   *
   * @param blockLit the phase of a blinking cursor
   * @param columns with {@code rows}, the room that there is
   */
  public List<String> paint(
      Glass glass, boolean blockLit, boolean backlight, int columns, int rows) {
    Grid<Glyph> cells = glass.dots(blockLit);
    Look look = display.look();
    double shade = backlight || !look.backlight().isFitted() ? 0 : UNLIT_SHADE;
    List<String> colours = new ArrayList<>();
    // Among 256 colours, a dot that is off would be far from faint, or of another hue.
    Colour unlit = palette == Palette.TRUE_COLOUR ? look.unlit() : look.background();
    for (Colour colour : List.of(look.background(), unlit, look.dots())) {
      colours.add(codeOf(colour.towards(Colour.BLACK, shade)));
    }
    if (width <= columns && (height + 1) / 2 <= rows) {
      return inHalves(cells, colours);
    } else if (fitsInBraille(columns) && (height + BRAILLE_ROWS - 1) / BRAILLE_ROWS <= rows) {
      return inBraille(cells, colours);
    }
    return new TextFrame(display.rom(), glyphNames).draw(glass).lines().toList();
  }

  /** A picture that does not move, of any height, with the remarks of a text preview under it. */
  String paintStill(Glass glass, int columns) {
    String picture =
        String.join("\n", paint(glass, false, true, columns, Integer.MAX_VALUE)) + "\n";
    // With no room for dots the picture is a text preview, which has them already.
    return fitsInBraille(columns) ? picture + TextFrame.remarksOn(glass) : picture;
  }

  private boolean fitsInBraille(int columns) {
    return (width + 1) / 2 <= columns;
  }

  private List<String> inHalves(Grid<Glyph> cells, List<String> colours) {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < height; y += 2) {
      StringBuilder line = new StringBuilder();
      String current = "";
      for (int x = 0; x < width; x++) {
        Dot upper = dotAt(cells, x, y);
        Dot lower = dotAt(cells, x, y + 1);
        if (palette == Palette.NONE) {
          line.append(HALVES.charAt((upper == Dot.ON ? 2 : 0) + (lower == Dot.ON ? 1 : 0)));
          continue;
        }
        String wanted = inColours(colours, upper, lower);
        line.append(wanted.equals(current) ? "" : wanted).append(UPPER_HALF);
        current = wanted;
      }
      lines.add(line + (palette == Palette.NONE ? "" : PLAIN));
    }
    return lines;
  }

  private List<String> inBraille(Grid<Glyph> cells, List<String> colours) {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < height; y += BRAILLE_ROWS) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x < width; x += 2) {
        int bits = 0;
        for (int dot = 0; dot < BRAILLE_BITS.length; dot++) {
          bits |= dotAt(cells, x + dot % 2, y + dot / 2) == Dot.ON ? BRAILLE_BITS[dot] : 0;
        }
        // Some fonts draw the dots of an empty Braille character as rings.
        line.append(bits == 0 ? ' ' : (char) (BRAILLE + bits));
      }
      lines.add(
          palette == Palette.NONE
              ? line.toString()
              : inColours(colours, Dot.ON, Dot.GAP) + line + PLAIN);
    }
    return lines;
  }

  private Dot dotAt(Grid<Glyph> cells, int x, int y) {
    int pitch = display.font().rows() + 1;
    int column = Math.floorDiv(x - MARGIN, Glyph.WIDTH + 1);
    int row = Math.floorDiv(y - MARGIN, pitch);
    int across = Math.floorMod(x - MARGIN, Glyph.WIDTH + 1);
    int down = Math.floorMod(y - MARGIN, pitch);
    boolean inCell = column >= 0 && column < cells.columns() && row >= 0 && row < cells.rows();
    if (!inCell || across == Glyph.WIDTH || down == pitch - 1) {
      return Dot.GAP;
    }
    return cells.at(row, column).isLit(across, down) ? Dot.ON : Dot.OFF;
  }

  @SuppressWarnings("EnumOrdinal") // The colours are listed in that order.
  private static String inColours(List<String> colours, Dot ink, Dot paper) {
    return "\033[38;" + colours.get(ink.ordinal()) + ";48;" + colours.get(paper.ordinal()) + "m";
  }

  /** A colour as it follows 38 or 48 in an escape sequence. */
  private String codeOf(Colour colour) {
    int[] channels = {colour.rgb() >> 16, colour.rgb() >> 8 & 0xFF, colour.rgb() & 0xFF};
    return palette == Palette.TRUE_COLOUR
        ? "2;" + channels[0] + ";" + channels[1] + ";" + channels[2]
        : "5;" + indexOf(channels);
  }

  /**
   * The nearer of a colour of the cube and a grey. The cube alone would tint pale or dark glass.
   */
  private static int indexOf(int[] channels) {
    int step = Math.max(0, Math.min(GREYS - 1, (Arrays.stream(channels).sum() / 3 - 3) / 10));
    int inCube = 0;
    int cubeError = 0;
    int greyError = 0;
    for (int channel : channels) {
      int level = levelOf(channel);
      inCube = inCube * CUBE.length + level;
      cubeError += (channel - CUBE[level]) * (channel - CUBE[level]);
      greyError += (channel - 8 - 10 * step) * (channel - 8 - 10 * step);
    }
    return greyError < cubeError ? FIRST_GREY + step : 16 + inCube;
  }

  private static int levelOf(int channel) {
    int level = 0;
    while (level + 1 < CUBE.length && channel > (CUBE[level] + CUBE[level + 1]) / 2) {
      level++;
    }
    return level;
  }
}
