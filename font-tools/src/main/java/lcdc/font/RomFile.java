package lcdc.font;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.Spelling;
import lcdc.font.LineReader.Word;

/** Reads the ROM file format, which docs/roms.md describes. */
public final class RomFile {
  public static final String SIGNATURE = "lcdc-rom";

  public static final String FIRST_LINE = SIGNATURE + " 1";

  /** Stands in a "char" line for a code that has no character. */
  public static final String NO_CHARACTER = "none";

  private static final int MOST_CODES = Rom.LAST_CODE - Rom.FIRST_CODE + 1;

  private final LineReader reader;
  private final Map<Integer, Glyph> glyphs = new TreeMap<>();

  /** The code of each character, in the order in which they were given. */
  private final Map<Integer, Integer> codes = new LinkedHashMap<>();

  /** The lines that gave codes and characters. What came from the base may be given again. */
  private final Map<Integer, Integer> lineOfCode = new HashMap<>();

  private final Map<Integer, Integer> lineOfCharacter = new HashMap<>();

  private RomFile(SourceText source) {
    reader = new LineReader(source);
  }

  /**
   * The ROM that a file describes, named after the file.
   *
   * @throws BadInputException with all that is wrong in it
   */
  public static Rom parse(SourceText source) {
    RomFile file = new RomFile(source);
    file.reader.readSignature(FIRST_LINE, "a ROM file", "ROM file");
    file.readBody();
    return new Rom(source.name(), file.entries());
  }

  private void readBody() {
    if (reader.isAt("base")) {
      readBase(reader.next());
    }
    while (reader.hasLine()) {
      boolean strayDots = reader.isAtDots();
      List<Word> words = reader.next();
      Word keyword = words.get(0);
      List<Word> rest = words.subList(1, words.size());
      if (keyword.is("code")) {
        readBlock(keyword, rest);
      } else if (keyword.is("also")) {
        for (Word pair : rest) {
          readAlso(pair);
        }
      } else {
        reader.error(keyword, whyUnexpected(keyword, strayDots));
        while (reader.isAtDots()) {
          reader.next();
        }
      }
    }
    reader.throwIfErrors();
    if (glyphs.isEmpty()) {
      throw reader.failure(
          reader.here(),
          "the ROM has no glyphs; add a \"code\" block, or a line like \"base a00\"");
    }
  }

  private static String whyUnexpected(Word keyword, boolean dots) {
    if (dots || keyword.is("char")) {
      return "this line needs a \"code\" line above it (a comment starts with # and a space)";
    }
    if (keyword.is("base")) {
      return "\"base\" can stand only once, straight after the first line";
    }
    return "unknown keyword "
        + keyword.quoted()
        + Spelling.hint(keyword.text(), List.of("base", "code", "char", "also"));
  }

  private void readBase(List<Word> words) {
    Word name = words.get(words.size() - 1);
    Optional<Rom> base = words.size() == 2 ? Roms.builtIn(name.text()) : Optional.empty();
    if (base.isEmpty()) {
      throw reader.failure(
          reader.locate(name),
          "\"base\" takes the name of one built-in ROM" + Spelling.hint(name.text(), Roms.NAMES));
    }
    for (Rom.Entry entry : base.get().entries()) {
      glyphs.put(entry.code(), entry.glyph());
      for (int codePoint : entry.codePoints()) {
        codes.put(codePoint, entry.code());
      }
    }
  }

  private void readBlock(Word keyword, List<Word> labels) {
    if (labels.isEmpty() || labels.size() > MOST_CODES) {
      throw reader.failure(
          reader.locate(keyword),
          "\"code\" takes 1 to " + MOST_CODES + " codes, as in \"code 5C 7E\"");
    }
    List<Word> characters = readCharacterLine(labels.size());
    List<Glyph> drawn = reader.readDots(keyword, labels.size());
    for (int i = 0; i < labels.size(); i++) {
      OptionalInt code = readCode(labels.get(i));
      if (code.isPresent()) {
        define(labels.get(i), code.getAsInt(), drawn.get(i));
        if (i < characters.size() && !characters.get(i).is(NO_CHARACTER)) {
          assign(characters.get(i), code.getAsInt());
        }
      }
    }
  }

  private List<Word> readCharacterLine(int count) {
    if (!reader.isAt("char")) {
      return List.of();
    }
    List<Word> words = reader.next();
    if (words.size() - 1 != count) {
      reader.error(
          words.get(0),
          "this line needs one character for each code above it, "
              + count
              + " in all; write \"none\" where there is none, and U+0020 for a space");
      return List.of();
    }
    return words.subList(1, words.size());
  }

  private void readAlso(Word pair) {
    int equals = pair.text().indexOf('=');
    if (equals < 0) {
      reader.error(pair, "\"also\" takes codes with their characters, as in \"also DF=°\"");
      return;
    }
    OptionalInt code = readCode(pair.part(0, equals));
    if (code.isPresent() && !glyphs.containsKey(code.getAsInt())) {
      reader.error(pair, "this code has no dots yet; put its \"code\" block above this line");
    } else if (code.isPresent()) {
      assign(pair.part(equals + 1, pair.text().length()), code.getAsInt());
    }
  }

  private OptionalInt readCode(Word word) {
    String text = word.text();
    int code = LineReader.hex(text.regionMatches(true, 0, "0x", 0, 2) ? text.substring(2) : text);
    if (code < Rom.FIRST_CODE || code > Rom.LAST_CODE) {
      reader.error(word, word.quoted() + " is not a ROM code; write it in hex, from 10 to FF");
      return OptionalInt.empty();
    }
    return OptionalInt.of(code);
  }

  private void define(Word label, int code, Glyph glyph) {
    Integer earlier = lineOfCode.putIfAbsent(code, label.line());
    if (earlier != null) {
      reader.error(label, "code " + label.text() + " is already drawn in line " + earlier);
    } else if (code == Symbol.Code.BLANK.value() && !glyph.equals(Glyph.BLANK)) {
      reader.error(label, "code 20 must be blank, because Clear fills the display with it");
    } else if (glyphs.put(code, glyph) != null) {
      // What the base's dots stood for, the new ones do not.
      codes.values().removeAll(Set.of(code));
    }
  }

  private void assign(Word character, int code) {
    OptionalInt read = reader.readCharacter(character);
    if (read.isEmpty()) {
      return;
    }
    Integer earlier = lineOfCharacter.putIfAbsent(read.getAsInt(), character.line());
    if (earlier != null) {
      reader.error(character, character.quoted() + " already has a code, in line " + earlier);
    }
    codes.remove(read.getAsInt());
    codes.put(read.getAsInt(), code);
  }

  private List<Rom.Entry> entries() {
    Map<Integer, List<Integer>> characters = new HashMap<>();
    for (int code : glyphs.keySet()) {
      characters.put(code, new ArrayList<>());
    }
    for (Map.Entry<Integer, Integer> assigned : codes.entrySet()) {
      requireNonNull(characters.get(assigned.getValue())).add(assigned.getKey());
    }
    List<Rom.Entry> entries = new ArrayList<>();
    for (Map.Entry<Integer, Glyph> drawn : glyphs.entrySet()) {
      List<Integer> codePoints = requireNonNull(characters.get(drawn.getKey()));
      entries.add(new Rom.Entry(drawn.getKey(), drawn.getValue(), List.copyOf(codePoints)));
    }
    return entries;
  }
}
