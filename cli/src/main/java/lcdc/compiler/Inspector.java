package lcdc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Geometry;
import lcdc.emulator.Fault;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.plan.Slots;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.Instruction;
import org.jspecify.annotations.Nullable;

/** Compares an emulated module with what a stream has promised. */
final class Inspector {
  private final CompiledStream.StreamRole role;
  private final LcdModule module;
  private final Geometry geometry;
  private final FontSize font;

  Inspector(CompiledStream.StreamRole role, LcdModule module) {
    this.role = role;
    this.module = module;
    this.geometry = module.display().geometry();
    this.font = module.display().font();
  }

  void require(boolean promiseKept, String otherwise) {
    if (!promiseKept) {
      throw new BadInputException(
          role.location(),
          "the stream for \""
              + role.label()
              + "\" failed its replay in the emulator ("
              + otherwise
              + "), so nothing is written; this is a fault in lcdc, please report it with the layout");
    }
  }

  /** The codes in the cells of some fields. */
  List<Integer> codesIn(List<PlacedField> fields) {
    return fields.isEmpty() ? List.of() : codesIn(fields, module.glass());
  }

  private static List<Integer> codesIn(List<PlacedField> fields, Glass glass) {
    List<Integer> codes = new ArrayList<>();
    for (PlacedField placed : fields) {
      for (int y = 0; y < placed.field().height(); y++) {
        for (int x = 0; x < placed.field().width(); x++) {
          codes.add(glass.codes().at(placed.row() + y, placed.column() + x));
        }
      }
    }
    return codes;
  }

  /** The glass shows the screen, and the kept fields have the codes that they had before. */
  void requireShowing(Screen screen, List<PlacedField> kept, List<Integer> keptCodes) {
    Glass glass = module.glass();
    require(codesIn(kept, glass).equals(keptCodes), "a field is overwritten");
    require(glass.on(), "the display is off");
    Grid<Symbol> cells = screen.filledCells();
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        Symbol wanted = cells.at(row, column);
        boolean right =
            wanted instanceof Symbol.Custom custom
                ? custom.glyph().equals(glass.glyphs().at(row, column))
                : glass.codes().at(row, column) == ((Symbol.Code) wanted).value();
        if (!right && !PlacedField.anyCovers(kept, row, column)) {
          require(false, "row " + row + ", column " + column + " is wrong");
        }
      }
    }
    require(showsOnly(screen.cursor(), glass.cursors()), "the cursor is wrong");
    require(cursorsSwitchedOn() == glass.cursors().size(), "the cursor is on, out of sight");
  }

  private int cursorsSwitchedOn() {
    int count = 0;
    for (int i = 0; i < geometry.controllers(); i++) {
      Instruction.DisplayControl control = module.controller(i).control();
      count += control.underline() || control.blink() ? 1 : 0;
    }
    return count;
  }

  private static boolean showsOnly(@Nullable Cursor cursor, List<Glass.ShownCursor> shown) {
    if (cursor == null || shown.size() != 1) {
      return cursor == null && shown.isEmpty();
    }
    Glass.ShownCursor only = shown.get(0);
    return only.row() == cursor.row()
        && only.column() == cursor.column()
        && only.underline() == cursor.underline()
        && only.blink() == cursor.blink();
  }

  void requireLoaded(Slots slots) {
    for (int i = 0; i < geometry.controllers(); i++) {
      requireLoaded(i, slots.byController().get(i).keySet(), slots);
    }
  }

  void requireFieldsLoaded(Screen screen, Slots slots) {
    for (int i = 0; i < geometry.controllers(); i++) {
      for (PlacedField placed : screen.fieldsOn(geometry, i)) {
        requireLoaded(i, placed.field().glyphs(), slots);
      }
    }
  }

  private void requireLoaded(int controller, Set<Glyph> glyphs, Slots slots) {
    for (Glyph glyph : glyphs) {
      int slot = requireNonNull(slots.byController().get(controller).get(glyph));
      require(glyph.equals(glyphIn(controller, slot)), "a glyph is not in its slot");
    }
  }

  /** What the reserved and the lasting slots hold now, in a fixed order. */
  List<Glyph> untouchableSlots(Slots lasting) {
    List<Glyph> glyphs = new ArrayList<>();
    for (int i = 0; i < geometry.controllers(); i++) {
      for (int slot : module.display().reservedSlots()) {
        glyphs.add(glyphIn(i, slot));
      }
      for (int slot : lasting.byController().get(i).values()) {
        glyphs.add(glyphIn(i, slot));
      }
    }
    return glyphs;
  }

  /** Those slots are as they were, but that a lasting one may have been given its own glyph. */
  void requireUntouched(List<Glyph> before, Slots lasting) {
    Iterator<Glyph> former = before.iterator();
    for (int i = 0; i < geometry.controllers(); i++) {
      for (int slot : module.display().reservedSlots()) {
        require(former.next().equals(glyphIn(i, slot)), "a reserved slot is overwritten");
      }
      for (Map.Entry<Glyph, Integer> slot : lasting.byController().get(i).entrySet()) {
        Glyph now = glyphIn(i, slot.getValue());
        require(former.next().equals(now) || slot.getKey().equals(now), "a lasting glyph is lost");
      }
    }
  }

  void requireAtRest() {
    for (int i = 0; i < geometry.controllers(); i++) {
      require(module.controller(i).isAtRest(), "the controller is not at rest");
    }
  }

  void requireEndAtRest() {
    requireAtRest();
    requireNoFault();
  }

  void requireNoFault() {
    for (Fault fault : module.faults()) {
      require(false, fault.cause());
    }
  }

  private Glyph glyphIn(int controller, int slot) {
    return module.controller(controller).ram().glyph(slot, font);
  }
}
