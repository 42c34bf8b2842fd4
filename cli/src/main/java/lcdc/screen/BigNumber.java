package lcdc.screen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.font.Characters;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Resources;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.Typesetter;
import lcdc.screen.Field.NumberFormat;
import org.jspecify.annotations.Nullable;

/**
 * A number in big digits, whose places are fixed.
 *
 * @param wideShapes the cells of each character that a digit's place can show
 * @param narrowShapes the cells of each character that a place one cell wide can show
 */
public record BigNumber(
    List<DigitPlace> places,
    NumberFormat format,
    Map<Character, Grid<Symbol>> wideShapes,
    Map<Character, Grid<Symbol>> narrowShapes)
    implements Field.Content {
  public static final int LEAST_HEIGHT = 2;
  public static final int MOST_HEIGHT = 4;

  private static final int DIGIT_WIDTH = 3;

  /** Where one character stands, counted from the number's left edge. */
  public record DigitPlace(int column, boolean wide) {
    int end() {
      return column + (wide ? DIGIT_WIDTH : 1);
    }
  }

  /**
   * A number with a place for each character of an example: one cell for {@code .} and {@code :},
   * three for a digit, a minus or a space, and a blank column between two such.
   *
   * @throws BadInputException if there are no big digits of that height or for that example
   */
  public static BigNumber of(
      String example, int height, NumberFormat format, Rom rom, @Nullable Location at) {
    if (height < LEAST_HEIGHT || height > MOST_HEIGHT) {
      throw new BadInputException(at, "big digits are 2, 3 or 4 rows high, not " + height);
    }
    if (example.isEmpty()) {
      throw new BadInputException(at, "big digits need a text, such as \"12:34\"");
    }
    List<DigitPlace> places = placesOf(checked(example, at));
    BigShapes shapes = BigShapes.read(height, rom);
    boolean allWide = places.stream().allMatch(DigitPlace::wide);
    return new BigNumber(places, format, shapes.wide(), allWide ? Map.of() : shapes.narrow());
  }

  /**
   * The cells of a text. One that is shorter than the example stands at the right.
   *
   * @throws BadInputException if the text does not fit the places
   */
  public Grid<Symbol> draw(String text, @Nullable Location at) {
    String characters = checked(text, at);
    int spare = places.size() - characters.length();
    if (spare < 0) {
      throw new BadInputException(
          at,
          "\""
              + text
              + "\" has "
              + characters.length()
              + " characters, and the big digits have "
              + places.size()
              + " places; give the field a longer example");
    }
    int height = requireNonNull(wideShapes.get(' ')).rows();
    Grid<Symbol> cells =
        Grid.filled(places.get(places.size() - 1).end(), height, Symbol.Code.BLANK);
    for (int i = 0; i < characters.length(); i++) {
      DigitPlace place = places.get(spare + i);
      Grid<Symbol> shape = (place.wide() ? wideShapes : narrowShapes).get(characters.charAt(i));
      if (shape == null) {
        throw new BadInputException(
            at,
            "\""
                + text
                + "\" does not fit the places of the big digits; write it like \""
                + pattern()
                + "\"");
      }
      cells = cells.overlaid(0, place.column(), shape);
    }
    return cells;
  }

  @Override
  public List<Symbol> symbols() {
    return Stream.concat(wideShapes.values().stream(), narrowShapes.values().stream())
        .flatMap(shape -> shape.cells().stream())
        .toList();
  }

  private String pattern() {
    String narrow = format.decimals() > 0 ? "." : ":";
    return places.stream().map(place -> place.wide() ? "0" : narrow).collect(joining());
  }

  private static List<DigitPlace> placesOf(String example) {
    List<DigitPlace> places = new ArrayList<>();
    DigitPlace previous = new DigitPlace(-1, false);
    for (int i = 0; i < example.length(); i++) {
      boolean wide = example.charAt(i) != '.' && example.charAt(i) != ':';
      previous = new DigitPlace(previous.end() + (wide && previous.wide() ? 1 : 0), wide);
      places.add(previous);
    }
    return List.copyOf(places);
  }

  /** The text with a typographer's minus and no-break space made plain. */
  private static String checked(String text, @Nullable Location at) {
    String plain = text.replace('−', '-').replace('–', '-').replace('\u00A0', ' ');
    for (String character : Characters.split(plain)) {
      if (character.length() > 1 || !"0123456789.:- ".contains(character)) {
        throw new BadInputException(
            at,
            "there is no big "
                + Characters.describe(character)
                + "; big digits show 0 to 9, \".\", \":\", \"-\" and space");
      }
    }
    return plain;
  }

  /** The big characters of one height, as the cells of one ROM. They come from big-N.txt. */
  private record BigShapes(Map<Character, Grid<Symbol>> wide, Map<Character, Grid<Symbol>> narrow) {
    private static final FontSize SIZE = FontSize.DOTS_5X8;

    /** A file is four blocks: a comment, the pieces, the wide shapes and the narrow ones. */
    static BigShapes read(int height, Rom rom) {
      String[] blocks = Resources.text(BigShapes.class, "big-" + height + ".txt").split("\n\n", -1);
      Map<String, List<Symbol>> pieces = new HashMap<>();
      columnsOf(blocks[1])
          .forEach(
              (name, art) -> {
                Glyph dots = DotArt.parse(art, SIZE, (line, column) -> null).at(0, 0);
                pieces.put(name.toString(), List.of(rom.symbolFor(dots, SIZE)));
              });
      pieces.put("_", List.of(Symbol.Code.BLANK));
      Typesetter typesetter = new Typesetter(rom, SIZE, List.of(), pieces);
      return new BigShapes(shapesOf(blocks[2], typesetter), shapesOf(blocks[3], typesetter));
    }

    private static Map<Character, Grid<Symbol>> shapesOf(String block, Typesetter typesetter) {
      Map<Character, Grid<Symbol>> shapes = new TreeMap<>();
      columnsOf(block)
          .forEach(
              (name, rows) -> {
                List<Symbol> cells = new ArrayList<>();
                for (String piece : Characters.split(String.join("", rows))) {
                  cells.addAll(typesetter.symbolsOf(piece).orElseThrow());
                }
                shapes.put(
                    name == '_' ? ' ' : name, new Grid<>(rows.get(0).length(), rows.size(), cells));
              });
      return Collections.unmodifiableMap(shapes);
    }

    /** The words below each one-character heading of a block. */
    private static Map<Character, List<String>> columnsOf(String block) {
      List<String> lines = block.lines().toList();
      Map<Character, List<String>> columns = new HashMap<>();
      String headings = lines.get(0);
      for (int start = 0; start < headings.length(); start++) {
        if (headings.charAt(start) != ' ') {
          List<String> words = new ArrayList<>();
          for (String line : lines.subList(1, lines.size())) {
            words.add(line.substring(start, (line + " ").indexOf(' ', start)));
          }
          columns.put(headings.charAt(start), words);
        }
      }
      return columns;
    }
  }
}
