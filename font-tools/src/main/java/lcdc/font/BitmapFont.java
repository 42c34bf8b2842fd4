package lcdc.font;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The dots of Unicode characters, from a {@link FontFile}, a sheet or the built-in font. */
public final class BitmapFont {
  /** The letters whose feet show the baseline of a font that states none. */
  private static final String FLAT_FOOTED = "HEIAxz10";

  private static final int BLANK_BRAILLE = 0x2800;

  private final String name;
  private final Inks characters;

  /** Where a font's characters come from. */
  interface Inks {
    @Nullable InkBox of(int codePoint);

    /** In rising order. */
    IntStream codePoints();
  }

  private record StoredInks(Map<Integer, InkBox> inks) implements Inks {
    @Override
    public @Nullable InkBox of(int codePoint) {
      return inks.get(codePoint);
    }

    @Override
    public IntStream codePoints() {
      return inks.keySet().stream().mapToInt(codePoint -> codePoint).sorted();
    }
  }

  BitmapFont(String name, Inks characters) {
    this.name = name;
    this.characters = characters;
  }

  BitmapFont(String name, Map<Integer, InkBox> characters) {
    this(name, new StoredInks(characters));
  }

  /** From cells as they stand beside a ROM's letters, so that {@link #glyph} gives them back. */
  public static BitmapFont ofCells(String name, Map<Integer, Glyph> cells, Rom rom) {
    Map<Integer, InkBox> characters = new HashMap<>();
    cells.forEach(
        (codePoint, cell) -> {
          int lower = baselineFor(codePoint, rom) - Rom.STANDARD_BASELINE;
          characters.put(codePoint, InkBox.of(cell).moved(0, lower).advancing(Glyph.WIDTH + 1));
        });
    return new BitmapFont(name, characters);
  }

  /**
   * From bitmaps of one size, which state no baseline. Those as high as a cell are taken for cells,
   * and others stand on the row on which their letters do.
   *
   * @param indices each character's index into the tiles
   */
  public static BitmapFont ofTiles(
      String name, List<List<BitSet>> tiles, Map<Integer, Integer> indices, int width, int height) {
    List<InkBox> inks = new ArrayList<>();
    int margin = Math.max(0, width - Glyph.WIDTH);
    for (List<BitSet> tile : tiles) {
      InkBox ink = InkBox.of(tile, 0, 0).advancing(width == Glyph.WIDTH ? width + 1 : width);
      margin = ink.width() > 0 ? Math.min(margin, ink.left()) : margin;
      inks.add(ink);
    }
    int baseline = Rom.STANDARD_BASELINE;
    if (height != FontSize.DOTS_5X8.rows()) {
      baseline =
          FLAT_FOOTED
              .chars()
              .filter(indices::containsKey)
              .mapToObj(letter -> inks.get(indices.getOrDefault(letter, 0)))
              .filter(ink -> ink.height() > 0)
              .map(ink -> ink.height() - 1 - ink.rise())
              .findFirst()
              .orElse(height <= Glyph.MAX_ROWS ? baseline : height - 1);
    }
    Map<Integer, InkBox> characters = new HashMap<>();
    for (Map.Entry<Integer, Integer> index : indices.entrySet()) {
      characters.put(index.getKey(), inks.get(index.getValue()).moved(-margin, baseline));
    }
    return new BitmapFont(name, characters);
  }

  public String name() {
    return name;
  }

  /** Every character of the font in rising order, those too large for a cell included. */
  public List<Integer> codePoints() {
    return characters.codePoints().filter(this::has).boxed().toList();
  }

  public boolean has(int codePoint) {
    return inkOrNull(codePoint) != null;
  }

  /** A character that the font {@linkplain #has has}. */
  InkBox ink(int codePoint) {
    return Objects.requireNonNull(inkOrNull(codePoint));
  }

  /** Font editors leave blanks for what is yet to be drawn. Those count as missing. */
  private @Nullable InkBox inkOrNull(int codePoint) {
    InkBox ink = characters.of(codePoint);
    return ink == null || ink.width() > 0 || mayBeBlank(codePoint) ? ink : null;
  }

  private static boolean mayBeBlank(int codePoint) {
    return Character.isSpaceChar(codePoint)
        || codePoint == BLANK_BRAILLE
        || Character.getType(codePoint) == Character.PRIVATE_USE;
  }

  /** A character level with the letters of a ROM; empty if it is missing or too large. */
  public Optional<Glyph> glyph(int codePoint, Rom rom, FontSize size) {
    InkBox ink = inkOrNull(codePoint);
    return ink == null ? Optional.empty() : ink.placed(baselineFor(codePoint, rom), size);
  }

  /** The message for a character of which {@link #glyph} gives nothing. */
  public String whyMissing(int codePoint, FontSize size) {
    InkBox ink = inkOrNull(codePoint);
    String character = Characters.describe(Character.toString(codePoint));
    if (ink == null) {
      boolean blank = characters.of(codePoint) != null;
      return name + (blank ? " has only a blank for " : " has no ") + character;
    }
    return String.format(
        Locale.ROOT,
        "%s is %dx%d dots in %s, and a cell is %dx%d; use a smaller font",
        character,
        ink.width(),
        ink.height(),
        name,
        Glyph.WIDTH,
        size.rows());
  }

  /** Box-drawing pieces, blocks and private icons must meet their neighbours, not the letters. */
  private static int baselineFor(int codePoint, Rom rom) {
    boolean belongsToTheCell =
        (codePoint >= '─' && codePoint <= '▟')
            || Character.getType(codePoint) == Character.PRIVATE_USE;
    return belongsToTheCell ? Rom.STANDARD_BASELINE : rom.baseline();
  }
}
