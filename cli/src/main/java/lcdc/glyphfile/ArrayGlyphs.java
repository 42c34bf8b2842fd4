package lcdc.glyphfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.diagnostic.SourceText;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.glyphfile.NumberArray.Evidence;
import lcdc.output.glyph.NamedArt;

/** Decides which arrays are glyphs, and joins those that lcdc wrote for one picture. */
record ArrayGlyphs(SourceText source, Rom rom, FontSize font, Diagnostics diagnostics) {
  static final String MAP_SUFFIX = "_map";
  static final String MAP_CAPTION = "The character code of each cell, with ROM ";

  private static final Pattern CAPTION =
      Pattern.compile(
          ": (\\d{1,4})x(\\d{1,4}) cells(?: in reading order|, wrong dots: (\\d{1,9}))");
  private static final Pattern MAP_DETAILS =
      Pattern.compile(
          MAP_CAPTION + "(\\S+?)(?: and the glyphs from slot (\\d) on|,| \\*/|$)",
          Pattern.MULTILINE);

  /** A glyph may leave out the cursor's row. */
  private static final int LEAST_ROWS = 7;

  List<NamedArt> of(List<NumberArray> arrays) {
    List<NamedArt> drawings = new ArrayList<>();
    int linesRead = 0;
    for (int i = 0; i < arrays.size(); ) {
      NumberArray array = arrays.get(i);
      Optional<String> caption = captionIn(linesRead, array.location().line());
      int taken =
          caption.isEmpty()
              ? 0
              : joinPicture(caption.get(), arrays.subList(i, arrays.size()), drawings);
      if (taken == 0) {
        glyphsOf(array)
            .ifPresent(glyphs -> drawings.add(GlyphFile.named(nameOf(array), Grid.ofRow(glyphs))));
      }
      i += Math.max(1, taken);
      linesRead = Math.max(linesRead, arrays.get(i - 1).location().line());
    }
    return drawings;
  }

  private Optional<String> captionIn(int from, int to) {
    for (int line = Math.min(to, source.lines().size()); line > from; line--) {
      if (CAPTION.matcher(source.lines().get(line - 1)).find()) {
        return Optional.of(source.lines().get(line - 1));
      }
    }
    return Optional.empty();
  }

  /**
   * Adds the picture that a caption describes, and returns how many arrays that takes. Those are
   * none if the file has been edited so that they no longer agree with the caption.
   */
  private int joinPicture(String line, List<NumberArray> arrays, List<NamedArt> drawings) {
    MatchResult caption = CAPTION.matcher(line).results().findFirst().orElseThrow();
    int columns = Integer.parseInt(caption.group(1));
    int rows = Integer.parseInt(caption.group(2));
    String title = line.substring(0, caption.start()).replaceFirst("^[\\s;#/*]++", "");
    boolean mapped = caption.group(3) != null;
    Optional<NumberArray> map =
        arrays.stream()
            .limit(mapped ? 2 : 0)
            .filter(array -> array.name().endsWith(MAP_SUFFIX))
            .findFirst();
    List<Integer> codes =
        map.stream().flatMap(array -> array.lists().stream()).flatMap(List::stream).toList();
    long needed =
        mapped
            ? codes.stream().filter(code -> code < Rom.FIRST_CODE).distinct().count()
            : (long) columns * rows;
    if (columns * rows == 0 || (mapped && codes.size() != columns * rows)) {
      return 0;
    }

    // Code has one array for the glyphs, and a configuration file one for each.
    List<Glyph> glyphs = new ArrayList<>();
    int taken = map.isPresent() && map.get().equals(arrays.get(0)) ? 1 : 0;
    boolean mapFollows = mapped && taken == 0;
    boolean wanted = needed > 0 && taken < arrays.size();
    while (wanted) {
      glyphs.addAll(glyphsOf(arrays.get(taken++)).orElse(List.of()));
      wanted = glyphs.size() < needed && isOneOfSeveral(arrays, taken, glyphs.size());
    }

    boolean hasOwnName = arrays.get(0).name().endsWith("_glyphs");
    String name = hasOwnName ? nameOf(arrays.get(0)) : title;
    if (map.isPresent()) {
      Grid<Integer> cells = new Grid<>(columns, rows, codes);
      int wrongDots = Integer.parseInt(caption.group(3));
      drawings.add(
          NamedArt.approximate(title, name, symbolsOf(map.get(), cells, glyphs), wrongDots));
    } else if (glyphs.size() == needed) {
      drawings.add(NamedArt.exact(title, name, new Grid<>(columns, rows, glyphs)));
    } else if (!glyphs.isEmpty()) {
      drawings.add(NamedArt.exact(title, name, Grid.ofRow(glyphs)));
    }
    return taken + (mapFollows ? 1 : 0);
  }

