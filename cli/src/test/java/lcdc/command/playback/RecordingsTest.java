package lcdc.command.playback;

import static lcdc.emulator.Bench.rows;
import static lcdc.emulator.FaultKind.ADDRESS_SETUP;
import static lcdc.emulator.FaultKind.BUSY_IF_SLOW;
import static lcdc.emulator.FaultKind.EARLY_START;
import static lcdc.emulator.FaultKind.HOME_FROM_CGRAM;
import static lcdc.emulator.FaultKind.NO_SUCH_ADDRESS;
import static lcdc.emulator.FaultKind.STRAY_PULSE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lcdc.capture.GlassHistory;
import lcdc.capture.Replay;
import lcdc.capture.SourceOptions;
import lcdc.command.Cli;
import lcdc.emulator.Bench;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real displays, recorded by the sigrok project. They all worked. */
class RecordingsTest {
  private static final Pattern ENABLE = Pattern.compile("(?i)wire 1 (\\S) en? ");

  @Test
  void resetInitHello() throws IOException {
    Glass glass = endOf("reset-init-hello", ADDRESS_SETUP, NO_SUCH_ADDRESS);
    assertThat(rows(glass)).containsExactly("Hello LCD", "00unter 0x0");
  }

  @Test
  void blink() throws IOException {
    Glass glass = endOf("blink", STRAY_PULSE, BUSY_IF_SLOW);
    assertThat(rows(glass)).containsExactly("hello, world!", "");
    assertThat(glass.cursors()).containsExactly(new Glass.ShownCursor(0, 13, false, true));
  }

  @Test
  void shiftCursor() throws IOException {
    Glass glass = endOf("shiftcursor", EARLY_START, STRAY_PULSE, BUSY_IF_SLOW);
    assertThat(rows(glass)).containsExactly("Hello, World?", "");
  }

  @Test
  void scroll() throws IOException {
    assertThat(rows(endOf("scroll", STRAY_PULSE, BUSY_IF_SLOW))).containsExactly("d!", "");
  }

  @Test
  void customCharacter() throws IOException {
    Glass glass = endOf("customcharacter", STRAY_PULSE, BUSY_IF_SLOW, HOME_FROM_CGRAM);
    assertThat(rows(glass)).containsExactly("I \0 Arduino! \1", "    \3");
    assertThat(glass.glyphs().at(0, 2)).isEqualTo(Glyph.of(0, 0x0A, 0x1F, 0x1F, 0x1F, 0x0E, 4, 0));
  }

  /** Up to the pulse given, the reset that follows makes up for a missed one. */
  @ParameterizedTest
  @CsvSource({"reset-init-hello, 3", "blink, 15", "shiftcursor, 15"})
  void anyMissedPulseIsNoticed(String name, int harmless) throws IOException {
    String capture = Files.readString(Needs.shared("captures/" + name + ".vcd"));
    String enable = ENABLE.matcher(capture).results().findFirst().orElseThrow().group(1);
    List<MatchResult> rises =
        Pattern.compile(" 1" + enable, Pattern.LITERAL)
            .matcher(capture)
            .region(capture.indexOf('\n', capture.indexOf("\n#0 ") + 1), capture.length())
            .results()
            .toList();
    assertThat(rises.subList(harmless, rises.size()))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            rise -> {
              String missed = capture.substring(0, rise.start()) + capture.substring(rise.end());
              assertThat(Decoded.vcd(missed).err()).contains("a half-byte was lost");
            });
  }

  private static Glass endOf(String name, FaultKind... warnings) throws IOException {
    Path file = Needs.shared("captures/" + name + ".vcd");
    Cli.in(file.getParent()).run("decode", name + ".vcd").succeeded();
    try (InputStream in = Files.newInputStream(file)) {
      SourceOptions options = new SourceOptions(Bench.display("16x2"), true, false, null);
      Replay replay = Replay.open(name, in, options);
      Glass glass = GlassHistory.lastGlass(replay);
      assertThat(replay.faults()).map(Fault::kind).containsOnly(warnings);
      return glass;
    }
  }
}
