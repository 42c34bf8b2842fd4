package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Geometry.Ddram;
import lcdc.font.Symbol;
import lcdc.plan.write.Move.CellRun;
import lcdc.plan.write.SearchState.LastWrite;
import lcdc.stream.Instruction;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/**
 * Turns a move into instructions, by the rules of safe use, and adds up their price. The search
 * uses it without a log to price moves, and the winner is encoded again with one, so price and
 * bytes cannot disagree.
 */
final class MoveEncoder {
  private static final int NO_CURSOR = Instruction.DisplayControl.NO_CURSOR.code();
  private static final int CLEAR = new Instruction.Clear().code();
  private static final int HOME = new Instruction.Home().code();
  private static final int CURSOR_LEFT = new Instruction.ShiftCursor(false).code();
  private static final int CURSOR_RIGHT = new Instruction.ShiftCursor(true).code();
  private static final int DISPLAY_LEFT = new Instruction.ShiftDisplay(false).code();
  private static final int DISPLAY_RIGHT = new Instruction.ShiftDisplay(true).code();

  private final ControllerArea area;
  private final Prices prices;
  private final Ddram ddram;
  private final @Nullable WriteLog log;

  private long spent;
  private int counter;
  private int entryMode;
  private int control;
  private int shift;
  private int ddramWrites;
  private LastWrite last = LastWrite.INSTRUCTION;

  MoveEncoder(ControllerArea area, @Nullable WriteLog log) {
    this.area = area;
    this.prices = area.prices();
    this.ddram = area.ddram();
    this.log = log;
  }

  /** Carries out a move, and gives its price. */
  long perform(SearchState from, Requirement requirement, Move move) {
    start(from);
    List<CellRun> runs = move.runs();
    if (requirement.target().control() == NO_CURSOR || loadsGlyphs(runs)) {
      setControl(NO_CURSOR);
    }
    for (int i = 0; i < move.runsBeforeSlow(); i++) {
      write(runs.get(i), requirement, move);
    }
    clearOrHome(move.slow());
    for (int i = move.runsBeforeSlow(); i < runs.size(); i++) {
      CellRun run = runs.get(i);
      // The cursor is switched on next to the last address, which saves a change of RS.
      if (i == runs.size() - 1
          && !run.inCgram()
          && run.exit(move.increment()) == requirement.counter()) {
        moveTo(run.entry(move.increment()));
        setControl(requirement.target().control());
      }
      write(run, requirement, move);
    }
    if (move.partial()) {
      turn(move.turn());
    } else {
      finish(requirement);
    }
    return spent;
  }

  /** Where the last move has left the controller, once the pause after it is over. */
  SearchState state(Requirement requirement, Move move) {
    int reached = area.turned(shift, 0);
    if (move.partial()) {
      return new SearchState(move.ready(), counter, entryMode, control, reached, last);
    }
    boolean handedOver = requirement.target().pause() == TargetState.Pause.HANDOVER;
    return new SearchState(
        move.ready().and(requirement.lasting()),
        handedOver ? Contents.NONE : counter,
        entryMode,
        control,
        reached,
        last == LastWrite.DATA ? LastWrite.DATA_BEFORE_PAUSE : last);
  }

  private void start(SearchState from) {
    spent = 0;
    counter = from.counter();
    entryMode = from.entryMode();
    control = from.control();
    shift = from.shift();
    ddramWrites = 0;
    last = from.last();
  }

  private static boolean loadsGlyphs(List<CellRun> runs) {
    for (int i = 0; i < runs.size(); i++) {
      if (runs.get(i).inCgram()) {
        return true;
      }
    }
    return false;
  }

  private void clearOrHome(Move.SlowInstruction slow) {
    if (slow == Move.SlowInstruction.NONE) {
      return;
    }
    if (slow == Move.SlowInstruction.HOME && !counterInDdram()) {
      moveTo(0);
    }
    command(slow == Move.SlowInstruction.CLEAR ? CLEAR : HOME, prices.clear());
    if (slow == Move.SlowInstruction.CLEAR && log != null) {
      log.cleared(ddram);
    }
    shift = 0;
    counter = area.counterAfterClear();
    entryMode = entryMode == SearchState.AT_REST ? entryMode : Contents.NONE;
  }

