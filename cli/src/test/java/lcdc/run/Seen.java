package lcdc.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.font.Rom;
import lcdc.screen.Screen;
import lcdc.stream.BinaryReader;
import lcdc.stream.InstructionStream;

/** What an emulated display shows, in forms that a test can compare. */
public final class Seen {
  private Seen() {}

  /** The rows with a bar between them. A glyph is a star, and other codes stand for themselves. */
  public static String rows(Glass glass) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < glass.codes().rows(); row++) {
      StringBuilder line = new StringBuilder();
      glass
          .codes()
          .row(row)
          .forEach(code -> line.append(code < Rom.FIRST_CODE ? '*' : (char) code.intValue()));
      text.append(row == 0 ? "" : "|").append(line.toString().stripTrailing());
    }
    return text.toString();
  }

  /** The glass during each tick of a binary stream, and then at its end. It has no fault. */
  public static List<Glass> byTick(byte[] binary, Display display, int tickMillis) {
    LcdModule module = LcdModule.cold(display, 1);
    List<Glass> glasses = new ArrayList<>();
    StreamPlayer.play(
        module,
        streamOf(binary),
        1,
        millis -> {
          assertThat(millis % tickMillis).as("the rest of a hold").isZero();
          glasses.addAll(Collections.nCopies(millis / tickMillis, module.glass()));
        });
    assertThat(module.faults()).isEmpty();
    glasses.add(module.glass());
    return glasses;
  }

  public static Glass atEnd(byte[] binary, Display display) {
    List<Glass> glasses = byTick(binary, display, 1);
    return glasses.get(glasses.size() - 1);
  }

  public static InstructionStream streamOf(byte[] binary) {
    BinaryReader reader = BinaryReader.read(binary);
    assertThat(reader.damage()).isEmpty();
    return reader.stream();
  }

  /** Fails unless the glass has a screen's dots and its cursor. */
  public static void assertShows(Glass glass, Screen screen, Display display, String where) {
    assertThat(glass.on()).as(where).isTrue();
    assertThat(glass.glyphs())
        .withFailMessage(() -> where + " shows " + rows(glass) + ", and not " + screen.cells())
        .isEqualTo(screen.cells().map(symbol -> display.rom().dotsOf(symbol, display.font())));
    assertThat(glass.cursors()).as("the cursor of " + where).isEqualTo(cursorsOf(screen.cursor()));
  }

  /** A screen's cursor, as a glass gives it. */
  public static List<Glass.ShownCursor> cursorsOf(Screen.Cursor cursor) {
    return cursor == null
        ? List.of()
        : List.of(
            new Glass.ShownCursor(
                cursor.row(), cursor.column(), cursor.underline(), cursor.blink()));
  }
}
