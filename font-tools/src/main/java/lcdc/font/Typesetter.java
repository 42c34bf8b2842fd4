package lcdc.font;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Turns characters, as {@link Characters#split} gives them, into cells. A character becomes the
 * first of these that exists: its override; its ROM code; the code of a character of the same
 * shape; a glyph from the user's fonts; a glyph from the built-in font.
 */
public final class Typesetter {
  private final Rom rom;
  private final FontSize size;
  private final List<BitmapFont> fonts;
  private final Map<String, List<Symbol>> overrides = new HashMap<>();
  private final Map<String, Optional<List<Symbol>>> known = new HashMap<>();

  /**
   * Not for use by several threads at once.
   *
   * @param overrides the cells of the glyphs that are named by one character
   */
  public Typesetter(
      Rom rom, FontSize size, List<BitmapFont> fonts, Map<String, List<Symbol>> overrides) {
    this.rom = rom;
    this.size = size;
    this.fonts = List.copyOf(fonts);
    for (Map.Entry<String, List<Symbol>> override : overrides.entrySet()) {
      this.overrides.put(Characters.normalize(override.getKey()), override.getValue());
    }
  }

  /**
   * The cells of a character, or empty if nothing shows it. Most take one cell, a voiced kana takes
   * two, and one without dots, such as a zero-width space, takes none.
   */
  public Optional<List<Symbol>> symbolsOf(String character) {
    Optional<List<Symbol>> symbols = known.get(character);
    if (symbols == null) {
      symbols = lookUp(Characters.normalize(character));
      known.put(character, symbols);
    }
    return symbols;
  }

  /** Whether the ROM has a character or its twin, whatever overrides it. */
  public boolean isInRom(String character) {
    String normal = Characters.normalize(character);
    return !normal.isEmpty() && isOneCodePoint(normal) && codeOf(normal.codePointAt(0)).isPresent();
  }

  /** The cells of the letter under a character's accents; empty if it has no accents. */
  public Optional<List<Symbol>> withoutAccents(String character) {
    String normal = Characters.normalize(character);
    String plain = Characters.withoutAccents(normal);
    return plain.equals(normal) ? Optional.empty() : symbolsOf(plain);
  }

  /** The message for a character of which {@link #symbolsOf} gives nothing. */
  public String whyMissing(String character) {
    String normal = Characters.normalize(character);
    int first = normal.codePointAt(0);
    if (Character.isISOControl(first)) {
      return whyNoControl(first);
    }
    for (BitmapFont font : fonts) {
      if (isOneCodePoint(normal) && font.has(first)) {
        return font.whyMissing(first, size);
      }
    }
    String missing = "no glyph for " + Characters.describe(character) + " in ROM " + rom;
    return missing
        + (fonts.isEmpty() ? "" : ", in your fonts")
        + " or in the built-in font; "
        + cure(normal);
  }

  /**
   * The built-in ROMs, other than this one, that show some characters within a number of slots.
   *
   * @param otherGlyphs what needs a slot besides the characters
   */
  public List<String> romsThatHold(
      Collection<String> characters, Collection<Glyph> otherGlyphs, int slots) {
    List<String> names = new ArrayList<>();
    for (Rom other : Roms.alternativesTo(rom)) {
      if (new Typesetter(other, size, fonts, overrides).holds(characters, otherGlyphs, slots)) {
        names.add(other.name());
      }
    }
    return names;
  }

  private boolean holds(Collection<String> characters, Collection<Glyph> otherGlyphs, int slots) {
    List<Symbol> symbols = new ArrayList<>();
    for (Glyph glyph : otherGlyphs) {
      symbols.add(rom.symbolFor(glyph, size));
    }
    for (String character : characters) {
      Optional<List<Symbol>> cells = symbolsOf(character);
      if (cells.isEmpty()) {
        return false;
      }
      symbols.addAll(cells.get());
    }
    return Symbol.glyphsOf(symbols).size() <= slots;
  }

  private Optional<List<Symbol>> lookUp(String character) {
    if (character.isEmpty() || overrides.containsKey(character)) {
      return Optional.of(overrides.getOrDefault(character, List.of()));
    }
    String bare = Characters.withoutPoints(character);
    if (!bare.equals(character)) {
      return lookUp(bare);
    }
    int first = character.codePointAt(0);
    if (Character.isISOControl(first) || !isOneCodePoint(character)) {
      return Optional.empty();
    }
    OptionalInt code = codeOf(first);
    if (code.isPresent()) {
      return Optional.of(List.of(new Symbol.Code(code.getAsInt())));
    }
    Optional<List<Symbol>> spelled = spelledOut(first);
    boolean spelledInRom = spelled.isPresent() && Symbol.glyphsOf(spelled.get()).isEmpty();
    Optional<Glyph> glyph = spelledInRom ? Optional.empty() : glyphOf(first);
    return glyph.isPresent() ? Optional.of(List.of(rom.symbolFor(glyph.get(), size))) : spelled;
  }

  private OptionalInt codeOf(int codePoint) {
    if (codePoint == ' ') {
      return OptionalInt.of(Symbol.Code.BLANK.value());
    }
    OptionalInt code = rom.codeOf(codePoint);
    if (code.isPresent()) {
      return code;
    }
    for (int other : LookAlikes.of(codePoint)) {
      if (rom.codeOf(other).isPresent()) {
        return rom.codeOf(other);
      }
    }
    return OptionalInt.empty();
  }

  private Optional<List<Symbol>> spelledOut(int character) {
    String spelling = Characters.spelledOut(character);
    if (spelling.equals(Character.toString(character))) {
      return Optional.empty();
    }
    List<Symbol> symbols = new ArrayList<>();
    for (int codePoint : spelling.codePoints().toArray()) {
      Optional<List<Symbol>> part = symbolsOf(Character.toString(codePoint));
      if (part.isEmpty()) {
        return part;
      }
      symbols.addAll(part.get());
    }
    return Optional.of(List.copyOf(symbols));
  }

  /**
   * If a user's font has the glyph but too large, the built-in font is skipped, so that it is an
   * error.
   */
  private Optional<Glyph> glyphOf(int codePoint) {
    boolean tooLarge = false;
    for (BitmapFont font : fonts) {
      Optional<Glyph> glyph = font.glyph(codePoint, rom, size);
      if (glyph.isPresent()) {
        return glyph;
      }
      tooLarge |= font.has(codePoint);
    }
    return tooLarge ? Optional.empty() : BuiltInFont.glyph(codePoint, rom, size);
  }

  private String cure(String character) {
    int first = character.codePointAt(0);
    if (first == 0xFFFD) {
      return "it marks text that was read in the wrong encoding, so type the character again";
    }
    if (Characters.isHiragana(first)) {
      return "write it in katakana, which ROM a00 has";
    }
    if (Character.UnicodeScript.of(first) == Character.UnicodeScript.ARABIC
        && Character.isLetter(first)) {
      return "the joining of Arabic letters is not supported, so draw the forms that you need under \"glyphs\", and name them from the left";
    }
    List<String> roms = romsThatHold(List.of(character), List.of(), 0);
    return (roms.isEmpty() ? "" : "use ROM " + String.join(" or ", roms) + ", ")
        + "draw it under \"glyphs\", or name a font that has it under \"fonts\"";
  }

  private static String whyNoControl(int control) {
    return switch (control) {
      case '\t' -> "a display has no tab stops; use spaces";
      case '\n', '\r' -> "a line break cannot stand inside a row; start a new row";
      default ->
          String.format(
              Locale.ROOT,
              "the control character U+%04X cannot be shown; remove it, or write {0x%02X} in a layout for that character code",
              control,
              control);
    };
  }

  private static boolean isOneCodePoint(String character) {
    return character.length() == Character.charCount(character.codePointAt(0));
  }
}
