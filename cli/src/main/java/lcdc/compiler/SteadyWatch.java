package lcdc.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.emulator.LcdModule;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;

/** Watches, write by write, the cells that show the same dots before and after a change. */
final class SteadyWatch {
  private final LcdModule module;
  private final Map<Integer, Glyph> steadyCells = new HashMap<>();

  /** Tells whether a cell's dots are settled, both before and after. */
  private interface Settled {
    boolean at(int row, int column);
  }

  private SteadyWatch(LcdModule module) {
    this.module = module;
  }

  static SteadyWatch none(LcdModule module) {
    return new SteadyWatch(module);
  }

  /** For the way from what the origin knows to a screen. */
  static SteadyWatch from(LcdModule module, Origin origin, Screen screen, List<PlacedField> kept) {
    Geometry geometry = module.display().geometry();
    FontSize font = module.display().font();
    return of(
        module,
        screen,
        (row, column) -> {
          Memory memory = origin.controllers().get(geometry.controllerOf(row));
          int code = memory.ddram().get(geometry.indexOf(row, column));
          return code != Memory.UNKNOWN
              && (code >= Rom.FIRST_CODE || memory.glyphIn(font.slotOf(code), font) != null)
              && !PlacedField.anyCovers(kept, row, column);
        });
  }

  /** For the way from the frame on the glass to the next. */
  static SteadyWatch between(LcdModule module, Screen frame, Screen next) {
    return of(module, next, (row, column) -> !PlacedField.anyCovers(frame.fields(), row, column));
  }

  private static SteadyWatch of(LcdModule module, Screen next, Settled settled) {
    SteadyWatch watch = new SteadyWatch(module);
    Display display = module.display();
    Grid<Glyph> now = module.glass().glyphs();
    Grid<Symbol> cells = next.filledCells();
    for (int row = 0; row < now.rows(); row++) {
      for (int column = 0; column < now.columns(); column++) {
        Symbol symbol = cells.at(row, column);
        boolean drawnByFirmware =
            symbol instanceof Symbol.Code code && code.value() < Rom.FIRST_CODE;
        Glyph dots = display.rom().dotsOf(symbol, display.font());
        if (!drawnByFirmware && dots.equals(now.at(row, column)) && settled.at(row, column)) {
          watch.steadyCells.put(row * now.columns() + column, dots);
        }
      }
    }
    return watch;
  }

  boolean isUnchanged() {
    int columns = module.display().geometry().columns();
    for (Map.Entry<Integer, Glyph> cell : steadyCells.entrySet()) {
      if (!module
          .dotsAt(cell.getKey() / columns, cell.getKey() % columns)
          .equals(cell.getValue())) {
        return false;
      }
    }
    return true;
  }
}
