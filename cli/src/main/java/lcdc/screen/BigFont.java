package lcdc.screen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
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
import org.jspecify.annotations.Nullable;

/**
 * The big characters of one height, as the cells of one ROM. They come from big-N.txt, and all are
 * made of the same eight pieces.
 *
 * @param wide the cells of each character that can be three cells wide
 * @param narrow the cells of each character that can be one cell wide
 */
public record BigFont(
    int height, Map<Character, Grid<Symbol>> wide, Map<Character, Grid<Symbol>> narrow) {
  public static final int LEAST_HEIGHT = 2;
  public static final int MOST_HEIGHT = 4;
  public static final int WIDTH = 3;

  /** What every big field can show, in the order of its table in generated code. */
  public static final String DIGITS = "0123456789-.: ";

  /** What a field can show only if it asks for it. */
  public static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ°%+/";

  private static final FontSize SIZE = FontSize.DOTS_5X8;

  /** By ROM and height. Every big text of a layout asks for its font. */
  private static final Map<Rom, Map<Integer, BigFont>> READ = new WeakHashMap<>();

  /** Where one character stands, counted from the text's left edge. */
  public record BigPlace(int column, boolean wide) {
    int end() {
      return column + (wide ? WIDTH : 1);
    }
  }

  /**
   * Reads a file of blocks: a comment, the pieces, several of wide shapes, and the narrow shapes.
   *
   * @throws BadInputException if there is none of that height
   */
  public static BigFont of(int height, Rom rom, @Nullable Location at) {
    if (height < LEAST_HEIGHT || height > MOST_HEIGHT) {
      throw new BadInputException(at, "big digits are 2, 3 or 4 rows high, not " + height);
    }
    synchronized (READ) {
      return READ.computeIfAbsent(rom, unused -> new HashMap<>())
          .computeIfAbsent(height, unused -> read(height, rom));
    }
  }

  private static BigFont read(int height, Rom rom) {
    List<String> blocks =
        List.of(Resources.text(BigFont.class, "big-" + height + ".txt").split("\n\n", -1));
    Map<String, List<Symbol>> pieces = new HashMap<>();
    columnsOf(blocks.get(1))
        .forEach(
            (name, art) -> {
              Glyph dots = DotArt.parse(art, SIZE, (line, column) -> null).at(0, 0);
              pieces.put(name.toString(), List.of(rom.symbolFor(dots, SIZE)));
            });
    pieces.put("_", List.of(Symbol.Code.BLANK));
    Typesetter typesetter = new Typesetter(rom, SIZE, List.of(), pieces);
    int last = blocks.size() - 1;
    return new BigFont(
        height,
        shapesOf(blocks.subList(2, last), typesetter),
        shapesOf(blocks.subList(last, last + 1), typesetter));
  }

  /**
   * The cells of a text that never changes, in which a degree sign is narrow.
   *
   * @throws BadInputException if it is empty, or a character has no big shape
   */
  public Grid<Symbol> draw(String text, @Nullable Location at) {
    String characters = plain(text, at);
    return fill(characters, placesOf(characters, ".:°", at));
  }

  /** Fills the last places with characters, each of which has a shape of its place's width. */
  Grid<Symbol> fill(String characters, List<BigPlace> places) {
    Grid<Symbol> cells =
        Grid.filled(places.get(places.size() - 1).end(), height, Symbol.Code.BLANK);
    for (int i = 0; i < characters.length(); i++) {
      BigPlace place = places.get(places.size() - characters.length() + i);
      Grid<Symbol> shape = shapesIn(place).get(characters.charAt(i));
      cells = cells.overlaid(0, place.column(), requireNonNull(shape));
    }
    return cells;
  }

  Map<Character, Grid<Symbol>> shapesIn(BigPlace place) {
    return place.wide() ? wide : narrow;
  }

  /** This font with only some of its wide and of its narrow shapes. */
  BigFont subset(String wideCharacters, String narrowCharacters) {
    return new BigFont(height, only(wideCharacters, wide), only(narrowCharacters, narrow));
  }

  /** A place for each character, with a blank column between two wide ones. */
  static List<BigPlace> placesOf(String characters, String narrowOnes, @Nullable Location at) {
    if (characters.isEmpty()) {
      throw new BadInputException(at, "big digits need a text, such as \"12:34\"");
    }
    List<BigPlace> places = new ArrayList<>();
    BigPlace previous = new BigPlace(-1, false);
    for (int i = 0; i < characters.length(); i++) {
      boolean wide = narrowOnes.indexOf(characters.charAt(i)) < 0;
      previous = new BigPlace(previous.end() + (wide && previous.wide() ? 1 : 0), wide);
      places.add(previous);
    }
    return List.copyOf(places);
  }

  /**
   * The text in capitals, with a typographer's minus and no-break space made plain.
   *
   * @throws BadInputException if a character has no big shape
   */
  public static String plain(String text, @Nullable Location at) {
    StringBuilder plain = new StringBuilder();
    for (String character :
        Characters.split(text.replace('−', '-').replace('–', '-').replace('\u00A0', ' '))) {
      char first = character.charAt(0);
      char capital = first >= 'a' && first <= 'z' ? Character.toUpperCase(first) : first;
      if (character.length() > 1 || (DIGITS + LETTERS).indexOf(capital) < 0) {
        throw new BadInputException(
            at,
            "there is no big "
                + Characters.describe(character)
                + "; there are A to Z, 0 to 9, space and . : - + / % °");
      }
      plain.append(capital);
    }
    return plain.toString();
  }

  private static Map<Character, Grid<Symbol>> only(
      String characters, Map<Character, Grid<Symbol>> shapes) {
    Map<Character, Grid<Symbol>> kept = new TreeMap<>(shapes);
    kept.keySet().removeIf(character -> characters.indexOf(character) < 0);
    return Collections.unmodifiableMap(kept);
  }

  private static Map<Character, Grid<Symbol>> shapesOf(List<String> blocks, Typesetter typesetter) {
    Map<Character, Grid<Symbol>> shapes = new TreeMap<>();
    for (String block : blocks) {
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
    }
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
