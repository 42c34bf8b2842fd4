package lcdc.emulator;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.ExtraInstruction;
import lcdc.display.ExtraInstruction.BitPattern;
import lcdc.display.ExtraInstruction.Register;
import lcdc.display.ExtraInstruction.Sequel;
import lcdc.display.Geometry.Ddram;
import lcdc.display.When;
import lcdc.display.When.Line;
import org.jspecify.annotations.Nullable;

/**
 * What a controller has beyond an HD44780, run from its profile. It sees each byte first, and keeps
 * those that are not for the ordinary instruction set.
 */
final class ExtraRegisters {
  /** What {@link #instruction} gives for a byte that has no ordinary effect. */
  static final int TAKEN = -1;

  private final ControllerProfile profile;
  private final List<Line<ExtraInstruction>> instructions;

  /** The display's facts and the registers, as conditions test them. */
  private final Map<String, String> facts;

  /** The instruction that the coming bytes belong to. */
  private @Nullable ExtraInstruction pending;

  private @Nullable ExtraInstruction last;
  private @Nullable BitPattern lastBits;
  private boolean lastWasSequel;

  ExtraRegisters(Display display) {
    profile = display.controller();
    instructions = profile.extras().instructions();
    facts = display.facts();
  }

  /** Takes an instruction byte, and gives the bits that keep their usual meaning. */
  int instruction(int code) {
    if (pending != null && pending.sequel() == Sequel.INSTRUCTION) {
      takeSequel(pending, code);
      return TAKEN;
    }
    ExtraInstruction extra = find(code);
    last = extra;
    if (pending != null && pending.sequel() == Sequel.DATA) {
      pending = null;
    }
    if (extra == null) {
      return code;
    }
    lastWasSequel = false;
    int usedBits = store(extra.bits(), code);
    pending = extra.sequel() == Sequel.NONE ? pending : extra;
    return extra.replaces() ? TAKEN : code & ~usedBits;
  }

  /** Takes a data byte if it is for neither DDRAM nor CGRAM. */
  boolean takesData(int value) {
    last = null;
    if (pending == null) {
      return false;
    }
    takeSequel(pending, value);
    return true;
  }

  /** An ordinary instruction has pointed the counter at DDRAM or CGRAM. */
  void addressIsSet() {
    pending = null;
  }

  /** The N bit of the function set, on which the shape of memory depends. */
  void setTwoLines(boolean twoLines) {
    facts.put("N", twoLines ? "1" : "0");
  }

  /** The shape of DDRAM in the present mode. Where a pin has a say too, it is the wired one. */
  Ddram shape(Ddram wired) {
    List<Ddram> shapes = When.select(profile.memories(), facts);
    for (Ddram shape : shapes) {
      if (shape.lines() == wired.lines()) {
        return wired;
      }
    }
    return shapes.isEmpty() ? wired : shapes.get(0);
  }

  /** Whether every byte that a planned stream may hold has its usual meaning now. */
  boolean leavesUsualMeanings() {
    for (int code = 1; code <= 0xFF && !instructions.isEmpty(); code++) {
      // A planned stream has no function set, and no shift with either of its two spare bits set.
      boolean isPlanned = code < 0x10 || code >= 0x40 || (code & 0xF3) == 0x10;
      if (isPlanned && find(code) != null) {
        return false;
      }
    }
    return pending == null;
  }

  /** What the profile finds wrong with the present state. */
  List<String> faults() {
    return When.select(profile.extras().faults(), facts);
  }

  /** What the last byte meant beyond the ordinary, if anything. */
  Controller.@Nullable ExtraMeaning lastMeaning() {
    if (last == null) {
      return null;
    }
    StringJoiner values = new StringJoiner(" ", " (", ")").setEmptyValue("");
    for (Register register : lastBits == null ? List.<Register>of() : lastBits.registers()) {
      values.add(register.name() + "=" + facts.get(register.name()));
    }
    String words = (lastWasSequel ? "value for " : "") + last.meaning() + values;
    return new Controller.ExtraMeaning(words, last.replaces());
  }

  private @Nullable ExtraInstruction find(int code) {
    for (int i = 0; i < instructions.size(); i++) {
      Line<ExtraInstruction> line = instructions.get(i);
      if (line.value().bits().matches(code) && line.when().holds(facts)) {
        return line.value();
      }
    }
    return null;
  }

  private void takeSequel(ExtraInstruction extra, int value) {
    last = extra;
    lastWasSequel = true;
    lastBits = null;
    if (extra.argument() != null) {
      store(extra.argument(), value);
      pending = null;
    }
  }

  /** Sets the registers that a byte names, and gives the mask of their bits. */
  private int store(BitPattern bits, int code) {
    lastBits = bits;
    int mask = 0;
    for (Register register : bits.registers()) {
      facts.put(register.name(), Integer.toString(register.valueIn(code)));
      mask |= register.mask();
    }
    return mask;
  }
}
