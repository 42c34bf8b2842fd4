package lcdc.glyphfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lcdc.capture.HexFile;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.FileKind;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.font.Characters;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.layout.LayoutGlyphs;
import lcdc.layout.value.LayoutFiles;
import lcdc.output.glyph.NamedArt;

/**
 * A file of glyphs in any format, which is found from its content.
 *
 * @param label what messages call the file
 * @param stem the name for glyphs that have none
 * @param files where the pictures that a layout names are found
 */
public record GlyphFile(
    String label, String stem, LayoutFiles files, Display display, Diagnostics diagnostics) {
  public static final int MOST_MEGABYTES = 4;

  private static final int MOST_GLYPHS = 65_536;
  private static final int INTEL_DATA = 0;
  private static final int INTEL_END = 1;

  private static final Pattern TEXT_PICTURE =
      Pattern.compile("P[1-7]\\s|<svg|<\\?xml|version https://git-lfs|/\\* XPM|#define \\w+_width");
  private static final Pattern STATED_FONT =
      Pattern.compile("Made by lcdc glyph(?:, for (5x10) cells)?\\.");
  private static final Pattern LAYOUT = Pattern.compile("(?m)^(glyphs|screens):");
  private static final Pattern ESPHOME = Pattern.compile("(?m)^ *+user_characters:");
  private static final Pattern KLIPPER =
      Pattern.compile("(?m)^\\[display_glyph |^# In a display_data text");
  private static final Pattern HEX_DUMP =
      Pattern.compile("0{7,8}:? |(?:0x)?[01]\\p{XDigit}(?:[\\s,]++(?:0x)?[01]\\p{XDigit}){7}");
  private static final Pattern INTEL_RECORD = Pattern.compile(":((?:\\p{XDigit}{2}){5,260}+)\\s*+");
  private static final Pattern CHARACTER_NAME = Pattern.compile("u(\\p{XDigit}{4,5})");

  /** Whether a file that starts so is raw glyphs, or text that is no picture. */
  public static boolean recognizes(byte[] head) {
    String start = new String(head, ISO_8859_1);
    return isRaw(head)
        || hasUtf16Mark(head)
        || (head.length > 0
            && FileKind.of(head).isEmpty()
            && start.indexOf('\0') < 0
            && !TEXT_PICTURE.matcher(start).lookingAt());
  }

  /** Glyphs can start like a font or an icon, but only they keep to five bits throughout. */
  public static boolean isRaw(byte[] bytes) {
    return bytes.length >= FontSize.DOTS_5X8.rows()
        && IntStream.range(0, bytes.length).allMatch(i -> (bytes[i] & ~Glyph.FULL_ROW) == 0);
  }

  private static boolean hasUtf16Mark(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(2, bytes.length), ISO_8859_1);
    return start.equals("\377\376") || start.equals("\376\377");
  }

  /** This file for the display that it names, if it is a layout that names one. */
  public GlyphFile forOwnDisplay(byte[] bytes) {
    if (isRaw(bytes) || !isLayout(text(bytes))) {
      return this;
    }
    Display own = LayoutGlyphs.read(text(bytes), files, display, diagnostics).display();
    return new GlyphFile(label, stem, files, own, diagnostics);
  }

  private static boolean isLayout(SourceText source) {
    return LAYOUT.matcher(source.text()).find();
  }

  /** Source code may have its comments in any encoding, as it often does. */
  private SourceText text(byte[] bytes) {
    SourceText lenient = SourceText.of(label, new String(bytes, UTF_8));
    boolean strict =
        lenient.text().indexOf('\0') >= 0 || FileKind.of(bytes).isPresent() || isLayout(lenient);
    return strict ? SourceText.decode(label, bytes) : lenient;
  }

  /**
   * At least one drawing.
   *
   * @throws BadInputException if the file is damaged or holds no glyph
   */
  public List<NamedArt> read(byte[] bytes) {
    List<NamedArt> drawings = isRaw(bytes) ? ofBytes(bytes) : ofText(text(bytes));
    if (drawings.isEmpty()) {
      throw error(
          "found no glyph, and this is not a picture in a known format; a glyph is an array of eight numbers from 0 to 31");
    }
    if (drawings.stream().mapToLong(art -> art.cells().cells().size()).sum() > MOST_GLYPHS) {
      throw error("it has more glyphs than the limit of " + MOST_GLYPHS + "; split it");
    }
    return drawings;
  }

  private List<NamedArt> ofText(SourceText source) {
    String text = source.text();
    ArrayGlyphs arrays = new ArrayGlyphs(source, display.rom(), display.font(), diagnostics);
    Matcher origin = STATED_FONT.matcher(source.locate(1, 1).sourceLine());
    if (origin.find()) {
      // Earlier versions did not state 5x10, but their C shows it.
      boolean tall =
          origin.group(1) != null
              || text.contains("_glyph[16]")
              || text.contains("][16] = {\n  {\n");
      if (tall) {
        requireFont(FontSize.DOTS_5X10.toString(), display.font(), source.locate(1, 1));
      }
    }
    if (text.stripLeading().startsWith("{") && text.contains("\"pictures\"")) {
      return JsonGlyphs.read(source, arrays);
    } else if (text.startsWith(":")) {
      return ofBytes(intelHex(source));
    } else if (isDotArt(source)) {
      return ofDotArt(source);
    } else if (HEX_DUMP.matcher(text).lookingAt()) {
      return ofBytes(HexFile.bytesOf(source));
    } else if (ESPHOME.matcher(text).find()) {
      return arrays.of(new LineArrays(source).ofEsphome(stem));
    } else if (KLIPPER.matcher(text).find()) {
      return arrays.of(new LineArrays(source).ofKlipper());
    } else if (isLayout(source)) {
      LayoutGlyphs layout = LayoutGlyphs.read(source, files, display, diagnostics);
      requireFont(
          layout.display().font().toString(), display.font(), new Location.WholeFile(label));
      if (layout.glyphs().isEmpty()) {
        throw error("this layout has nothing under \"glyphs\"");
      }
      return ofLayout(layout);
    } else if (LineArrays.DATA_DIRECTIVE.matcher(text).find()) {
      return arrays.of(new LineArrays(source).ofAssembler(stem));
    }
    return arrays.of(CodeArrays.of(source, stem, diagnostics));
  }

  /** A layout's glyphs. One that is named by a character stands for it. */
  private static List<NamedArt> ofLayout(LayoutGlyphs layout) {
    List<NamedArt> drawings = new ArrayList<>();
    layout
        .glyphs()
        .forEach(
            (name, dots) ->
                drawings.add(
                    Characters.split(name).size() == 1 && dots.cells().size() == 1
                        ? NamedArt.ofCharacter(name, dots.at(0, 0))
                        : NamedArt.exact(name, name, dots)));
    return drawings;
  }

  static void requireFont(String stated, FontSize font, Location location) {
    if (!stated.equals(font.toString())) {
      throw new BadInputException(
          location, "these glyphs are for " + stated + " cells; say so with --font " + stated);
    }
  }

  /** lcdc names a font's character by its number, as in u0105, or in a comment by itself. */
  static NamedArt named(String name, Grid<Glyph> dots) {
    if (name.codePoints().count() == 1 && name.charAt(0) > '~' && dots.cells().size() == 1) {
      return NamedArt.ofCharacter(name, dots.at(0, 0));
    }
    Matcher number = CHARACTER_NAME.matcher(name);
    return number.matches() && dots.cells().size() == 1
        ? NamedArt.ofCharacter(
            Character.toString(Integer.parseInt(number.group(1), 16)), dots.at(0, 0))
        : NamedArt.exact(name, name, dots);
  }

  /** Most lines must be dots, so that a slip in one is reported as such. A hex dump has colons. */
  private static boolean isDotArt(SourceText source) {
    if (!source.text().stripLeading().chars().limit(Glyph.WIDTH).allMatch(DotArt::isDot)) {
      return false;
    }
    List<String> lines = source.lines().stream().filter(line -> !line.isBlank()).toList();
    long drawn =
        lines.stream()
            .filter(line -> line.chars().allMatch(c -> DotArt.isDot(c) || c == ' '))
            .count();
    return 2 * drawn > lines.size() && !lines.get(0).contains(":");
  }

  /** Rows of cells make one picture for as long as they are equally wide. */
  private List<NamedArt> ofDotArt(SourceText source) {
    List<String> lines = source.lines();
    List<Grid<Glyph>> pictures = new ArrayList<>();
    int start = 0;
    while (lines.get(start).isBlank()) {
      start++;
    }
    for (int end = start + 1; end <= lines.size(); end++) {
      if (end == lines.size()
          || (lines.get(end - 1).isBlank()
              && !lines.get(end).isBlank()
              && lines.get(end).strip().length() != lines.get(start).strip().length())) {
        int first = start + 1;
        pictures.add(
            DotArt.parse(
                lines.subList(start, end),
                display.font(),
                (line, column) -> source.locate(first + line, column + 1)));
        start = end;
      }
    }
    List<NamedArt> drawings = new ArrayList<>();
    for (Grid<Glyph> dots : pictures) {
      String name = pictures.size() == 1 ? stem : stem + "_" + drawings.size();
      drawings.add(NamedArt.exact(name, name, dots));
    }
    return drawings;
  }

  private List<NamedArt> ofBytes(byte[] bytes) {
    int slot = display.font().bytesPerSlot();
    if (bytes.length % slot != 0) {
      throw error("its " + bytes.length + " bytes are no whole number of glyphs of " + slot);
    }
    if (bytes.length > 0 && !isRaw(bytes)) {
      throw error("it has bytes above 31, so it is no glyphs; \"lcdc decode\" reads a stream");
    }
    List<Glyph> glyphs = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += slot) {
      glyphs.add(
          Glyph.of(
              IntStream.range(start, start + display.font().rows()).map(i -> bytes[i]).toArray()));
    }
    return glyphs.isEmpty() ? List.of() : List.of(NamedArt.exact(stem, stem, Grid.ofRow(glyphs)));
  }

  /** The data of the records. Each is a length, an address, a type, its data and a checksum. */
  private byte[] intelHex(SourceText source) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    char nextAddress = 0;
    for (int line = 0; line < source.lines().size(); line++) {
      Matcher record = INTEL_RECORD.matcher(source.lines().get(line));
      byte[] fields = record.matches() ? HexFormat.of().parseHex(record.group(1)) : new byte[1];
      int length = Byte.toUnsignedInt(fields[0]);
      if (fields.length != length + 5
          || (byte) IntStream.range(0, fields.length).map(i -> fields[i]).sum() != 0) {
        throw new BadInputException(
            source.locate(line + 1, 1), "this Intel HEX record is damaged; write the file again");
      }
      if (fields[3] == INTEL_END) {
        return data.toByteArray();
      }
      if (fields[3] == INTEL_DATA) {
        char address = ByteBuffer.wrap(fields).getChar(1);
        if (data.size() > 0 && address != nextAddress) {
          throw new BadInputException(
              source.locate(line + 1, 4),
              "this record does not go on where the one before ends; convert the file to binary");
        }
        nextAddress = (char) (address + length);
        data.write(fields, 4, length);
      }
    }
    throw error("the Intel HEX file is cut off: it has no end record");
  }

  private BadInputException error(String message) {
    return new BadInputException(new Location.WholeFile(label), message);
  }
}