  private void write(CellRun run, Requirement requirement, Move move) {
    moveTo(run.entry(move.increment()));
    if (run.inCgram()) {
      data(run.length(), false, requirement, move);
    } else {
      int end = ddramWrites + run.length();
      int autoFrom = Math.min(end, Math.max(ddramWrites, move.autoFrom()));
      int autoTo = Math.min(end, Math.max(autoFrom, move.autoTo()));
      data(autoFrom - ddramWrites, false, requirement, move);
      data(autoTo - autoFrom, true, requirement, move);
      data(end - autoTo, false, requirement, move);
      ddramWrites = end;
    }
    if (!area.isSafeStep(counter + (move.increment() ? -1 : 1), counter)) {
      counter = Contents.NONE;
    }
  }

  private void data(int count, boolean autoShift, Requirement requirement, Move move) {
    if (count == 0) {
      return;
    }
    setEntryMode(new Instruction.EntryMode(move.increment(), autoShift).code());
    spent += count * prices.data() + last.surchargeOnData(prices);
    last = LastWrite.DATA;
    int step = move.increment() ? 1 : -1;
    for (int i = 0; log != null && i < count; i++) {
      log.data(counter + i * step, requirement.values());
    }
    counter += count * step;
    shift += autoShift ? count * step : 0;
  }

  private void finish(Requirement requirement) {
    turn(area.shortest(requirement.target().shift() - shift));
    if (requirement.entryMode() != Contents.NONE) {
      setEntryMode(requirement.entryMode());
    } else if (entryMode == Contents.NONE) {
      setEntryMode(SearchState.AT_REST);
    }
    if (requirement.counter() != Contents.NONE) {
      moveTo(requirement.counter());
    }
    setControl(requirement.target().control());
  }

  private void turn(int left) {
    for (int i = Math.abs(left); i > 0; i--) {
      command(left > 0 ? DISPLAY_LEFT : DISPLAY_RIGHT, prices.address());
    }
    shift += left;
  }

  private void moveTo(int cell) {
    if (cell == counter) {
      return;
    }
    if (cell >= CellSet.CGRAM) {
      command(new Instruction.SetCgramAddress(cell - CellSet.CGRAM).code(), prices.instruction());
    } else if (counterInDdram()
        && Math.abs(cell - counter) == 1
        && area.isSafeStep(counter, cell)) {
      command(cell > counter ? CURSOR_RIGHT : CURSOR_LEFT, prices.address());
    } else {
      command(new Instruction.SetDdramAddress(ddram.addressOf(cell)).code(), prices.address());
    }
    counter = cell;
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
    spent += price + (last == LastWrite.INSTRUCTION ? 0 : prices.toCommand());
    last = LastWrite.INSTRUCTION;
    if (log != null) {
      log.command(code);
    }
  }

  /** The instructions of each view, and what they leave in memory. */
  static final class WriteLog {
    // One shared object for each byte keeps long streams small.
    private static final Op[] COMMANDS = new Op[256];
    private static final Op[] DATA = new Op[256];

    static {
      for (int value = 0; value < DATA.length; value++) {
        COMMANDS[value] = new Op.Command(value);
        DATA[value] = new Op.Data(value);
      }
    }

    private final Contents memory;
    private final List<List<Op>> views = new ArrayList<>();
    private final List<Op> ops = new ArrayList<>();

    WriteLog(Contents start) {
      memory = new Contents(start);
    }

    void command(int code) {
      ops.add(COMMANDS[code]);
    }

    /** Writes a cell's value; a cell that is only written through gets a blank. */
    void data(int cell, Contents values) {
      int value = values.get(cell);
      if (value == Contents.NONE) {
        value = cell < CellSet.CGRAM ? Symbol.Code.BLANK.value() : 0;
      }
      ops.add(DATA[value]);
      memory.set(cell, value);
    }

    void cleared(Ddram ddram) {
      memory.fill(CellSet.range(0, ddram.size()), Symbol.Code.BLANK.value());
    }

    void endView() {
      views.add(List.copyOf(ops));
      ops.clear();
    }

    List<List<Op>> views() {
      return views;
    }

    Contents memory() {
      return memory;
    }
  }
}
