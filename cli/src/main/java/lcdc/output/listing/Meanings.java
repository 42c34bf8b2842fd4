package lcdc.output.listing;

import java.util.List;
import java.util.Optional;
import lcdc.emulator.Notation;
import lcdc.font.Rom;
import lcdc.stream.Instruction;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/** Instructions, steps and character codes in words. */
final class Meanings {
  private static final int CODES = 256;
  private static final int FIRST_EAST_ASIAN = 0x2E80;

  private final @Nullable String[] instructions = new String[CODES];

  // One code is a voicing mark after a kana, and a degree sign anywhere else.
  private final String[] afterKana = new String[CODES];
  private final String[] elsewhere = new String[CODES];

  Meanings(Rom rom) {
    for (int code = 0; code < CODES; code++) {
      afterKana[code] = "{0x" + Notation.hex(code) + "}";
      elsewhere[code] = afterKana[code];
    }
    for (Rom.Entry entry : rom.entries()) {
      List<Integer> meanings = entry.codePoints();
      if (!meanings.isEmpty() && !Character.isISOControl(meanings.get(0))) {
        afterKana[entry.code()] = spelt(meanings.get(0));
        elsewhere[entry.code()] = spelt(westernIfAny(meanings));
      }
    }
  }

  String instruction(int code) {
    String meaning = instructions[code];
    if (meaning == null) {
      meaning = describe(Instruction.decode(code));
      instructions[code] = meaning;
    }
    return meaning;
  }

  /** An instruction of which only the upper half was on the bus. */
  String halfInstruction(int code) {
    return Instruction.decode(code) instanceof Instruction.FunctionSet function
        ? "function set: " + busWidth(function) + " (single pulse)"
        : "stray pulse";
  }

  /** Codes as a layout would spell them: as characters, or else as numbers in braces. */
  String text(List<Integer> codes) {
    StringBuilder text = new StringBuilder();
    boolean inKana = false;
    for (int code : codes) {
      String character = (inKana ? afterKana : elsewhere)[code];
      text.append(character);
      inKana = character.charAt(0) >= FIRST_EAST_ASIAN;
    }
    return text.toString();
  }

  /** The meaning of a step that puts nothing on the bus. */
  static Optional<String> step(Op op, int frameMillis) {
    if (op instanceof Op.Wait wait) {
      return Optional.of("wait " + Notation.duration(wait.micros() * 1000L));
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

  private static int westernIfAny(List<Integer> meanings) {
    for (int meaning : meanings) {
      if (meaning < FIRST_EAST_ASIAN) {
        return meaning;
      }
    }
    return meanings.get(0);
  }

  private static String spelt(int character) {
    return Character.toString(character).repeat(character == '{' || character == '}' ? 2 : 1);
  }

  private static String describe(Instruction instruction) {
    if (instruction instanceof Instruction.SetDdramAddress set) {
      return "set DDRAM address " + Notation.hex(set.address());
    } else if (instruction instanceof Instruction.SetCgramAddress set) {
      return "set CGRAM address " + Notation.hex(set.address());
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
