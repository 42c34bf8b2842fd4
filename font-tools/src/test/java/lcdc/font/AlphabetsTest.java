package lcdc.font;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The ROMs, the look-alikes and the built-in font together, as a reader of each language sees them.
 */
class AlphabetsTest {
  private static final String DIGITS = "0123456789";

  /** Every language that is written in Latin letters has its alphabet among these. */
  private static final String LATIN =
      (range('A', 'z') + range('À', 'ſ') + "ȘșȚțẞ").replaceAll("[^\\p{L}]|Ð", "");

  private static final String GREEK = bothCases("αβγδεζηθικλμνξοπρστυφχψωάέήίόύώϊϋ") + "ςΐΰ";
  private static final String CYRILLIC = range('Ѐ', 'џ') + "Ґґ";
  private static final String HEBREW = range('\u05D0', '\u05EA');

  static Stream<Arguments> everyRomAndSize() {
    return Roms.all().stream()
        .flatMap(rom -> Stream.of(FontSize.values()).map(size -> Arguments.of(rom, size)));
  }

  @ParameterizedTest
  @MethodSource("everyRomAndSize")
  void noTwoLettersOrDigitsOfAScriptLookAlike(Rom rom, FontSize size) {
    // This chip's own capitals have the dots of its small letters, and its ş has a comma.
    String latin = rom.name().equals("us2066-b") ? LATIN.replaceAll("[ÒÓÔÕÖØāș]", "") : LATIN;
    for (String script : List.of(latin, GREEK, CYRILLIC, HEBREW)) {
      Map<Glyph, String> letters = new HashMap<>();
      for (String letter : Characters.split(script + DIGITS + " ")) {
        letters.merge(dots(letter, rom, size), letter, String::concat);
      }
      assertThat(letters.values()).filteredOn(alike -> alike.length() > 1).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("everyRomAndSize")
  void everySignTakesOneCellAndHasDots(Rom rom, FontSize size) {
    String signs = range('!', '~') + range('¡', '¬') + range('®', 'ÿ') + "€←↑→↓ΩµÅ℃℉‰№…≤≥₂";

    for (String sign : Characters.split(signs)) {
      assertThat(dots(sign, rom, size)).as(sign).isNotEqualTo(Glyph.BLANK);
    }
  }

  @ParameterizedTest
  @MethodSource("everyRomAndSize")
  void builtInLettersStandLevelWithTheRomsOwn(Rom rom, FontSize size) {
    for (String letter : Characters.split("ŁłćŻőЖжяΛλ€")) {
      assertThat(litRows(dots(letter, rom, size)).max())
          .as(letter)
          .isEqualTo(litRows(dots("x", rom, size)).max());
    }
  }

  @ParameterizedTest
  @MethodSource("everyRomAndSize")
  void builtInLettersWithTailsAreAsTallAsTheRomsSmallLetters(Rom rom, FontSize size) {
    for (String letter : Characters.split("џŋų")) {
      assertThat(litRows(dots(letter, rom, size)).min())
          .as(letter)
          .isEqualTo(litRows(dots("x", rom, size)).min());
    }
  }

  @Test
  void theBuiltInFontAloneServesARomThatHasNoLetters() {
    Rom empty = new Rom("empty", List.of());
    BitmapFont font = BuiltInFont.beside(empty, FontSize.DOTS_5X8);

    for (String character : Characters.split(range('!', '~') + LATIN + GREEK + CYRILLIC)) {
      assertThat(font.glyph(character.charAt(0), empty, FontSize.DOTS_5X8))
          .hasValue(dots(character, empty, FontSize.DOTS_5X8));
    }
  }

  private static Glyph dots(String character, Rom rom, FontSize size) {
    Optional<List<Symbol>> cells =
        new Typesetter(rom, size, List.of(), Map.of()).symbolsOf(character);
    assertThat(cells.orElse(List.of())).as(character).hasSize(1);
    return rom.dotsOf(cells.orElseThrow().get(0), size);
  }

  private static IntStream litRows(Glyph glyph) {
    return IntStream.range(0, Glyph.MAX_ROWS).filter(y -> glyph.row(y) != 0);
  }

  private static String range(char first, char last) {
    return IntStream.rangeClosed(first, last).mapToObj(Character::toString).collect(joining());
  }

  private static String bothCases(String lowerCase) {
    return lowerCase + lowerCase.toUpperCase(Locale.ROOT);
  }
}
