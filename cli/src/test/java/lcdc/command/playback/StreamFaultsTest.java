package lcdc.command.playback;

import static lcdc.command.playback.Decoded.assertSays;
import static lcdc.command.playback.Decoded.stream;
import static lcdc.emulator.Bench.RESET;
import static lcdc.emulator.Bench.text;

import org.junit.jupiter.api.Test;

class StreamFaultsTest {
  private static final String GLYPH = "08 000A1F1F0E040000";

  @Test
  void textAfterAGlyphGoesIntoCgram() {
    assertSays(
        stream("7440" + GLYPH + text("Hi")),
        "a.bin: offset 11: error: at 552 µs, the text \"Hi\" went into CGRAM at 08, where"
            + " it overwrites glyphs and does not show; set a DDRAM address (80 + address)"
            + " before writing text");
  }

  @Test
  void textAfterAllEightGlyphsIsStillOneFault() {
    assertSays(
        stream("7440" + GLYPH.repeat(8) + text("Hi") + "0100"),
        "a.bin: offset 67: error: at 4.024 ms, the text \"Hi{0x00}\" went into CGRAM at 00,"
            + " where it overwrites glyphs and does not show; set a DDRAM address (80 +"
            + " address) before writing text");
  }

  @Test
  void textBeyondAsciiIsQuotedThroughTheRom() {
    assertSays(
        stream("7440" + GLYPH + "06 A870B8B365BF", "--rom", "cyrillic"),
        "a.bin: offset 11: error: at 552 µs, the text \"Пpивeт\" went into CGRAM at 08, where"
            + " it overwrites glyphs and does not show; set a DDRAM address (80 + address)"
            + " before writing text");
  }

  @Test
  void textAfterSevenRowsIsText() {
    assertSays(
        stream("7440 07 00000000000000" + text("Hi")),
        "a.bin: offset 10: error: at 490 µs, the text \"Hi\" went into CGRAM at 07, where"
            + " it overwrites glyphs and does not show; set a DDRAM address (80 + address)"
            + " before writing text");
  }

  @Test
  void fortyInPlaceOfC0IsTextInCgram() {
    assertSays(
        stream("7440" + text("The second row of the display")),
        "a.bin: offset 3: error: at 56 µs, the text \"The second row of th...\" went into"
            + " CGRAM at 00, where it overwrites glyphs and does not show; set a DDRAM address"
            + " (80 + address) before writing text");
  }

  @Test
  void aGlyphSpeltInLettersIsOnlyAWarning() {
    assertSays(
        stream("7440" + text("DNUDDDD@")),
        "a.bin: offset 3: warning: at 56 µs, the text \"DNUDDDD@\" went into CGRAM at 00,"
            + " where it overwrites glyphs and does not show; set a DDRAM address (80 +"
            + " address) before writing text");
  }

  @Test
  void tooShortAWaitAfterPowerOn() {
    assertSays(
        stream(RESET.replace("7650C3", "76983A")),
        "a.bin: offset 3: warning: at 15 ms, the first write comes too soon, if power was"
            + " switched on at time 0; wait over 40 ms after power-on");
  }

  @Test
  void tooShortAWaitInTheReset() {
    assertSays(
        stream(RESET.replace("760410", "")),
        "a.bin: offset 5: warning: at 50.056 ms, the reset's second pulse comes only 56"
            + " µs after the one before; wait over 4.1 ms after the first pulse, and over 100"
            + " µs after the second");
  }

  @Test
  void anAddressThatDoesNotExist() {
    assertSays(
        stream("E8"),
        "a.bin: offset 0: warning: at 0 ns, DDRAM address 68 does not exist (two lines"
            + " have 00-27 and 40-67), and is taken as 00; set an address that exists");
    assertSays(
        stream("D0", "-d", "20x1"),
        "a.bin: offset 0: warning: at 0 ns, DDRAM address 50 does not exist (one line has"
            + " 00-4F), and is taken as 00; set an address that exists");
  }

  @Test
  void aGlyphShownBeforeItWasLoaded() {
    assertSays(
        stream(RESET + "C3 010A"),
        "a.bin: offset 27: warning: at 57.648 ms, glyph 2 shows in row 1, column 3 before"
            + " it was loaded, as random dots; load every row of a glyph before showing it");
    assertSays(
        stream(RESET + "7440 07 00000000000000 80 0100"),
        "a.bin: offset 37: warning: at 58.138 ms, glyph 0 shows in row 0, column 0 before"
            + " the whole of it was loaded, as random dots; load every row of a glyph before"
            + " showing it");
  }

  @Test
  void theDisplayNeverSwitchedOn() {
    assertSays(
        stream(RESET.replace("740C", "7408") + text("Hi")),
        "a.bin: offset 27: error: at 57.654 ms, the display has never been switched on,"
            + " so it shows nothing; send display control 0C");
  }