  /** Whether the next array is one more of the single glyphs into which a picture was split. */
  private static boolean isOneOfSeveral(List<NumberArray> arrays, int next, int glyphs) {
    return next < arrays.size()
        && glyphs <= next
        && arrays.get(next).evidence() == Evidence.CERTAIN;
  }

  private Grid<Symbol> symbolsOf(NumberArray map, Grid<Integer> codes, List<Glyph> glyphs) {
    int line = map.location().line();
    String captions = source.locate(line - 1, 1).sourceLine() + "\n" + map.location().sourceLine();
    Matcher details = MAP_DETAILS.matcher(captions);
    boolean stated = details.find();
    int firstSlot = stated && details.group(2) != null ? Integer.parseInt(details.group(2)) : 0;
    return symbols(
        codes, glyphs, firstSlot, stated ? details.group(1) : rom.name(), map.location());
  }

  /** The cells of a picture that was approximated with some glyphs and a ROM. */
  Grid<Symbol> symbols(
      Grid<Integer> codes, List<Glyph> glyphs, int firstSlot, String romName, Location location) {
    if (!romName.equals(rom.name())) {
      throw new BadInputException(
          location, "this map is for ROM " + romName + ", not " + rom + "; name that with --rom");
    }
    return codes.map(
        code -> {
          int index = font.slotOf(code) - firstSlot;
          boolean isGlyph =
              code >= 0 && code < Rom.FIRST_CODE && index >= 0 && index < glyphs.size();
          if (!isGlyph && (code < Rom.FIRST_CODE || code > Rom.LAST_CODE)) {
            throw new BadInputException(
                location, "this map has the code " + code + ", which is none of its glyphs");
          }
          return isGlyph ? new Symbol.Custom(glyphs.get(index)) : new Symbol.Code(code);
        });
  }

  /** The glyphs of an array. One that is left out, though it might be meant, gets a message. */
  Optional<List<Glyph>> glyphsOf(NumberArray array) {
    if (array.evidence() == Evidence.AGAINST) {
      return Optional.empty();
    }
    List<Glyph> glyphs = new ArrayList<>();
    for (List<Integer> list : array.lists()) {
      int step = stepOf(list, array.evidence());
      if (step == 0) {
        return leftOut(array, whyNoGlyph(list));
      }
      for (int start = 0; start < list.size(); start += step) {
        List<Integer> rows = list.subList(start, start + Math.min(step, font.rows()));
        glyphs.add(Glyph.of(rows.stream().mapToInt(row -> row).toArray()));
      }
    }
    int most = array.lists().stream().flatMap(List::stream).mapToInt(row -> row).max().orElse(0);
    if (most > Glyph.FULL_ROW && (array.evidence() != Evidence.CERTAIN || most > 0xFF)) {
      return leftOut(array, most + " is no row of five dots");
    }
    if (most > Glyph.FULL_ROW) {
      diagnostics.warning(
          array.location(),
          "took only the low five bits of "
              + most
              + " in \""
              + array.name()
              + "\", as the display does");
    }
    return glyphs.isEmpty() ? Optional.empty() : Optional.of(glyphs);
  }

  /** How many numbers of a list make a glyph, or 0 if it is no glyphs. */
  private int stepOf(List<Integer> list, Evidence evidence) {
    int least = evidence == Evidence.CERTAIN ? 1 : LEAST_ROWS;
    if (list.size() >= least && list.size() <= font.rows()) {
      return list.size();
    }
    boolean slots = list.size() % font.bytesPerSlot() == 0 && !list.isEmpty();
    return slots && (evidence != Evidence.NONE || list.size() == font.bytesPerSlot())
        ? font.bytesPerSlot()
        : 0;
  }

  private String whyNoGlyph(List<Integer> list) {
    boolean tall = list.size() > font.rows() && list.size() <= FontSize.DOTS_5X10.rows();
    return "it has "
        + Plural.count(list.size(), "row")
        + ", and a glyph has "
        + font.rows()
        + (tall ? "; for 5x10 cells, add --font 5x10" : "");
  }

  private Optional<List<Glyph>> leftOut(NumberArray array, String reason) {

    if (array.evidence() == Evidence.CERTAIN) {
      diagnostics.error(array.location(), "\"" + array.name() + "\" is no glyph: " + reason);
    } else if (array.evidence() == Evidence.SOME) {
      diagnostics.note(array.location(), "left out \"" + array.name() + "\": " + reason);
    }
    return Optional.empty();
  }

  /** Without the suffix that lcdc adds, so that it is not added twice. */
  private static String nameOf(NumberArray array) {
    return array.name().replaceFirst("(?<=.)_glyphs?$", "");
  }
}
