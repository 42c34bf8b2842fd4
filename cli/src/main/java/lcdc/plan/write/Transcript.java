package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Ddram;
import lcdc.font.Symbol;
import lcdc.stream.Op;

/** Takes down what a pen writes, and what that leaves in memory. */
final class Transcript {
  // Long streams are mostly references to these.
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

  Transcript(Contents start) {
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
