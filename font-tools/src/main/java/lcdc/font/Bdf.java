package lcdc.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.font.BitmapFont.InkBox;
import lcdc.font.LineReader.Word;
import org.jspecify.annotations.Nullable;

/** Reads fonts in Adobe's Glyph Bitmap Distribution Format. */
public final class Bdf {
  /** The limit for a file, which is ample for a font of all Unicode. */
  public static final int MOST_MEGABYTES = 16;

  private static final int SNIFFED_BYTES = 4096;
  private static final int LARGEST_MEASURE = 4096;
  private static final int UNENCODED = -1;
  private static final int UNMAPPED = 0xFFFD;
  private static final Set<String> HEADER_KEYWORDS =
      Set.of("FONTBOUNDINGBOX", "CHARSET_REGISTRY", "CHARSET_ENCODING");

  /**
   * Font editors name any registry for a font that is numbered by Unicode; these mean otherwise.
   */
  private static final List<String> OTHER_REGISTRIES =
      List.of("ISO8859", "ISO-8859", "KOI8", "JISX", "GB", "KSC", "BIG5", "IBM", "MICROSOFT");

  private final LineReader reader;
  private final Map<Integer, InkBox> characters = new HashMap<>();
  private Box fontBox = new Box(0, 0, 0, 0);

  /** What the characters' numbers mean, unless they are those of Unicode. */
  private @Nullable Charset charset;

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
  public static BitmapFont parse(String name, byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (isCompiled(text)) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "this is a PCF font or a compressed file; make a BDF font of it with gunzip and pcf2bdf");
    }
    boolean maybeUtf16 = text.indexOf('\0') >= 0;
    Bdf bdf = new Bdf(maybeUtf16 ? SourceText.decode(name, bytes) : SourceText.of(name, text));
    bdf.readHeader();
    bdf.readCharacters();
    return new BitmapFont(name, bdf.characters);
  }

  /** Whether a file starts like a BDF font, or like one of X11's that could be made into one. */
  public static boolean recognizes(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), UTF_8);
    return isCompiled(start) || start.contains("STARTFONT");
  }

  /** The signatures of PCF and of gzip. */
  private static boolean isCompiled(String text) {
    return text.startsWith("\1fcp") || text.startsWith("\37");
  }

  private void readHeader() {
    while (reader.isAt("COMMENT")) {
      reader.next();
    }
    if (!reader.isAt("STARTFONT")) {
      throw reader.failure(reader.here(), "this is not a BDF font, which starts with STARTFONT");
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
      List<Word> encoding = header.getOrDefault("CHARSET_ENCODING", List.of());
      charset = charsetNamed(valueOf(registry) + "-" + valueOf(encoding), registry.get(0));
    }
  }

  /** From a registry and an encoding, as in {@code ISO8859-2}; null for Unicode. */
  private @Nullable Charset charsetNamed(String name, Word place) {
    String upperCase = name.toUpperCase(Locale.ROOT);
    if (upperCase.equals("ISO8859-1")
        || OTHER_REGISTRIES.stream().noneMatch(upperCase::startsWith)) {
      return null;
    }
    String whole = upperCase.startsWith("JISX0201") ? "JIS_X0201" : name;
    for (String candidate : List.of(whole, name.substring(name.indexOf('-') + 1))) {
      try {
        return Charset.forName(candidate);
      } catch (IllegalArgumentException unknown) {
        // The encoding may be known without its registry, as in MICROSOFT-CP1251.
      }
    }
    throw reader.failure(
        reader.locate(place),
        "the font's encoding " + name + " is unknown; use a Unicode (ISO10646) font");
  }

  private OptionalInt codePointOf(int code) {
    if (code < 0 || (charset != null && code > 0xFF)) {
      return OptionalInt.empty();
    }
    if (charset == null) {
      return OptionalInt.of(code);
    }
    int codePoint =
        new String(new byte[] {(byte) code}, charset).codePoints().findFirst().orElse(UNMAPPED);
    return codePoint == UNMAPPED ? OptionalInt.empty() : OptionalInt.of(codePoint);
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
      codePointOf(code).ifPresent(codePoint -> characters.putIfAbsent(codePoint, ink));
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
    // A font whose box is one cell was drawn cell by cell, wherever it claims its baseline to be.
    boolean drawnAsCells = fontBox.height() == FontSize.DOTS_5X8.rows() && fontBox.bottom() >= 0;
    int baseline = drawnAsCells ? fontBox.bottom() + 1 : 0;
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
