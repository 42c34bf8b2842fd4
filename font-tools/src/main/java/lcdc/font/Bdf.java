package lcdc.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;
import lcdc.font.LineReader.Word;

/** Reads fonts in Adobe's Glyph Bitmap Distribution Format. */
final class Bdf {
  private static final int LARGEST_MEASURE = 4096;
  private static final int UNENCODED = -1;
  private static final Set<String> HEADER_KEYWORDS =
      Set.of("FONTBOUNDINGBOX", "CHARSET_REGISTRY", "CHARSET_ENCODING");

  private final LineReader reader;
  private final Map<Integer, InkBox> characters = new HashMap<>();
  private Box fontBox = new Box(0, 0, 0, 0);
  private FontEncoding encoding = FontEncoding.UNICODE;

  /** A bitmap's size, and its bottom left corner as seen from the origin on the baseline. */
  private record Box(int width, int height, int left, int bottom) {}

  private Bdf(SourceText source) {
    reader = new LineReader(source);
  }

  /**
   * Reads a file's bytes. Its comments may be in any encoding, as they often are.
   *
   * @throws BadInputException with all that is wrong in it
   */
  static BitmapFont parse(String name, byte[] bytes) {
    String text = new String(bytes, UTF_8);
    boolean maybeUtf16 = text.indexOf('\0') >= 0;
    Bdf bdf = new Bdf(maybeUtf16 ? SourceText.decode(name, bytes) : SourceText.of(name, text));
    bdf.readHeader();
    bdf.readCharacters();
    return new BitmapFont(name, bdf.characters);
  }

  /**
   * How far a font's letters stand above the baseline that it claims, given its box. A font whose
   * box is one cell was drawn cell by cell, wherever it claims its baseline to be.
   */
  static int baselineOf(int height, int bottom) {
    return height == FontSize.DOTS_5X8.rows() && bottom >= 0 ? bottom + 1 : 0;
  }

  private void readHeader() {
    while (reader.isAt("COMMENT")) {
      reader.next();
    }
    if (!reader.isAt("STARTFONT")) {
      throw reader.failure(
          reader.here(),
          "this is not a BDF font, which starts with STARTFONT, nor a PCF, PSF or TrueType font");
    }
    Map<String, List<Word>> header = new HashMap<>();
    while (reader.hasLine() && !reader.isAt("STARTCHAR") && !reader.isAt("ENDFONT")) {
      List<Word> words = reader.next();
      if (HEADER_KEYWORDS.contains(words.get(0).text())) {
        header.put(words.get(0).text(), words);
      }
    }
    List<Word> box = header.get("FONTBOUNDINGBOX");
    if (box != null) {
      fontBox = readBox(box).orElse(fontBox);
    }
    List<Word> registry = header.get("CHARSET_REGISTRY");
    if (registry != null) {
      List<Word> variant = header.getOrDefault("CHARSET_ENCODING", List.of());
      String name = valueOf(registry) + "-" + valueOf(variant);
      encoding =
          FontEncoding.named(name)
              .orElseThrow(
                  () ->
                      reader.failure(
                          reader.locate(registry.get(0)), FontEncoding.whyUnknown(name)));
    }
  }

  private void readCharacters() {
    while (!reader.isAt("ENDFONT")) {
      Word keyword = nextLine().get(0);
      if (keyword.is("STARTCHAR")) {
        readCharacter(keyword);
      } else if (keyword.is("BITMAP")) {
        reader.error(keyword, "this BITMAP belongs to no character; put STARTCHAR above it");
      }
    }
    reader.throwIfErrors();
  }

