package lcdc.stream;

/** The meaning of a byte written to the instruction register. */
public sealed interface Instruction {
  int code();

  default Op.Command op() {
    return new Op.Command(code());
  }

  /** Reads a byte as the controller does, which ignores some bits. */
  static Instruction decode(int code) {
    return switch (Integer.highestOneBit(code)) {
      case 0x80 -> new SetDdramAddress(code & 0x7F);
      case 0x40 -> new SetCgramAddress(code & 0x3F);
      case 0x20 -> new FunctionSet(has(code, 16), has(code, 8), has(code, 4));
      case 0x10 -> has(code, 8) ? new ShiftDisplay(has(code, 4)) : new ShiftCursor(has(code, 4));
      case 0x08 -> new DisplayControl(has(code, 4), has(code, 2), has(code, 1));
      case 0x04 -> new EntryMode(has(code, 2), has(code, 1));
      case 0x02 -> new Home();
      case 0x01 -> new Clear();
      default -> new Undefined();
    };
  }

  private static boolean has(int code, int bit) {
    return (code & bit) != 0;
  }

  /** The byte 00, which is no instruction. */
  record Undefined() implements Instruction {
    @Override
    public int code() {
      return 0x00;
    }
  }

  /** Blanks DDRAM, and does what Home does. */
  record Clear() implements Instruction {
    @Override
    public int code() {
      return 0x01;
    }
  }

  /** Sets address 0 and undoes the display shift. */
  record Home() implements Instruction {
    @Override
    public int code() {
      return 0x02;
    }
  }

  /** Which way the counter moves after data, and whether the display follows it. */
  record EntryMode(boolean increment, boolean autoShift) implements Instruction {
    public static final EntryMode AT_REST = new EntryMode(true, false);

    @Override
    public int code() {
      return 0x04 | (increment ? 2 : 0) | (autoShift ? 1 : 0);
    }
  }

  /** Switches the display and the two kinds of cursor. */
  record DisplayControl(boolean on, boolean underline, boolean blink) implements Instruction {
    public static final DisplayControl NO_CURSOR = new DisplayControl(true, false, false);

    @Override
    public int code() {
      return 0x08 | (on ? 4 : 0) | (underline ? 2 : 0) | (blink ? 1 : 0);
    }
  }

  /** Moves the address counter by one. */
  record ShiftCursor(boolean right) implements Instruction {
    @Override
    public int code() {
      return 0x10 | (right ? 4 : 0);
    }
  }

  /** Moves the picture by one cell, and leaves the address counter alone. */
  record ShiftDisplay(boolean right) implements Instruction {
    @Override
    public int code() {
      return 0x18 | (right ? 4 : 0);
    }
  }

  /** The width of the bus, the number of lines and the font. */
  record FunctionSet(boolean eightBit, boolean twoLines, boolean tallFont) implements Instruction {
    @Override
    public int code() {
      return 0x20 | (eightBit ? 16 : 0) | (twoLines ? 8 : 0) | (tallFont ? 4 : 0);
    }
  }

  /** Points the address counter at a row of a glyph. */
  record SetCgramAddress(int address) implements Instruction {
    @Override
    public int code() {
      return 0x40 | address;
    }
  }

  /** Points the address counter at a cell. */
  record SetDdramAddress(int address) implements Instruction {
    @Override
    public int code() {
      return 0x80 | address;
    }
  }
}
