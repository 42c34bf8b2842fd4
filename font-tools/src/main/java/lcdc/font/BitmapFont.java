package lcdc.font;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** The dots of Unicode characters, from a BDF file or from the built-in font. */
public final class BitmapFont {
  private final String name;
  private final Map<Integer, InkBox> characters;

  BitmapFont(String name, Map<Integer, InkBox> characters) {
    this.name = name;
    this.characters = characters;
  }

  public String name() {
    return name;
  }

  /** Every character of the font in rising order, those too large for a cell included. */
  public List<Integer> codePoints() {
    return List.copyOf(new TreeSet<>(characters.keySet()));
  }

  public boolean has(int codePoint) {
    return characters.containsKey(codePoint);
  }

  /** A character level with the letters of a ROM; empty if it is missing or too large. */
  public Optional<Glyph> glyph(int codePoint, Rom rom, FontSize size) {
    InkBox ink = characters.get(codePoint);
    int baseline = belongsToTheCell(codePoint) ? Rom.STANDARD_BASELINE : rom.baseline();
    return ink == null ? Optional.empty() : ink.placed(baseline, size);
  }

  /** The message for a character of which {@link #glyph} gives nothing. */
  public String whyMissing(int codePoint, FontSize size) {
    InkBox ink = characters.get(codePoint);
    String character = Characters.describe(Character.toString(codePoint));
    if (ink == null) {
      return name + " has no " + character;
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
  private static boolean belongsToTheCell(int codePoint) {
    return (codePoint >= '─' && codePoint <= '▟')
        || Character.getType(codePoint) == Character.PRIVATE_USE;
  }
}
