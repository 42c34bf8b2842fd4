package lcdc.screen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.screen.BigFont.BigPlace;
import lcdc.screen.Field.NumberFormat;
import org.jspecify.annotations.Nullable;

/**
 * A field of big digits, and perhaps letters, whose places are fixed.
 *
 * @param font the shapes that it can show, and no others
 */
public record BigNumber(List<BigPlace> places, NumberFormat format, BigFont font)
    implements Field.Content {

  /**
   * A field with a place for each character of an example: one cell for {@code .} and {@code :},
   * three for any other, and a blank column between two such.
   *
   * @param letters those of {@link BigFont#LETTERS} that it may show
   * @throws BadInputException if there are no big characters for that example
   */
  public static BigNumber of(
      String example, BigFont font, String letters, NumberFormat format, @Nullable Location at) {
    List<BigPlace> places = BigFont.placesOf(BigFont.plain(example, at), ".:", at);
    boolean allWide = places.stream().allMatch(BigPlace::wide);
    return new BigNumber(
        places, format, font.subset(BigFont.DIGITS + letters, allWide ? "" : BigFont.DIGITS));
  }

  /**
   * The cells of a text. One that is shorter than the example stands at the right.
   *
   * @throws BadInputException if the text does not fit the places
   */
  public Grid<Symbol> draw(String text, @Nullable Location at) {
    String characters = BigFont.plain(text, at);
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
    for (int i = 0; i < characters.length(); i++) {
      char character = characters.charAt(i);
      if (BigFont.LETTERS.indexOf(character) >= 0 && !font.wide().containsKey(character)) {
        throw new BadInputException(
            at,
            "a big field shows \""
                + character
                + "\" only if that is among its \"chars\"; add it there");
      }
      if (!font.shapesIn(places.get(spare + i)).containsKey(character)) {
        throw new BadInputException(
            at,
            "\""
                + text
                + "\" does not fit the places of the big digits; write it like \""
                + pattern()
                + "\"");
      }
    }
    return font.fill(characters, places);
  }

  /** The cells of each character that a digit's place can show. */
  public Map<Character, Grid<Symbol>> wideShapes() {
    return font.wide();
  }

  /** The cells of each character that a place one cell wide can show. */
  public Map<Character, Grid<Symbol>> narrowShapes() {
    return font.narrow();
  }

  /** The characters that it can show beyond {@link BigFont#DIGITS}. */
  public List<Character> letters() {
    return font.wide().keySet().stream().filter(each -> BigFont.DIGITS.indexOf(each) < 0).toList();
  }

  @Override
  public List<Symbol> symbols() {
    return Stream.concat(font.wide().values().stream(), font.narrow().values().stream())
        .flatMap(shape -> shape.cells().stream())
        .toList();
  }

  private String pattern() {
    String narrow = format.decimals() > 0 ? "." : ":";
    return places.stream().map(place -> place.wide() ? "0" : narrow).collect(joining());
  }
}
