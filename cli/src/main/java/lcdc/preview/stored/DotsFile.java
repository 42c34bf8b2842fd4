package lcdc.preview.stored;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.TerminalText;
import lcdc.emulator.Glass;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import org.jspecify.annotations.Nullable;

/**
 * The pictures of one place, as docs/screen-tests.md describes their file. Each has a label in
 * square brackets, the text that it shows, facts such as where the cursor is, and its dots. The
 * text is there for people, and is not compared.
 */
public record DotsFile(List<DotsFile.Picture> pictures) {
  public static final String EXTENSION = "dots";
  public static final int MOST_MEGABYTES = 64;

  private static final String NAME = "lcdc-dots ";
  private static final String FIRST_LINE = NAME + 1;
  private static final String ADVICE = "; --update stores it afresh";

  /**
   * One picture.
   *
   * @param text the lines of a text preview's frame
   * @param facts lines for what the dots cannot show
   * @param location where it was read from, if it was
   */
  public record Picture(
      String label,
      List<String> text,
      List<String> facts,
      Grid<Glyph> dots,
      FontSize font,
      @Nullable Location location) {

    /** {@code asText} is the text preview of the glass. */
    public static Picture of(String label, Glass glass, String asText, List<String> moreFacts) {
      List<String> text = asText.lines().filter(DotsFile::isText).toList();
      List<String> facts =
          Stream.concat(asText.lines().filter(line -> !isText(line)), moreFacts.stream()).toList();
      return new Picture(
          TerminalText.printable(label), text, facts, glass.dots(false), glass.font(), null);
    }

    /** The characters of a row; empty if a stored file has lost them. */
    String textOf(int row) {
      return row + 1 < text.size() ? text.get(row + 1).replaceAll("^│|│$", "").stripTrailing() : "";
    }
  }

  /** Whether a file starts as these do, in any version. Only such a file may be replaced. */
  public static boolean isOne(byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, 2 * NAME.length()), StandardCharsets.UTF_8);
    return SourceText.of("", head).text().startsWith(NAME);
  }

  /** Throws a {@link BadInputException} at the first line that is wrong. */
  public static DotsFile parse(SourceText source) {
    List<String> lines = source.lines();
    String first = lines.isEmpty() ? "" : lines.get(0).strip();
    if (!first.equals(FIRST_LINE)) {
      throw new BadInputException(
          new Location.AtLine(source.name(), 1),
          first.startsWith(NAME)
              ? "this file is for another version of lcdc, and this one reads \""
                  + FIRST_LINE
                  + "\"; use that version, or store it afresh with --update"
              : "this is no file of stored dots, which starts with \""
                  + FIRST_LINE
                  + "\"; move it away");
    }
    List<Picture> pictures = new ArrayList<>();
    int start = -1;
    for (int line = 1; line <= lines.size(); line++) {
      if (line == lines.size() || lines.get(line).startsWith("[")) {
        if (start >= 0) {
          pictures.add(parsePicture(source.name(), lines, start, line));
        }
        start = line;
      } else if (lines.get(line).startsWith("<<<<<<<")) {
        throw new BadInputException(
            new Location.AtLine(source.name(), line + 1),
            "a merge has left a conflict here" + ADVICE);
      }
    }
    return new DotsFile(pictures);
  }

  private static Picture parsePicture(String file, List<String> lines, int start, int end) {
    List<String> text = new ArrayList<>();
    List<String> facts = new ArrayList<>();
    int top = start + 1;
    for (; top < end && !isArt(lines.get(top)); top++) {
      if (!lines.get(top).isBlank()) {
        (isText(lines.get(top)) ? text : facts).add(lines.get(top).strip());
      }
    }
    Location location = new Location.AtLine(file, start + 1);
    if (top == end) {
      throw new BadInputException(location, "this picture has no dots" + ADVICE);
    }
    List<String> art = lines.subList(top, end);
    long height = art.stream().takeWhile(DotsFile::isArt).count();
    FontSize font =
        Stream.of(FontSize.values())
            .filter(size -> size.rows() == height)
            .findFirst()
            .orElse(FontSize.DOTS_5X8);
    int firstLine = top + 1;
    Grid<Glyph> dots =
        DotArt.parse(
            art, font, (line, column) -> new Location.AtLine(file, firstLine + (long) line));
    String label = lines.get(start).strip().replaceAll("^\\[|]$", "");
    return new Picture(label, text, facts, dots, font, location);
  }

  private static boolean isText(String line) {
    return line.startsWith("┌") || line.startsWith("│") || line.startsWith("└");
  }

  private static boolean isArt(String line) {
    return line.startsWith("#") || line.startsWith(".");
  }

  public String print() {
    StringBuilder file = new StringBuilder(FIRST_LINE + "\n");
    for (Picture picture : pictures) {
      file.append("\n[").append(picture.label()).append("]\n");
      picture.text().forEach(line -> file.append(line).append('\n'));
      picture.facts().forEach(line -> file.append(line).append('\n'));
      file.append(DotArt.format(picture.dots(), picture.font()));
    }
    return file.toString();
  }

  /** The pictures that differ from those stored, or that only one of the two files has. */
  public List<Difference> differencesFrom(DotsFile stored, String file, String language) {
    Map<String, Picture> unmatched = new LinkedHashMap<>();
    stored.pictures.forEach(picture -> unmatched.put(picture.label(), picture));
    List<Difference> differences = new ArrayList<>();
    for (Picture now : pictures) {
      Picture before = unmatched.remove(now.label());
      if (before == null
          || before.font() != now.font()
          || !before.dots().equals(now.dots())
          || !before.facts().equals(now.facts())) {
        differences.add(new Difference(file, language, before, now));
      }
    }
    unmatched
        .values()
        .forEach(before -> differences.add(new Difference(file, language, before, null)));
    return differences;
  }
}
