package lcdc.display.settings;

import static lcdc.display.settings.Given.display;
import static lcdc.display.settings.Given.messages;
import static lcdc.display.settings.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.util.List;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.font.FontSize;
import lcdc.font.Rom;
import lcdc.font.Roms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplaySettingsTest {
  @ParameterizedTest
  @CsvSource({
    "16x2, 16x2",
    "16X2, 16x2",
    "16 x 2, 16x2",
    "16×2, 16x2",
    "16Х2, 16x2", // typed on a Cyrillic keyboard
    "1602, 16x2",
    "LCD1602, 16x2",
    "2004A, 20x4",
    "0802, 8x2",
    "4004, 40x4",
    "1601, 16x1",
    "16X1 Linear, 16x1-linear"
  })
  void sizesReadAsPeopleTypeThem(String typed, String size) {
    assertThat(display("size: " + typed).geometry().name()).isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource({"TC1602A-01T, 16x2", "QAPASS 2004A, 20x4", "0802B, 8x2"})
  void anUnknownMarkingSuggestsTheSizeInIt(String typed, String size) {
    assertThat(messages("size: " + typed))
        .singleElement(STRING)
        .endsWith("; if it is a " + size + " with an HD44780, give that size");
  }

  @Test
  void aSizeAloneHasEveryDefault() {
    for (Geometry geometry : Geometry.ALL) {
      if (geometry.rows() != 3) {
        assertThat(display("size: " + geometry)).isEqualTo(Displays.of(geometry));
      }
    }
  }

  @Test
  void keywordsReadInAnyCase() {
    Display display =
        display(
            "size: 20x1",
            "rom: A02",
            "bus: 8-Bit",
            "font: 5X10",
            "timing: Typical",
            "reserve: 3, 1 3");
    assertThat(display)
        .isEqualTo(
            Displays.withReservedSlots(
                Displays.withRom(Displays.of(display.geometry()), Roms.builtIn("a02").orElseThrow())
                    .withBus(Bus.Parallel.EIGHT_BIT)
                    .withFont(FontSize.DOTS_5X10)
                    .withTiming(new Timing(39, 43, 1530)),
                List.of(1, 3)));
  }

  @Test
  void everyWrongValueIsReportedInOneRun() {
    assertThat(
            messages(
                "size: 2x16",
                "rom: cyrilic",
                "bus: spi",
                "clock: 1MHz",
                "controller: oled",
                "look: ambre"))
        .containsExactly(
            "size: error: unknown display \"2x16\"; columns come first: did you mean \"16x2\"?",
            "controller: error: unknown controller \"oled\"; use hd44780 (also for the ST7066U, KS0066 and SPLC780), plain (for OLEDs and unknown clones), st7032, st7036, aip31068, ws0010, us2066, or a profile's file",
            "rom: error: unknown ROM \"cyrilic\"; did you mean \"cyrillic\"?",
            "clock: error: unknown I2C clock \"1MHz\"; use 100kHz or 400kHz",
            "bus: error: unknown bus \"spi\"; use 4bit, 8bit or i2c",
            "look: error: unknown look \"ambre\"; did you mean \"amber\"?");
  }

  @Test
  void impossibleCombinationsAreErrors() {
    assertThat(messages("size: 40x4", "backpack: common", "font: 5x10", "reserve: 8"))
        .containsExactly(
            "backpack: error: a 40x4 has two enable lines and an I2C backpack has one; use 4bit or 8bit",
            "font: error: the 5x10 font needs a controller in one-line mode, and a 40x4 is driven as two lines; use 5x8, or one of 8x1, 16x1-linear, 20x1, 40x1",
            "reserve: error: there is no slot \"8\" to reserve; the 5x8 font has slots 0 to 7");
    assertThat(messages("size: 8x1", "font: 5x10", "reserve: 4"))
        .containsExactly(
            "reserve: error: there is no slot \"4\" to reserve; the 5x10 font has slots 0 to 3");
  }

  @Test
  void aListWhereOneValueBelongsIsAnError() {
    Setting list = new Setting.Tokens(List.of(), new Location.WholeFile("rom"));
    assertThat(messages(settings("size: 8x1").with(DisplayKey.ROM, list)))
        .containsExactly("rom: error: ROM takes one value, not several");
  }

  @Test
  void aBackpackAloneImpliesI2c() {
    assertThat(display("size: 16x2", "backpack: MJKDZ", "clock: 400 kHz").bus())
        .isEqualTo(new Bus.Expander(Backpack.ALL.get(1), 400));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 1 2 3", "0,1,2,3", "[P0, P1, P2, P3]"})
  void aPinMapWiresABackpack(String data) {
    String pins = "rs=P6, rw=5, en=4, data=" + data + ", backlight=7, backlight-on=low";
    assertThat(((Bus.Expander) display("size: 16x2", "backpack: " + pins).bus()).backpack())
        .usingRecursiveComparison()
        .ignoringFields("name")
        .isEqualTo(Backpack.ALL.get(1));
  }

  @Test
  void aWrongPinMapSaysAllThatIsWrong() {
    assertThat(messages("size: 16x2", "backpack: rs=0, e=0, d4=8, d5=5, backlite=3"))
        .containsExactly(
            "backpack: error: a backpack has no key \"backlite\"; did you mean \"backlight\"?",
            "backpack: error: rs and e are both on P0; give each its own pin",
            "backpack: error: a backpack has no pin \"8\"; use 0 to 7, or P0 to P7",
            "backpack: error: the backpack has no pin for d6, d7; give each one from 0 to 7");
  }

  @Test
  void timesThatAreNotGivenStaySafe() {
    assertThat(display("size: 16x2", "timing: command=40.5µs, clear=2ms").timing())
        .isEqualTo(new Timing(41, 62, 2000));
  }

  @Test
  void aPlainControllerClearsSlowlyUnlessTheTimeIsGiven() {
    assertThat(display("size: 16x2", "controller: plain").timing())
        .isEqualTo(new Timing(56, 62, 6200));
    assertThat(display("size: 16x2", "controller: plain", "timing: typical").timing())
        .isEqualTo(new Timing(39, 43, 6200));
    assertThat(display("size: 16x2", "controller: plain", "timing: clear=2ms").timing())
        .isEqualTo(new Timing(56, 62, 2000));
  }

  @Test
  void timesMustFitThePlayer() {
    assertThat(messages("size: 16x2", "timing: command=0us, data=66ms, clear=3us"))
        .containsExactly(
            "timing: error: \"0us\" is out of range; use a time from 1us to 65535us",
            "timing: error: \"66ms\" is out of range; use a time from 1us to 65535us",
            "timing: error: Clear cannot be quicker than other instructions; give it at least 56us");
  }

  @Test
  void theCommandLineChangesTheBusEitherWay() {
    DisplaySettings toI2c =
        settings("size: 16x2", "bus: 8bit").overriddenBy(settings("backpack: common"));
    assertThat(display(toI2c).bus()).isEqualTo(Bus.Expander.COMMON);

    DisplaySettings toPins =
        settings("size: 16x2", "bus: i2c", "clock: 400k").overriddenBy(settings("bus: 4bit"));
    assertThat(display(toPins).bus()).isEqualTo(Bus.Parallel.FOUR_BIT);
    assertThat(messages(toPins)).isEmpty();
  }

  @Test
  void aLibraryBringsItsBusAndGivesWayToAnother() {
    Bus backpack = Bus.Expander.COMMON;
    DisplaySettings layout = settings("size: 16x2", "driver: liquidcrystal-i2c");
    assertThat(display(layout).bus()).isEqualTo(backpack);
    assertThat(display(layout.overriddenBy(settings("bus: 8bit"))))
        .isEqualTo(display("size: 16x2", "bus: 8bit"));
    assertThat(display(layout.overriddenBy(settings("driver: none"))))
        .isEqualTo(display("size: 16x2"));

    DisplaySettings onPins = settings("size: 16x2", "bus: 8bit");
    assertThat(display(onPins.overriddenBy(settings("driver: hd44780_I2Cexp"))).bus())
        .isEqualTo(backpack);
    assertThat(display(onPins.overriddenBy(settings("driver: LiquidCrystal"))).bus())
        .isEqualTo(Bus.Parallel.EIGHT_BIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LiquidCrystal     | bus: i2c           | does not drive the PCF8574 of an I2C backpack; change the bus, or set the driver to LiquidCrystal_I2C, hd44780_I2Cexp, or the time
          LiquidCrystal_I2C | bus: 4bit          | does not drive a parallel bus; change the bus, or set the driver to LiquidCrystal, or the time
          hd44780_I2Cexp    | backpack: mcp23017 | does not drive the MCP23017 of an I2C backpack; change the bus, or set the driver to the time
          Adafruit          | bus: 4bit          | unknown driver "Adafruit"; use LiquidCrystal,
          300               | bus: 4bit          | needs a unit
          0us               | bus: 4bit          | out of range
          """)
  void aDriverMustSuitItsBus(String driver, String bus, String message) {
    assertThat(messages("size: 16x2", "driver: " + driver, bus))
        .singleElement(STRING)
        .startsWith("driver: error: ")
        .contains(message);
  }

  @Test
  void anOverridingPartBringsOnlyWhatItsNumberSays() {
    DisplaySettings layout = settings("size: 20x4", "rom: a02", "look: amber");
    assertThat(display(layout.overriddenBy(settings("size: WH1602B-TMI-CT"))))
        .isEqualTo(display("size: 16x2", "rom: cyrillic", "look: blue"));
    assertThat(display(layout.overriddenBy(settings("size: WH1602B"))))
        .isEqualTo(display("size: 16x2", "rom: a02", "look: amber"));
  }

  @Test
  void aRomFileAndARomNameReplaceEachOther() {
    Rom own = new Rom("own", List.of());
    DisplaySettings withFile = settings("size: 16x2").withRom(own);
    assertThat(display(settings("rom: a02").overriddenBy(withFile)).rom()).isSameAs(own);
    assertThat(display(withFile.overriddenBy(settings("rom: a02"))).rom().name()).isEqualTo("a02");
    assertThat(display(withFile.overriddenBy(settings("look: blue"))).rom()).isSameAs(own);
  }
}
