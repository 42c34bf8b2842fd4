package lcdc.emulator;

import static lcdc.emulator.Bench.RESET;
import static lcdc.emulator.Bench.bytes;
import static lcdc.emulator.Bench.display;
import static lcdc.emulator.Bench.play;
import static lcdc.emulator.Bench.played;
import static lcdc.emulator.Bench.rows;
import static lcdc.emulator.Bench.stream;
import static lcdc.emulator.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.display.Geometry.Ddram;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Roms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstructionsTest {
  private static final String HEART = "08 000A1F1F0E040000";
  private static final Glyph HEART_DOTS = Glyph.of(0, 0x0A, 0x1F, 0x1F, 0x0E, 4, 0, 0);

  @Test
  void powerOnLeavesEightBitsOneLineAndTheDisplayOff() {
    LcdModule module = LcdModule.cold(display("16x2"));
    assertThat(module.controller(0).function().code()).isEqualTo(0x30);
    assertThat(module.glass().on()).isFalse();
    assertThat(module.glass().glyphs().cells()).containsOnly(Glyph.BLANK);
  }

  @Test
  void clearBlanksGoesHomeUndoesTheShiftAndIncrements() {
    LcdModule module = played("16x2", "85" + text("old") + "72 7404 7401" + text("ab"));
    assertThat(rows(module.glass())).containsExactly("ab", "");
    assertThat(module.controller(0).ram().ddram(5)).isEqualTo(0x20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7402", "7403"})
  void homeUndoesTheShiftAndKeepsTheText(String home) {
    assertThat(rows(played("16x2", text("abc") + "72 72" + home + text("X")).glass()))
        .containsExactly("Xbc", "");
  }

  @ParameterizedTest
  @CsvSource({"7406,'     abc'", "7404,'   cba'", "7407,'  abc'", "7405,'      cba'"})
  void theEntryModeMovesTheCounterAndTheDisplay(String mode, String row) {
    assertThat(rows(played("16x2", mode + "85" + text("abc")).glass())).containsExactly(row, "");
  }

  @Test
  void aDisplayThatIsOffKeepsItsMemory() {
    LcdModule module = played("16x2", text("Hi") + "7408");
    assertThat(rows(module.glass())).containsExactly("", "");
    assertThat(rows(play(module, "740C").glass())).containsExactly("Hi", "");
  }

  @Test
  void cursorShiftsMoveTheCounterAlone() {
    assertThat(rows(played("16x2", text("abc") + "70 70" + text("X") + "71" + text("Y")).glass()))
        .containsExactly("aXcY", "");
  }

  @Test
  void aShiftTurnsBothLinesAsRingsOfFortyAndLeavesTheCounter() {
    LcdModule module = played("16x2", "A7" + text("ab") + "E7" + text("c") + "80 73" + text("d"));
    assertThat(rows(module.glass())).containsExactly("ad", "cb");
    assertThat(rows(play(module, "73".repeat(40)).glass())).containsExactly("ad", "cb");
  }

  @Test
  void oneLineIsARingOfEighty() {
    LcdModule module = played("8x1", "CF" + text("z") + "80" + text("a") + "73");
    assertThat(rows(module.glass())).containsExactly("za");
    assertThat(rows(play(module, "72".repeat(40)).glass())).containsExactly("");
  }

  @Test
  void theCursorLightsTheLastRowAndMovesWithTheDisplay() {
    Glass glass = played("20x4", "740E 95 73").glass();
    assertThat(glass.cursors()).containsExactly(new Glass.ShownCursor(2, 2, true, false));
    assertThat(glass.dots(true).at(2, 2)).isEqualTo(Glyph.of(0, 0, 0, 0, 0, 0, 0, 0x1F));
  }

  @Test
  void theBlinkTakesTurnsWithTheCharacter() {
    Glass glass = played("16x2", text("A") + "80 740D").glass();
    assertThat(glass.blinks()).isTrue();
    assertThat(glass.dots(true).at(0, 0)).isEqualTo(Glyph.full(FontSize.DOTS_5X8));
    assertThat(glass.dots(false).at(0, 0)).isEqualTo(Roms.standard().glyph('A', FontSize.DOTS_5X8));
  }

  @Test
  void aGlyphHasTwoCodesAndChangesInPlace() {
    LcdModule module = played("16x2", "80 02 010" + "9 7448" + HEART);
    assertThat(module.glass().glyphs().row(0).subList(0, 2)).containsOnly(HEART_DOTS);
    assertThat(play(module, "7448 01 F1").glass().glyphs().at(0, 1).row(0)).isEqualTo(0x11);
    assertThat(module.faults()).isEmpty();
  }

  @Test
  void tallGlyphsTakeSixteenBytesShowElevenRowsAndIgnoreBitZeroOfTheCode() {
    Display tall = display("8x1").withFont(FontSize.DOTS_5X10);
    LcdModule module =
        play(LcdModule.ready(tall), "7450 0C 0102030405060708090A0B0C 80 03 02030A 740E");
    assertThat(module.glass().glyphs().row(0).subList(0, 3))
        .containsOnly(Glyph.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
    assertThat(module.glass().dots(false).at(0, 3).row(10)).isEqualTo(0x1F);
  }

  @Test
  void oneLineModeLeavesTheSecondRowDark() {
    LcdModule module = LcdModule.cold(display("16x2"));
    play(module, RESET.replace("7428", "7420") + text("a") + "C0" + text("b"));
    assertThat(rows(module.glass())).containsExactly("a", "");
  }

  @Test
  void eachHalfOfA40x4HasItsOwnGlyphs() {
    LcdModule module = played("40x4", "7B03 80 0100 7B02 7440" + HEART);
    assertThat(module.glass().glyphs().at(0, 0)).isEqualTo(Glyph.BLANK);
    assertThat(module.glass().glyphs().at(2, 0)).isEqualTo(HEART_DOTS);
  }

  @Test
  void shrunkenLinesCarryAndTurnAsFullOnesDo() {
    Geometry small = new Geometry("2x2", 2, 2, 1, new Ddram(2, 3), List.of(0x00, 0x40));
    LcdModule module = play(LcdModule.ready(Displays.of(small)), "80" + text("abcdef") + "73");
    assertThat(rows(module.glass())).containsExactly("ca", "fd");
    assertThat(module.faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "8x1,00",
    "16x1-linear,00",
    "20x1,00",
    "40x1,00",
    "8x2,00 40",
    "12x2,00 40",
    "16x2,00 40",
    "20x2,00 40",
    "24x2,00 40",
    "40x2,00 40",
    "16x4,00 40 10 50",
    "20x4,00 40 14 54"
  })
  void eachRowShowsTheAddressesFromItsStart(String size, String starts) {
    LcdModule module = LcdModule.ready(display(size));
    Ddram ddram = module.display().geometry().ddram();
    for (int index = 0; index < ddram.size(); index++) {
      int address = ddram.addressOf(index);
      play(module, Numerals.hex(0x80 + address) + "01" + Numerals.hex(0x80 + address));
    }
    Grid<Integer> codes = module.glass().codes();
    assertThat(bytes(starts)).hasSize(codes.rows());
    for (int row = 0; row < codes.rows(); row++) {
      int first = 0x80 + bytes(starts)[row];
      assertThat(codes.row(row))
          .isEqualTo(IntStream.range(first, first + codes.columns()).boxed().toList());
    }
  }

  @Test
  void theUsual16x1IsTwoLinesOfEight() {
    assertThat(rows(played("16x1", text("left....x") + "C0" + text("right")).glass()))
        .containsExactly("left....right");
  }

  @Test
  void a40x4IsTwo40x2() {
    LcdModule module = played("40x4", "80 0161 C0 0162 7B02 80 0163 E7 0164");
    assertThat(rows(module.glass())).containsExactly("a", "b", "c", " ".repeat(39) + "d");
  }

  @Test
  void longTextOnA20x4RunsThroughRows0213() {
    String all = "0".repeat(20) + "1".repeat(20) + "2".repeat(20) + "3".repeat(20);
    LcdModule module = played("20x4", text(all));
    assertThat(rows(module.glass())).map(row -> row.charAt(0)).containsExactly('0', '2', '1', '3');
    assertThat(module.faults()).isEmpty();
  }

  @Test
  void garbageFollowsItsSeed() {
    Glass one = LcdModule.atRest(display("20x4"), 1).glass();
    assertThat(LcdModule.atRest(display("20x4"), 1).glass()).isEqualTo(one);
    assertThat(LcdModule.atRest(display("20x4"), 2).glass()).isNotEqualTo(one);
  }

  @Test
  void aLoopIsPlayedForItsLapsAndHeldAtEachFrame() {
    LcdModule module = LcdModule.ready(display("16x2"));
    List<String> frames = new ArrayList<>();
    StreamPlayer.play(
        module,
        stream("82" + text("a") + "772C01 79 78 72 7A"),
        3,
        millis -> frames.add(rows(module.glass()).get(0) + millis));
    assertThat(frames).containsExactly("  a300", " a300", "a300");
    assertThat(module.nanos()).isEqualTo(900_000_000L + (4 * 56 + 62) * 1000);
  }
}
