package lcdc.plan.write;

import java.util.List;
import java.util.Map;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.plan.Slots;
import lcdc.plan.write.ScriptWriter.View;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.Instruction;

/**
 * What one controller must hold at one moment.
 *
 * @param shift how far left the display is shifted
 * @param kept cells that the firmware has filled, and that must be left alone
 * @param fieldCells cells that the firmware may fill from now on
 * @param cursor the cell that the counter must point at, or {@link Contents#NONE}
 */
record TargetState(
    Contents contents,
    int shift,
    CellSet kept,
    CellSet fieldCells,
    int control,
    int cursor,
    Pause pause) {

  /** What happens once a target is reached. */
  enum Pause {
    /** Nothing: it is a step on the way. */
    NONE,
    /** A frame is held. */
    HOLD,
    /** The firmware takes over, and must find the controller at rest. */
    HANDOVER
  }

  static TargetState of(ControllerArea area, View view) {
    Screen screen = view.screen();
    Contents contents = new Contents();
    FontSize font = area.display().font();
    List<Symbol> symbols = area.share(screen.filledCells());
    for (int position = 0; position < area.positions(); position++) {
      contents.set(
          area.indexOf(position, view.shift()),
          Slots.codeOf(symbols.get(position), view.slots(), font));
    }
    for (Map.Entry<Glyph, Integer> slot : view.slots().entrySet()) {
      contents.load(area, slot.getValue(), slot.getKey());
    }
    CellSet kept = cellsOf(area, view.keptFields());
    contents.fill(kept, Contents.NONE);

    int control = Instruction.DisplayControl.NO_CURSOR.code();
    int counter = Contents.NONE;
    Cursor cursor = screen.cursor();
    if (cursor != null && area.positionOf(cursor.row(), cursor.column()) >= 0) {
      control = cursor.control().code();
      counter = area.indexOf(area.positionOf(cursor.row(), cursor.column()), view.shift());
    }
    Pause pause = view.atRest() ? Pause.HANDOVER : Pause.HOLD;
    return new TargetState(
        contents, view.shift(), kept, cellsOf(area, screen.fields()), control, counter, pause);
  }

  /** Some contents to be reached at the end of a stream, with no cursor. */
  static TargetState of(Contents contents) {
    int control = Instruction.DisplayControl.NO_CURSOR.code();
    return new TargetState(
        contents, 0, CellSet.EMPTY, CellSet.EMPTY, control, Contents.NONE, Pause.HANDOVER);
  }

  /** A step on the way to this target. */
  TargetState waypoint(Contents onTheWay) {
    int noCursor = Instruction.DisplayControl.NO_CURSOR.code();
    return new TargetState(
        onTheWay, shift, kept, CellSet.EMPTY, noCursor, Contents.NONE, Pause.NONE);
  }

  /** What is still known once the firmware has had its turn. */
  Contents afterPause() {
    Contents known = new Contents(contents);
    known.fill(fieldCells, Contents.NONE);
    return known;
  }

  private static CellSet cellsOf(ControllerArea area, List<PlacedField> fields) {
    CellSet.Builder cells = new CellSet.Builder();
    for (PlacedField placed : fields) {
      for (int row = 0; row < placed.field().height(); row++) {
        int first = area.positionOf(placed.row() + row, placed.column());
        for (int column = 0; first >= 0 && column < placed.field().width(); column++) {
          cells.add(area.indexOf(first + column, 0));
        }
      }
    }
    return cells.build();
  }
}
