package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.run.Seen;
import lcdc.screen.Screen;
import lcdc.stream.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangePlannerTest {
  /**
   * Such cells may be unable to keep their dots all the way, if the slots are needed for others.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"{ size: 8x1, reserve: [1, 2, 3, 4, 5, 6, 7] }", "{ size: 8x1, font: 5x10 }"})
  void cellsMayChangeBetweenACodeAndAGlyphWithItsDots(String settings) {
    Display display = Displays.of(settings);
    ChangePlanner planner = new ChangePlanner(display);
    LcdModule module = LcdModule.cold(display, 1);
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      List<Symbol> cells = new ArrayList<>();
      for (int column = 0; column < 8; column++) {
        Symbol glyph = new Symbol.Custom(display.rom().glyph('A' + column, display.font()));
        boolean fits = Symbol.glyphsOf(cells).size() < display.freeSlots().size();
        cells.add(fits && random.nextBoolean() ? glyph : new Symbol.Code('A' + column));
      }
      Screen screen = new Screen("s", Grid.ofRow(cells), List.of(), null, null);

      StreamPlayer.play(module, planner.changeTo(screen).stream());

      Seen.assertShows(module.glass(), screen, display, "screen " + i);
    }
  }

  @Test
  void aGlyphThatComesBackIsNotLoadedAgain() {
    Display display = Displays.of("8x1");
    ChangePlanner planner = new ChangePlanner(display);
    List<Screen> screens = new ArrayList<>();
    for (int slot = 0; slot < 8; slot++) {
      Symbol glyph = new Symbol.Custom(Glyph.of(slot + 1, 1, 2, 3, 4, 5, 6, 7));
      screens.add(new Screen("s", Grid.filled(8, 1, glyph), List.of(), null, null));
    }
    screens.forEach(planner::changeTo);

    for (Screen screen : screens) {
      assertThat(planner.changeTo(screen).stream().ops())
          .filteredOn(Op.Data.class::isInstance)
          .hasSize(8);
    }
  }
}
