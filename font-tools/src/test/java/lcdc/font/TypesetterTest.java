package lcdc.font;

import static java.util.stream.Collectors.joining;
import static lcdc.font.BdfFonts.character;
import static lcdc.font.FontSize.DOTS_5X8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lcdc.diagnostic.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
  private static final Symbol ICON = new Symbol.Custom(Glyph.of(1, 2, 3));

  private static Typesetter on(String rom, BitmapFont... fonts) {
    return new Typesetter(Roms.builtIn(rom).orElseThrow(), DOTS_5X8, List.of(fonts), Map.of());
  }

  private static List<Symbol> set(Typesetter typesetter, String text) {
    return Characters.split(text).stream()
        .flatMap(character -> typesetter.symbolsOf(character).orElseThrow().stream())
        .toList();
  }

  private static String codes(List<Symbol> symbols) {
    return symbols.stream()
        .map(cell -> cell instanceof Symbol.Code code ? "%02X".formatted(code.value()) : "glyph")
        .collect(joining(" "));
  }

  @ParameterizedTest(name = "{1} on {0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a00       | 30°C     | 33 30 DF 43
          a02       | 30°C     | 33 30 B0 43
          st7066-0b | 30°C     | 33 30 B2 43
          cyrillic  | 30°C     | 33 30 glyph 43
          a00       | äöü Ä    | E1 EF F5 20 glyph
          a02       | Ä        | C4
          a00       | \\¥→~    | glyph 5C 7E glyph
          cyrillic  | {~}      | glyph glyph glyph
          a00       | Насос    | 48 61 63 6F 63
          a00       | ЗкЬУ     | glyph glyph glyph glyph
          st7066-0b | ГПФёї    | D4 D9 DC 89 8B
          cyrillic  | ΓΠΦëІі   | A1 A8 AA B5 49 69
          a02       | Đό       | D0 F3
          a00       | “a”‘’„   | 22 61 22 27 27 22
          a02       | “a”’     | 12 61 13 27
          a00       | ‐‑–—−    | 2D 2D 2D 2D 2D
          a00       | µμΩΩK•  | E4 E4 F4 F4 4B A5
          a00       | アｱ。ー  | B1 B1 A1 B0
          a00       | ガｶﾞパヴ | B6 DE B6 DE CA DF B3 DE
          a00       | Ａ１￥＼ | 41 31 5C glyph
          a00       | ﬁ        | 66 69
          a00       | █        | FF
          a02       | █▁       | glyph 5F
          """)
  void textBecomesTheRomsCodesWhereItCan(String rom, String text, String expected) {
    assertThat(codes(set(on(rom), text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"è,e\u0300", "й,и\u0306", "ΐ,ι\u0308\u0301", "ά,\u1F71", "♥,♥\uFE0F", "ガ,カ\u3099"})
  void everySpellingOfACharacterGivesTheSameCells(String composed, String other) {
    assertThat(Characters.split(other)).hasSize(1);
    for (String rom : Roms.NAMES) {
      assertThat(on(rom).symbolsOf(other)).isEqualTo(on(rom).symbolsOf(composed));
    }
    assertThat(set(on("a00"), other)).hasSize(composed.equals("ガ") ? 2 : 1);
  }

  @Test
  void spacesOfEveryKindAreBlankAndMarksWithoutDotsTakeNoCell() {
    assertThat(codes(set(on("a00"), "\u00A0\u202F\u2009\u3000"))).isEqualTo("20 20 20 20");
    assertThat(codes(set(on("a00"), "\uFE0Fa\u00ADb\u200Bc\u200D\uFEFF"))).isEqualTo("61 62 63");
  }

  @Test
  void aRomFileNeedNotDrawTheSpaceAndMayCallOmegaTheOhmSign() {
    Rom rom = RomFile.parse(SourceText.of("my.rom", "lcdc-rom 1\ncode 80\nchar U+2126\n#####"));

    assertThat(codes(set(new Typesetter(rom, DOTS_5X8, List.of(), Map.of()), " \u00A0Ω\u2126")))
        .isEqualTo("20 20 80 80");
  }

  @Test
  void anEmojiOfSeveralCodePointsIsOneCharacter() {
    assertThat(Characters.split("a👩‍🚀👍🏽🇵🇱🇩🇪1️⃣"))
        .containsExactly("a", "👩‍🚀", "👍🏽", "🇵🇱", "🇩🇪", "1️⃣");
  }

  @Test
  void theUsersFontsComeAfterTheRomAndBeforeTheBuiltInFont() {
    BitmapFont first =
        BdfFonts.of(
            character('a', "1 1 0 0", "80"),
            character('о', "1 1 0 0", "80"),
            character('ł', "1 1 0 0", "80"));
    BitmapFont second =
        BdfFonts.of(character('ł', "2 1 0 0", "C0"), character('あ', "2 1 0 0", "C0"));

    assertThat(set(on("a00", first, second), "aоłあż"))
        .containsExactly(
            new Symbol.Code('a'),
            new Symbol.Code('o'),
            new Symbol.Custom(Glyph.of(0, 0, 0, 0, 0, 0, 0x10)),
            new Symbol.Custom(Glyph.of(0, 0, 0, 0, 0, 0, 0x18)),
            set(on("a00"), "ż").get(0));
  }

  @Test
  void aFontsGlyphWithTheDotsOfARomCharacterTakesNoSlot() {
    BitmapFont font =
        BdfFonts.of(character('ł', "5 1 0 3", "F8"), character(0xE000, "1 1 0 0", "00"));

    assertThat(codes(set(on("a00", font), "ł\uE000"))).isEqualTo("2D 20");
  }

  @Test
  void aBlankPlaceholderForALetterCountsAsMissing() {
    BitmapFont blanks =
        BdfFonts.of(character('ż', "1 1 0 0", "00"), character('漢', "1 1 0 0", "00"));

    assertThat(set(on("a00", blanks), "ż")).isEqualTo(set(on("a00"), "ż"));
    assertThat(on("a00", blanks).symbolsOf("漢")).isEmpty();
    assertThat(blanks.whyMissing('ż', FontSize.DOTS_5X8)).startsWith("my.bdf has only a blank for");
  }

  @Test
  void aGlyphThatIsTooLargeIsReportedUnlessALaterFontHasOneThatFits() {
    BitmapFont large = BdfFonts.of(character('ł', "6 1 0 0", "FC"));
    BitmapFont small = BdfFonts.of(character('ł', "1 1 0 0", "80"));

    assertThat(on("a00", large).symbolsOf("ł")).isEmpty();
    assertThat(on("a00", large).whyMissing("ł")).startsWith("\"ł\" (U+0142) is 6x1 dots in my.bdf");
    assertThat(on("a00", large, small).symbolsOf("ł")).isPresent();
  }

  @Test
  void anOverrideWinsInEverySpellingAndOnlyForItsOwnCharacter() {
    Typesetter typesetter =
        new Typesetter(
            Roms.standard(),
            DOTS_5X8,
            List.of(),
            Map.of("o", List.of(ICON), "a\u0308", List.of(ICON), "❤\uFE0F", List.of(ICON)));

    assertThat(set(typesetter, "oäa\u0308❤")).containsOnly(ICON).hasSize(4);
    assertThat(codes(set(typesetter, "о"))).as("Cyrillic о").isEqualTo("6F");
  }

  @ParameterizedTest
  @CsvSource({"ż,z", "Ł,L", "ø,o", "ế,e", "а\u0301,а", "ґ,г"})
  void aLetterCanBeHadWithoutItsAccents(String accented, String plain) {
    assertThat(on("a00").withoutAccents(accented)).hasValue(set(on("a00"), plain));
    assertThat(on("a00").withoutAccents(plain)).isEmpty();
  }

  @Test
  void aCrossedOutSignDoesNotTurnIntoItsOpposite() {
    assertThat(on("a00").withoutAccents("≠")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a00|漢|no glyph for \"漢\" (U+6F22) in ROM a00 or in the built-in font; draw it under \"glyphs\", or name a font that has it under \"fonts\"",
        "a02|ガ|no glyph for \"ガ\" (U+30AC) in ROM a02 or in the built-in font; use ROM a00 or hd44780u-a00, draw it",
        "a00|あ|no glyph for \"あ\" (U+3042) in ROM a00 or in the built-in font; write it in katakana",
        "a00|x\u0301|no glyph for \"x\u0301\" (U+0078 U+0301) in",
        "a00|\u0301|no glyph for U+0301 in",
        "a00|`\t`|a display has no tab stops; use spaces",
        "a00|`\u0001`|the control character U+0001 cannot be shown; remove it, or write {0x01}",
      })
  void aCharacterThatNothingShowsIsNamedWithACure(String rom, String character, String message) {
    assertThat(on(rom).symbolsOf(character)).isEmpty();
    assertThat(on(rom).whyMissing(character)).startsWith(message);
  }

  @Test
  void theRomsThatHoldATextAreThoseWithSlotsEnoughForAllOfIt() {
    List<String> russian = Characters.split("Съешь ещё этих мягких булок");

    assertThat(on("a00").romsThatHold(russian, List.of(), 8)).containsExactly("cyrillic");
    assertThat(on("cyrillic").romsThatHold(russian, List.of(), 8)).isEmpty();
    assertThat(on("a00").romsThatHold(russian, List.of(Glyph.of(1)), 0)).isEmpty();
    assertThat(on("a00").romsThatHold(Characters.split("ÀÉÎア"), List.of(), 8))
        .containsExactly("hd44780u-a00");
  }

  @Property(seed = "1", tries = 500)
  void anyTextIsSplitWithoutLossAndEachCharacterIsShownOrExplained(@ForAll String text) {
    Typesetter typesetter = on("a00");
    List<String> characters = Characters.split(text);

    assertThat(String.join("", characters)).isEqualTo(text);
    for (String character : characters.subList(0, Math.min(8, characters.size()))) {
      if (typesetter.symbolsOf(character).isEmpty()) {
        assertThat(typesetter.whyMissing(character)).contains("; ");
      }
    }
  }

  @Test
  void aRunOfMoreThanThirtyMarksIsNotNormalised() {
    String longest = "e" + "\u0301".repeat(30);
    assertThat(Characters.normalize(longest)).startsWith("é");
    assertThat(Characters.normalize(longest + "\u0301")).isEqualTo(longest + "\u0301");
  }
}
