package lcdc.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import org.junit.jupiter.api.Test;

class TextFrameTest {
  private static final Display DISPLAY = Shown.display("8x2", "blue");
  private static final Glyph STROKED_L = Glyph.of(12, 4, 6, 4, 12, 4, 14);
  private static final Glyph BELL = Glyph.of(4, 14, 14, 14, 31, 0, 4);
  private static final TextFrame FRAME =
      new TextFrame(DISPLAY.rom(), Map.of(STROKED_L, "ł", BELL, "bell"));

  @Test
  void showsTheCharactersInAFrameAndTheCursorBelowIt() {
    Shown shown =
        Shown.on(DISPLAY).text(0, 0, "21\u00DFC \\~").text(1, 0, "Set").control(true, true, true);
    assertThat(FRAME.draw(shown.glass()))
        .isEqualTo(
            """
            ┌────────┐
            │21°C ¥→ │
            │Set     │
            └────────┘
            cursor: row 1, column 3, underline and blink
            """);
  }

  @Test
  void theDegreeSignIsAVoicingMarkAfterAKana() {
    assertThat(FRAME.rows(Shown.on(DISPLAY).text(0, 0, "\u00CA\u00DF \u00DF").glass()))
        .startsWith("ﾊﾟ °    ");
  }

  @Test
  void customGlyphsShowAsTheirLetterOrAsABlock() {
    Shown shown =
        Shown.on(DISPLAY)
            .glyph(0, STROKED_L)
            .glyph(1, BELL)
            .glyph(2, Glyph.of(24, 24, 24, 24, 24, 24, 24, 24))
            .glyph(3, Glyph.of(0, 0, 0, 0, 31, 31, 31, 31))
            .text(0, 0, "\0\1\2\3\10");
    assertThat(FRAME.rows(shown.glass())).startsWith("ł▒▍▄ł   ");
  }

  @Test
  void saysWhenTheDisplayIsOff() {
    Glass glass = Shown.on(DISPLAY).text(0, 0, "Hidden").control(false, false, false).glass();
    assertThat(FRAME.draw(glass))
        .doesNotContain("Hidden")
        .endsWith("the display is switched off\n");
  }
}
