package lcdc.output.listing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.emulator.Numerals;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.stream.Instruction;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/** Instructions, glyph rows and steps in words. Each is worded once, as a capture has millions. */
final class Meanings {
  private static final int CODES = 256;

  private final @Nullable String[] instructions = new String[CODES];
  private final @Nullable String[] dots = new String[CODES];
  private final Map<FontSize, @Nullable String[]> glyphRows = new EnumMap<>(FontSize.class);

  String instruction(int code) {
    String meaning = instructions[code];
    if (meaning == null) {
      meaning = describe(Instruction.decode(code));
      instructions[code] = meaning;
    }
    return meaning;
  }

  String dots(int row) {
    String art = dots[row];
    if (art == null) {
      art = Glyph.of(row).art(0);
      dots[row] = art;
    }
    return art;
  }

  String glyphRow(int address, int value, FontSize font) {
    @Nullable String[] known =
        glyphRows.computeIfAbsent(font, unused -> new String[FontSize.CGRAM_BYTES * CODES]);
    String meaning = known[address * CODES + value];
    if (meaning == null) {
      meaning =
          "data "
              + dots(value)
              + " in glyph "
              + address / font.bytesPerSlot()
              + ", row "
              + address % font.bytesPerSlot()
              + (value >= ' ' && value <= '~' ? " (the code of \"" + (char) value + "\")" : "");
      known[address * CODES + value] = meaning;
    }
    return meaning;
  }

  /** An instruction of which only the upper half was on the bus. */
  String halfInstruction(int code) {
    return Instruction.decode(code) instanceof Instruction.FunctionSet function
        ? "function set: " + busWidth(function) + " (single pulse)"
        : "stray pulse";
  }

  /** The meaning of a step that puts nothing on the bus. */
  static Optional<String> step(Op op, int frameMillis) {
    if (op instanceof Op.Wait wait) {
      return Optional.of("wait " + Numerals.duration(wait.micros() * 1000L));
    } else if (op instanceof Op.FrameTime time) {
      return Optional.of("frame time " + time.millis() + " ms");
    } else if (op instanceof Op.Select select) {
      List<String> choices =
          List.of("the upper controller", "the lower controller", "both controllers");
      return Optional.of("select " + choices.get(select.mask() - 1));
    } else if (op instanceof Op.Mark mark) {
      return Optional.of(
          switch (mark) {
            case HOLD -> "hold the frame for " + frameMillis + " ms";
            case LOOP_START -> "loop start";
            case LOOP_END -> "back to the loop start";
          });
    }
    return Optional.empty();
  }

  private static String describe(Instruction instruction) {
    if (instruction instanceof Instruction.SetDdramAddress set) {
      return "set DDRAM address " + Numerals.hex(set.address());
    } else if (instruction instanceof Instruction.SetCgramAddress set) {
      return "set CGRAM address " + Numerals.hex(set.address());
    } else if (instruction instanceof Instruction.FunctionSet function) {
      String oneLine = function.tallFont() ? "one line, 5x10" : "one line, 5x8";
      return "function set: "
          + busWidth(function)
          + ", "
          + (function.twoLines() ? "two lines, 5x8" : oneLine);
    } else if (instruction instanceof Instruction.ShiftDisplay shift) {
      return "shift display " + (shift.right() ? "right" : "left");
    } else if (instruction instanceof Instruction.ShiftCursor shift) {
      return "shift cursor " + (shift.right() ? "right" : "left");
    } else if (instruction instanceof Instruction.DisplayControl control) {
      return "display "
          + onOrOff(control.on())
          + ", cursor "
          + onOrOff(control.underline())
          + ", blink "
          + onOrOff(control.blink());
    } else if (instruction instanceof Instruction.EntryMode mode) {
      return "entry mode: "
          + (mode.increment() ? "increment" : "decrement")
          + (mode.autoShift() ? ", shift the display" : ", no shift");
    } else if (instruction instanceof Instruction.Home) {
      return "return home";
    }
    return instruction instanceof Instruction.Clear ? "clear display" : "no instruction";
  }

  private static String busWidth(Instruction.FunctionSet function) {
    return function.eightBit() ? "8-bit" : "4-bit";
  }

  private static String onOrOff(boolean on) {
    return on ? "on" : "off";
  }
}
