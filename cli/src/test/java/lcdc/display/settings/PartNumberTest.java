package lcdc.display.settings;

import static lcdc.display.settings.Given.display;
import static lcdc.display.settings.Given.messages;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.display.ControllerProfile.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartNumberTest {
  @ParameterizedTest
  @CsvSource({
    "WH0802A-YYH-ET,     8x2,  st7066-0b, yellow-green",
    "WH1602B-TMI-ET#,    16x2, st7066-0b, blue",
    "wh1602b-tmi-jt#010, 16x2, a00,       blue",
    "WH1602B2 TMI CTK,   16x2, cyrillic,  blue",
    "WH1602BTMICT,       16x2, cyrillic,  blue",
    "WH2004A–AFH–JT,     20x4, a00,       amber",
    "WH4004A-NYG-JT,     40x4, a00,       unlit",
    "WH2002A-TTI-JT,     20x2, a00,       white-on-black",
    "BC2004A-GPHEH$,     20x4, st7066-0b, grey",
    "bc1602abnhch,       16x2, cyrillic,  blue",
    "BC1604A-YPLJH,      16x4, a00,       yellow-green",
  })
  void aNumberGivesSizeRomAndLook(String number, String size, String rom, String look) {
    assertThat(display("part: " + number))
        .isEqualTo(display("size: " + size, "rom: " + rom, "look: " + look));
  }

  @Test
  void typicalTimingIsTheMakers() {
    assertThat(display("part: WH2004A", "timing: typical").timing())
        .isEqualTo(new Timing(39, 43, 1530));
    assertThat(display("part: BC2004A", "timing: typical").timing())
        .isEqualTo(new Timing(37, 37, 1520));
  }

  @Test
  void whatANumberLeavesOpenIsSaidUntilItIsSettled() {
    assertThat(messages("part: WH1602B"))
        .containsExactly(
            "part: note: WH1602B does not say which ROM it has; taking a00 (set rom: to choose)",
            "part: note: WH1602B does not say how it looks; previews are yellow-green (set look: to choose)");
    assertThat(messages("part: WH1602B", "rom: a02", "look: blue")).isEmpty();
  }

  @Test
  void aFontWithoutATableAsksForARom() {
    assertThat(messages("part: BC1602A-GPHHH"))
        .containsExactly(
            "part: error: BC1602A-GPHHH has font H (Hebrew), of which there is no table; set rom: to a ROM file, or to the nearest built-in ROM");
    assertThat(messages("part: BC1602A-GPHHH", "rom: a00")).isEmpty();
  }

  @Test
  void anotherControllerOrAnUnknownLetterIsAWarning() {
    assertThat(messages("part: BC1602AR-ZPHJH"))
        .containsExactly(
            "part: warning: BC1602AR-ZPHJH has an unknown glass, Z; previews are yellow-green (set look: to choose)",
            "part: warning: BC1602AR-ZPHJH has another controller, the RW1063, and is treated as an HD44780 (set controller: to plain for the fewest assumptions, or to hd44780)");
  }

  @Test
  void aSizeBesideAPartMustAgreeWithIt() {
    assertThat(display("part: WH1601A", "size: 16x1-linear").geometry().name())
        .isEqualTo("16x1-linear");
    assertThat(messages("part: WH1602B-TMI-JT", "size: 20x4"))
        .containsExactly("size: error: the part is 16x2, not 20x4; remove one");
  }

  @Test
  void aMalformedNumberShowsAGoodOne() {
    assertThat(messages("part: WH16"))
        .containsExactly(
            "part: error: \"WH16\" is not a Winstar part number; write it like WH1602B-TMI-ET, or give the size");
  }

  @Test
  void everyLetterInEveryPlaceDecodesOrIsReported() {
    for (String number :
        List.of(
            "WH1602B-?YH-JT",
            "WH1602B-Y?H-JT",
            "BC1602A-?PHJH",
            "BC1602A-G?HJH",
            "BC1602A-GP?JH")) {
      for (char letter = 'A'; letter <= 'Z'; letter++) {
        PartNumber part = PartNumber.parse(number.replace('?', letter), null);
        assertThat(part.doubts()).as(part.number()).hasSize(part.look() == null ? 1 : 0);
      }
    }
  }
}