  private void readCharacter(Word start) {
    List<Word> codeLine = List.of();
    Optional<Box> box = Optional.of(fontBox);
    OptionalInt advance = OptionalInt.empty();
    while (!reader.isAt("BITMAP") && !isAtEndOfCharacter()) {
      List<Word> words = nextLine();
      if (words.get(0).is("ENCODING")) {
        codeLine = words;
      } else if (words.get(0).is("BBX")) {
        box = readBox(words);
      } else if (words.get(0).is("DWIDTH") && words.size() > 1) {
        advance = words.get(1).decimal();
      }
    }
    int code = UNENCODED;
    if (codeLine.size() < 2) {
      reader.error(start, "this character needs its number, as in \"ENCODING 322\"");
    } else {
      code = readNumber(codeLine.get(1), UNENCODED, Character.MAX_CODE_POINT).orElse(UNENCODED);
    }
    List<Word> rows = readBitmap(start);
    if (box.isPresent()) {
      InkBox drawn = inkOf(start, rows, box.get());
      InkBox ink = drawn.advancing(advance.orElse(drawn.advance()));
      encoding.codePointOf(code).ifPresent(codePoint -> characters.putIfAbsent(codePoint, ink));
    }
  }

  private List<Word> readBitmap(Word start) {
    List<Word> rows = new ArrayList<>();
    while (!isAtEndOfCharacter()) {
      Word first = nextLine().get(0);
      if (!first.is("BITMAP") && !first.is("COMMENT")) {
        rows.add(first);
      }
      if (rows.size() > LARGEST_MEASURE) {
        throw reader.failure(
            reader.locate(start),
            "this character has over " + LARGEST_MEASURE + " rows; is its ENDCHAR missing?");
      }
    }
    if (!reader.isAt("ENDCHAR")) {
      reader.error(start, "this character has no ENDCHAR");
    }
    return rows;
  }

  private InkBox inkOf(Word start, List<Word> rows, Box box) {
    if (rows.size() != box.height() && box.width() > 0) {
      reader.error(
          start,
          "this character's BITMAP has " + rows.size() + " rows, and its BBX says " + box.height());
    }
    List<BitSet> dots = new ArrayList<>();
    for (Word row : rows) {
      dots.add(readRow(row, box.width()));
    }
    int baseline = baselineOf(fontBox.height(), fontBox.bottom());
    return InkBox.of(dots, box.left(), box.bottom() + box.height() - 1 - baseline);
  }

  private BitSet readRow(Word row, int width) {
    String digits = row.text();
    BitSet dots = new BitSet();
    if (digits.length() * 4 < width || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      reader.error(row, row.quoted() + " is not a row of " + width + " dots in hex, such as F8");
      return dots;
    }
    for (int x = 0; x < width; x++) {
      dots.set(x, (HexFormat.fromHexDigit(digits.charAt(x / 4)) << (x % 4) & 8) != 0);
    }
    return dots;
  }

  private Optional<Box> readBox(List<Word> words) {
    int[] numbers = new int[4];
    if (words.size() != 1 + numbers.length) {
      Word keyword = words.get(0);
      reader.error(keyword, keyword.text() + " takes four numbers, as in 5 8 0 -1");
      return Optional.empty();
    }
    for (int i = 0; i < numbers.length; i++) {
      OptionalInt number =
          readNumber(words.get(i + 1), i < 2 ? 0 : -LARGEST_MEASURE, LARGEST_MEASURE);
      if (number.isEmpty()) {
        return Optional.empty();
      }
      numbers[i] = number.getAsInt();
    }
    return Optional.of(new Box(numbers[0], numbers[1], numbers[2], numbers[3]));
  }

  private OptionalInt readNumber(Word word, int least, int most) {
    OptionalInt number = word.decimal();
    if (number.isEmpty() || number.getAsInt() < least || number.getAsInt() > most) {
      reader.error(word, word.quoted() + " is not a number from " + least + " to " + most);
      return OptionalInt.empty();
    }
    return number;
  }

  private boolean isAtEndOfCharacter() {
    return reader.isAt("ENDCHAR") || reader.isAt("STARTCHAR") || reader.isAt("ENDFONT");
  }

  private List<Word> nextLine() {
    if (!reader.hasLine()) {
      throw reader.failure(reader.here(), "the font is cut off: it has no ENDFONT");
    }
    return reader.next();
  }

  private static String valueOf(List<Word> property) {
    return property.size() < 2 ? "" : property.get(1).text().replace("\"", "");
  }
}
