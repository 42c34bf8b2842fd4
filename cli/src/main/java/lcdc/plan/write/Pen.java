package lcdc.plan.write;

import java.util.List;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Ddram;
import lcdc.stream.Instruction;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a move by the rules of safe use, and adds up its price. The search prices moves and
 * the winner is written out by this same code, so the two cannot disagree.
 */
final class Pen {
  private static final int NO_CURSOR = Instruction.DisplayControl.NO_CURSOR.code();
  private static final int CLEAR = new Instruction.Clear().code();
  private static final int HOME = new Instruction.Home().code();
  private static final int CURSOR_LEFT = new Instruction.ShiftCursor(false).code();
  private static final int CURSOR_RIGHT = new Instruction.ShiftCursor(true).code();
  private static final int DISPLAY_LEFT = new Instruction.ShiftDisplay(false).code();
  private static final int DISPLAY_RIGHT = new Instruction.ShiftDisplay(true).code();

  private final Section section;
  private final Prices prices;
  private final Ddram ddram;
  private final @Nullable Transcript transcript;

  private long spent;
  private int counter;
  private int entryMode;
  private int control;
  private int shift;
  private int ddramWrites;
  private boolean afterData;
  private boolean inRun;

  Pen(Section section, @Nullable Transcript transcript) {
    this.section = section;
    this.prices = section.prices();
    this.ddram = section.ddram();
    this.transcript = transcript;
  }

  /** Carries out a move, and gives its price. */
  long perform(Situation from, Demand demand, Move move) {
    start(from, demand);
    List<Run> runs = move.runs();
    if (demand.target().control() == NO_CURSOR || loadsGlyphs(runs)) {
      setControl(NO_CURSOR);
    }
    for (int i = 0; i < move.runsBeforeOpening(); i++) {
      write(runs.get(i), demand, move);
    }
    open(move.opening());
    for (int i = move.runsBeforeOpening(); i < runs.size(); i++) {
      Run run = runs.get(i);
      // Beside another instruction, showing the cursor costs no further change of RS.
      if (i == runs.size() - 1
          && !run.inCgram()
          && run.exit(move.increment()) == demand.counter()) {
        moveTo(run.entry(move.increment()));
        setControl(demand.target().control());
      }
      write(run, demand, move);
    }
    finish(demand);
    return spent;
  }

  /** Where the last move has left the controller, once the pause after it is over. */
  Situation situation(Demand demand, Move move) {
    boolean handedOver = demand.target().pause() == Target.Pause.HANDOVER;
    return new Situation(
        move.ready().and(demand.lasting()),
        handedOver ? Contents.NONE : counter,
        entryMode,
        control,
        afterData);
  }

  private void start(Situation from, Demand demand) {
    spent = 0;
    counter = from.counter();
    entryMode = from.entryMode();
    control = from.control();
    shift = demand.fromShift();
    ddramWrites = 0;
    afterData = from.afterData();
    inRun = false;
  }

  private static boolean loadsGlyphs(List<Run> runs) {
    for (int i = 0; i < runs.size(); i++) {
      if (runs.get(i).inCgram()) {
        return true;
      }
    }
    return false;
  }

  private void open(Move.Opening opening) {
    if (opening == Move.Opening.NONE) {
      return;
    }
    if (opening == Move.Opening.HOME && !counterInDdram()) {
      moveTo(0);
    }
    command(opening == Move.Opening.CLEAR ? CLEAR : HOME, prices.clear());
    if (opening == Move.Opening.CLEAR && transcript != null) {
      transcript.cleared(ddram);
    }
    shift = 0;
    counter = section.counterAfterClear();
    entryMode = entryMode == Situation.AT_REST ? entryMode : Contents.NONE;
  }

  private void write(Run run, Demand demand, Move move) {
    moveTo(run.entry(move.increment()));
    if (run.inCgram()) {
      data(run.length(), false, demand, move);
    } else {
      int end = ddramWrites + run.length();
      int autoFrom = Math.min(end, Math.max(ddramWrites, move.autoFrom()));
      int autoTo = Math.min(end, Math.max(autoFrom, move.autoTo()));
      data(autoFrom - ddramWrites, false, demand, move);
      data(autoTo - autoFrom, true, demand, move);
      data(end - autoTo, false, demand, move);
      ddramWrites = end;
    }
    if (!isSafeStep(counter + (move.increment() ? -1 : 1), counter)) {
      counter = Contents.NONE;
    }
  }

  private void data(int count, boolean autoShift, Demand demand, Move move) {
    if (count == 0) {
      return;
    }
    setEntryMode(Situation.entryMode(move.increment(), autoShift));
    spent +=
        count * prices.data() + (inRun ? 0 : afterData ? prices.resumeData() : prices.toData());
    afterData = true;
    inRun = true;
    int step = move.increment() ? 1 : -1;
    for (int i = 0; transcript != null && i < count; i++) {
      transcript.data(counter + i * step, demand.values());
    }
    counter += count * step;
    shift += autoShift ? count * step : 0;
  }

  private void finish(Demand demand) {
    int left = Math.floorMod(demand.target().shift() - shift, ddram.lineLength());
    int distance = Math.min(left, ddram.lineLength() - left);
    for (int i = 0; i < distance; i++) {
      command(distance == left ? DISPLAY_LEFT : DISPLAY_RIGHT, prices.address());
    }
    if (demand.entryMode() != Contents.NONE) {
      setEntryMode(demand.entryMode());
    } else if (entryMode == Contents.NONE) {
      setEntryMode(Situation.AT_REST);
    }
    if (demand.counter() != Contents.NONE) {
      moveTo(demand.counter());
    }
    setControl(demand.target().control());
  }

  private void moveTo(int cell) {
    if (cell == counter) {
      return;
    }
    if (cell >= CellSet.CGRAM) {
      command(new Instruction.SetCgramAddress(cell - CellSet.CGRAM).code(), prices.instruction());
    } else if (counterInDdram() && Math.abs(cell - counter) == 1 && isSafeStep(counter, cell)) {
      command(cell > counter ? CURSOR_RIGHT : CURSOR_LEFT, prices.address());
    } else {
      command(new Instruction.SetDdramAddress(ddram.addressOf(cell)).code(), prices.address());
    }
    counter = cell;
  }

  /** Whether the data sheets promise that the counter goes from a cell to its neighbour. */
  private boolean isSafeStep(int from, int to) {
    if (from >= CellSet.CGRAM) {
      return to >= CellSet.CGRAM && to < CellSet.LIMIT;
    }
    boolean changesLine = Math.max(from, to) == ddram.lineLength();
    return to >= 0
        && to < ddram.size()
        && (!changesLine || (to > from && section.has(Capability.CARRIES_ACROSS_LINES)));
  }

  private boolean counterInDdram() {
    return counter != Contents.NONE && counter < CellSet.CGRAM;
  }

  private void setEntryMode(int code) {
    if (entryMode != code) {
      command(code, prices.instruction());
      entryMode = code;
    }
  }

  private void setControl(int code) {
    if (control != code) {
      command(code, prices.instruction());
      control = code;
    }
  }

  private void command(int code, long price) {
    spent += price + (afterData ? prices.toCommand() : 0);
    afterData = false;
    inRun = false;
    if (transcript != null) {
      transcript.command(code);
    }
  }
}
