package lcdc.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lcdc.diagnostic.SourceText;
import lcdc.font.LineReader.Word;

/** The font that ships with lcdc. Each script's file is read when it is first needed. */
public final class BuiltInFont {
  public static final String NAME = "built-in";

  private static final List<String> PARTS = List.of("latin", "greek", "cyrillic", "symbols");
  private static final Map<String, Map<Integer, Ink>> LOADED = new ConcurrentHashMap<>();

  private BuiltInFont() {}

  /** Every character, with those that borrow the glyph of a letter of the same shape. */
  public static BitmapFont whole() {
    Map<Integer, Ink> characters = new HashMap<>();
    for (String part : PARTS) {
      characters.putAll(load(part));
    }
    for (int codePoint : LookAlikes.codePoints()) {
      inkOf(codePoint).ifPresent(ink -> characters.put(codePoint, ink));
    }
    return new BitmapFont(NAME, characters);
  }

  static Optional<Glyph> glyph(int codePoint, Rom rom, FontSize size) {
    Optional<Ink> ink = inkOf(codePoint);
    return ink.isEmpty()
        ? Optional.empty()
        : new BitmapFont(NAME, Map.of(codePoint, ink.get())).glyph(codePoint, rom, size);
  }

  private static Optional<Ink> inkOf(int codePoint) {
    Ink ink = load(partOf(codePoint)).get(codePoint);
    for (int other : LookAlikes.of(codePoint)) {
      if (ink == null) {
        ink = load(partOf(other)).get(other);
      }
    }
    return Optional.ofNullable(ink);
  }

  private static String partOf(int codePoint) {
    if (codePoint < 0x370) {
      return "latin";
    }
    if (codePoint < 0x400) {
      return "greek";
    }
    return codePoint < 0x530 ? "cyrillic" : "symbols";
  }

  private static Map<Integer, Ink> load(String part) {
    return LOADED.computeIfAbsent(part, BuiltInFont::read);
  }

  private static Map<Integer, Ink> read(String part) {
    String file = "builtin/" + part + ".txt";
    LineReader reader =
        new LineReader(SourceText.of(file, Resources.text(BuiltInFont.class, file)));
    Map<Integer, Ink> characters = new HashMap<>();
    while (reader.hasLine()) {
      List<Word> heading = reader.next();
      List<Glyph> glyphs = GlyphBlock.readDots(reader, heading.get(0), heading.size() - 1);
      for (int i = 0; i < glyphs.size(); i++) {
        Word label = heading.get(i + 1);
        int codePoint = GlyphBlock.readCharacter(reader, label).orElse(0);
        if (characters.put(codePoint, Ink.of(glyphs.get(i))) != null
            || !partOf(codePoint).equals(part)) {
          reader.error(label, label.quoted() + " is drawn twice, or in the wrong file");
        }
      }
    }
    reader.throwIfErrors();
    return characters;
  }
}
