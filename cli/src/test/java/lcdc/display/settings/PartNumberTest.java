package lcdc.display.settings;

import static lcdc.display.settings.Given.display;
import static lcdc.display.settings.Given.messages;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Look;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AQM0802A-RN-GBW      | 8x2; controller: st7032; bus: i2c; supply: 3.3V; reserve: 6,7; look: grey
          AE-AQM1602A          | 16x2; controller: st7032; bus: i2c; look: grey
          EA DOGM163W-A        | 16x3; controller: st7036
          dogm081              | 8x1; controller: st7036
          WEH002004A           | 20x4; controller: ws0010
          Grove - LCD RGB Backlight | 16x2; controller: aip31068
          1602A                | 16x2
          2004A V2.0           | 20x4
          NHD-0420H1Z-FL-GBW   | 20x4
          NHD-0220DZW          | 20x2; controller: plain
          RC1602B-YHY-CSX      | 16x2
          REC002004AYPP5N00000 | 20x4; controller: plain; look: white-on-black
          """)
  void aNumberOfAnotherFamilyGivesWhatIsKnownOfIt(String number, String settings) {
    assertThat(display("part: " + number)).isEqualTo(display(("size: " + settings).split("; ")));
  }

  @Test
  void anOledIsDrawnInItsColour() {
    assertThat(display("part: WEH001602ABPP5N00000").look())
        .hasToString("VA, negative, blue backlight");
    assertThat(display("part: NHD-0420CW-AW3").geometry().starts())
        .containsExactly(0x00, 0x20, 0x40, 0x60);
  }

  @Test
  void aModuleHasOnlyTheBusesThatItBringsOut() {
    assertThat(display("part: DOGM162", "bus: i2c").bus()).isInstanceOf(Bus.Expander.class);
    assertThat(display("size: 16x2", "controller: st7036", "bus: i2c").bus())
        .isEqualTo(new Bus.NativeI2c(0x3C, 100));
    assertThat(messages("part: AQM0802", "bus: 4bit"))
        .containsExactly("bus: error: AQM0802 has no 4bit bus; it has only i2c");
    assertThat(messages("part: Grove", "backpack: common"))
        .containsExactly(
            "backpack: error: GROVE takes no backpack; it has only i2c, so remove the backpack");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size: 16x3                        | error: the hd44780 cannot drive a 16x3; set controller: to st7036 or us2066
          part: DOGM204                     | error: DOGM204 has an SSD1803A
          part: DOGS164                     | error: "DOGS164" is no part number of EA that lcdc knows
          part: DOGM162                     | note: the st7036 is started for a supply of 3.3V
          part: AQM0802; contrast: 64       | error: "64" is no contrast; give a number from 0 to 63 (the default is 32)
          part: AQM0802; supply: 12V        | error: unknown supply "12V"; use 3.3V or 5V
          size: 16x2; contrast: 3           | warning: the hd44780 has no instruction for contrast
          part: NHD-C0220BiZ; clock: 400kHz | error: the st7036 cannot be used so: below 4.5 V it takes 300 kHz at most
          part: WEH001602A; rom: a02        | error: the ws0010 cannot be used so: it has no such font table
          part: WEH002004A; rom: ws0010-ft01 | error: the ws0010 cannot be used so: Winstar forbids
          part: NHD-0216K3Z-FL-GBW          | warning: NHD-0216K3Z-FL-GBW is a serial module
          """)
  void whatAControllerCannotDoIsSaid(String settings, String message) {
    assertThat(messages(settings.split("; "))).singleElement().asString().contains(message);
  }

  @Test
  void anUnknownLetterKeepsTheKnownGlass() {
    assertThat(display("part: BC1602A-BQHJH").look()).isEqualTo(Look.named().get("blue"));
    assertThat(messages("part: WH1602B-ZMI-JT"))
        .containsExactly(
            "part: warning: WH1602B-ZMI-JT has an unknown backlight, Z; previews are STN blue, negative, white backlight (set look: to choose)");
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
    assertThat(messages("part: BC1602A-GPHKH"))
        .containsExactly(
            "part: error: BC1602A-GPHKH has font K (Korean), of which there is no table; set rom: to a ROM file, or to the nearest built-in ROM");
    assertThat(messages("part: BC1602A-GPHKH", "rom: a00")).isEmpty();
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
        assertThat(part.doubts()).as(part.number()).hasSizeBetween(part.look() == null ? 1 : 0, 1);
      }
    }
  }
}