  @Test
  void theWrongNumberOfLines() {
    assertSays(
        stream(RESET.replace("7428", "7420"), "-d", "16x2"),
        "a.bin: offset 23: warning: at 57.536 ms, the controller is left in one-line"
            + " mode, but size 16x2 needs two lines; correct the N bit (08) of the function set");
    assertSays(
        stream(RESET, "-d", "8x1"),
        "a.bin: offset 23: warning: at 57.536 ms, the controller is left in two-line"
            + " mode, but size 8x1 needs one line; correct the N bit (08) of the function set");
  }

  @Test
  void eightBitModeOnFourLines() {
    assertSays(
        stream(RESET + "7438 0141"),
        "a.bin: offset 28: error: at 57.648 ms, data comes on four lines while the"
            + " controller is in 8-bit mode; reset it with the single pulses 3, 3, 3 and 2",
        "a.bin: offset 28: error: at 57.648 ms, data comes 0 ns after data, while the"
            + " controller is busy for 37 µs, and is lost; wait longer, or poll the busy flag");
  }

  @Test
  void aWrapOfTheCounter() {
    assertSays(
        stream("E7" + text("ab")),
        "a.bin: offset 3: warning: at 118 µs, data relies on the address counter after it"
            + " wrapped from 67 to 00, which not every controller does; set the address first");
    assertSays(
        stream("747F 020000"),
        "a.bin: offset 4: warning: at 118 µs, data relies on the address counter after it"
            + " wrapped from CGRAM 3F to 00, which not every controller does; set the address"
            + " first");
    assertSays(
        stream("80 70 740E"),
        "a.bin: offset 2: warning: at 112 µs, the visible cursor relies on the address"
            + " counter after it wrapped from 00 to 67, which not every controller does; set"
            + " the address first");
  }

  @Test
  void leavingCgramByHomeOrACursorShift() {
    assertSays(
        stream("7440 7402" + text("a")),
        "a.bin: offset 5: warning: at 3.056 ms, data relies on the address counter after"
            + " Home, which is not documented to leave CGRAM; leave CGRAM by setting a DDRAM"
            + " address (80 + address)");
    assertSays(
        stream("7440 71"),
        "a.bin: offset 2: warning: at 56 µs, the cursor is shifted while the counter is"
            + " in CGRAM, which it may or may not leave; set a CGRAM or DDRAM address instead");
  }

  @Test
  void theEntryModeAfterClear() {
    assertSays(
        stream("7404 7401" + text("a")),
        "a.bin: offset 5: warning: at 3.056 ms, data relies on an entry mode from before"
            + " Clear or Home, which may have reset it; set the entry mode again after Clear"
            + " and Home");
  }

  @Test
  void loadingGlyphsWithAutoShiftOrACursor() {
    assertSays(
        stream("7407 7440" + GLYPH),
        "a.bin: offset 5: warning: at 112 µs, CGRAM is written with auto-shift on, which"
            + " may move the display; set entry mode 06 before loading glyphs (8 times)");
    assertSays(
        stream("740E 7440" + GLYPH),
        "a.bin: offset 5: warning: at 112 µs, CGRAM is written with the cursor showing,"
            + " which sends it across the display; hide the cursor (0C) before loading glyphs"
            + " (8 times)");
  }

  @Test
  void changingTheLinesOrTheFontAfterTheReset() {
    assertSays(
        stream(RESET + "7420"),
        "a.bin: offset 25: warning: at 57.592 ms, a function set changes the number of"
            + " lines after the reset, which is not documented; choose the lines and the font"
            + " once, in the reset");
    assertSays(
        stream("7424" + text("a"), "-d", "8x1"),
        "a.bin: offset 0: warning: at 0 ns, a function set changes the font after the"
            + " reset, which is not documented; choose the lines and the font once, in the"
            + " reset");
  }

  @Test
  void theByteThatIsNoInstruction() {
    assertSays(
        stream("7400"),
        "a.bin: offset 0: warning: at 0 ns, 00 is sent, which is no instruction; check"
            + " RS, if it was meant as glyph 0, or leave it out");
  }

  @Test
  void whatAPlainControllerLacks() {
    assertSays(
        stream("72 72", "--controller", "plain"),
        "a.bin: offset 0: warning: at 0 ns, the display is shifted, which a plain"
            + " controller lacks; write the text again instead of shifting it (2 times)");
    assertSays(
        stream("7401" + text("a"), "--controller", "plain"),
        "a.bin: offset 3: warning: at 6.2 ms, data relies on the address counter after"
            + " Clear, which leaves it open on a plain controller; set the address first");
  }

  @Test
  void aSecondControllerThatTheDisplayLacks() {
    assertSays(
        stream("80 7B02", "-d", "20x4"),
        "a.bin: offset 1: error: this selects a second controller, which size 20x4 lacks;"
            + " use --display 40x4");
  }
}
