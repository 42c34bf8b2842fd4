package lcdc.font;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lcdc.font.LineReader.Word;
import org.jspecify.annotations.Nullable;

/** The font that ships with lcdc. Each script's file is read when it is first needed. */
public final class BuiltInFont {
  public static final String NAME = "built-in";

  private static final List<String> PARTS =
      List.of("latin", "greek", "cyrillic", "hebrew", "symbols");
  private static final Map<String, Map<Integer, Glyph>> LOADED = new ConcurrentHashMap<>();

  private BuiltInFont() {}

  /** Every character as it stands beside a ROM, with those that borrow a look-alike's glyph. */
  public static BitmapFont beside(Rom rom, FontSize size) {
    Set<Integer> codePoints = new HashSet<>(LookAlikes.codePoints());
    for (String part : PARTS) {
      codePoints.addAll(load(part).keySet());
    }
    return subset(codePoints, rom, size);
  }

  static Optional<Glyph> glyph(int codePoint, Rom rom, FontSize size) {
    Glyph drawn = drawingOf(codePoint);
    if (drawn == null || standsAsDrawn(drawn, rom, size)) {
      return Optional.ofNullable(drawn);
    }
    return subset(Set.of(codePoint), rom, size).glyph(codePoint, rom, size);
  }

  private static boolean standsAsDrawn(Glyph drawn, Rom rom, FontSize size) {
    return rom.baseline() == Rom.STANDARD_BASELINE && drawn.equals(drawn.croppedTo(size));
  }

  /**
   * Where a ROM's letters stand on the last row, as a02's do, a letter with a tail gives up a row,
   * like that ROM's own p and y, so that its top stays level with theirs. Hebrew stays on its own
   * row, since only the tail tells some of its letters apart.
   */
  private static BitmapFont subset(Set<Integer> codePoints, Rom rom, FontSize size) {
    Map<Integer, InkBox> characters = new HashMap<>();
    for (int codePoint : codePoints) {
      Glyph drawn = drawingOf(codePoint);
      if (drawn != null) {
        InkBox ink = InkBox.of(drawn);
        if (partOf(codePoint).equals("hebrew")) {
          ink = ink.moved(0, rom.baseline() - Rom.STANDARD_BASELINE);
        } else if (Character.isLetter(codePoint)) {
          ink = ink.shortenedToFit(rom.baseline(), size);
        }
        characters.put(codePoint, ink);
      }
    }
    return new BitmapFont(NAME, characters);
  }

  private static @Nullable Glyph drawingOf(int codePoint) {
    Glyph drawn = load(partOf(codePoint)).get(codePoint);
    for (int other : LookAlikes.of(codePoint)) {
      if (drawn == null) {
        drawn = load(partOf(other)).get(other);
      }
    }
    return drawn;
  }

  private static String partOf(int codePoint) {
    if (codePoint < 0x370) {
      return "latin";
    }
    if (codePoint < 0x400) {
      return "greek";
    }
    if (codePoint < 0x530) {
      return "cyrillic";
    }
    return codePoint < 0x600 ? "hebrew" : "symbols";
  }

  private static Map<Integer, Glyph> load(String part) {
    return LOADED.computeIfAbsent(part, BuiltInFont::read);
  }

  private static Map<Integer, Glyph> read(String part) {
    String file = "builtin/" + part + ".txt";
    LineReader reader = LineReader.ofResource(file);
    Map<Integer, Glyph> characters = new HashMap<>();
    while (reader.hasLine()) {
      List<Word> heading = reader.next();
      List<Glyph> glyphs = reader.readDots(heading.get(0), heading.size() - 1);
      for (int i = 0; i < glyphs.size(); i++) {
        Word label = heading.get(i + 1);
        int codePoint = reader.readCharacter(label).orElse(0);
        if (characters.put(codePoint, glyphs.get(i)) != null || !partOf(codePoint).equals(part)) {
          reader.error(label, label.quoted() + " is drawn twice, or in the wrong file");
        }
      }
    }
    reader.throwIfErrors();
    return characters;
  }
}
