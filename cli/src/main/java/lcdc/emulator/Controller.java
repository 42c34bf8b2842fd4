package lcdc.emulator;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry.Ddram;
import lcdc.display.StartUp;
import lcdc.display.StartUp.StartUpStep;
import lcdc.display.When;
import lcdc.emulator.FaultLog.Moment;
import lcdc.font.FontSize;
import lcdc.stream.Instruction;
import lcdc.stream.Instruction.DisplayControl;
import lcdc.stream.Instruction.EntryMode;
import lcdc.stream.Instruction.FunctionSet;
import org.jspecify.annotations.Nullable;

/**
 * The memory and the modes of one controller, and what whole bytes do to them. It knows no time.
 */
public final class Controller {
  /**
   * A byte's meaning on a controller that has more than an HD44780's instructions.
   *
   * @param replaces whether it has none of its usual meaning
   */
  public record ExtraMeaning(String words, boolean replaces) {}

  private final Ram ram;
  private final Ddram wiredShape;
  private final ControllerProfile profile;
  private final AddressCounter counter;
  private final CgramText cgramText;
  private final ExtraRegisters extras;
  private final boolean staysEightBit;
  private Ddram shape;
  private FunctionSet function = new FunctionSet(true, false, false);
  private DisplayControl control = new DisplayControl(false, false, false);
  private EntryMode entryMode = EntryMode.AT_REST;
  private boolean entryModeInDoubt;
  private int shift;
  private int dataRegister;
  private boolean dataRegisterIsFresh;
  private boolean wasEverOn;

  /** A controller as power-on leaves it. */
  Controller(Display display) {
    wiredShape = display.geometry().ddram();
    profile = display.controller();
    int cells = 0;
    for (When.Line<Ddram> memory : profile.memories()) {
      cells = Math.max(cells, memory.value().size());
    }
    ram = new Ram(cells);
    counter = new AddressCounter(profile);
    cgramText = new CgramText(display.rom());
    extras = new ExtraRegisters(display);
    staysEightBit =
        display.bus() instanceof Bus.NativeI2c
            || (profile.has(Capability.IGNORES_DATA_LENGTH) && !display.bus().hasFourLines());
    shape = extras.shape(wiredShape);
    for (int code : profile.extras().powerOn()) {
      preset(code);
    }
  }

  public Ram ram() {
    return ram;
  }

  public FunctionSet function() {
    return function;
  }

  public DisplayControl control() {
    return control;
  }

  /** How many cells the picture has moved left, from 0 to less than the length of a line. */
  public int shift() {
    return shift;
  }

  public int address() {
    return counter.address();
  }

  public boolean isInCgram() {
    return counter.inCgram();
  }

  /** What the last byte meant beyond an HD44780's instructions, if anything. */
  public @Nullable ExtraMeaning extraMeaning() {
    return extras.lastMeaning();
  }

  /**
   * Whether the display is on and not shifted, the entry mode is known to be 06, and the ordinary
   * instructions have their usual meaning.
   */
  public boolean isAtRest() {
    return control.on()
        && shift == 0
        && isAtRest(entryMode)
        && !entryModeInDoubt
        && extras.leavesUsualMeanings();
  }

  /** Sets state as an instruction would, but in no time and with no fault. */
  public void preset(Instruction instruction) {
    execute(instruction, new Moment(0, 0), new FaultLog());
  }

  private void preset(int code) {
    Instruction instruction = decode(code);
    if (instruction != null) {
      preset(instruction);
    }
  }

  /** Sets the modes that the start-up of its profile leaves, with the counter known to be 0. */
  void presetStartUp(Display display) {
    for (StartUpStep step : profile.startUp().stepsFor(display)) {
      if (step.action() == StartUp.Action.INSTRUCTION) {
        preset(step.value());
      } else if (step.action() == StartUp.Action.DATA) {
        extras.takesData(step.value());
      }
    }
    counter.set(false, 0);
  }

  /** Lets the extra instructions see a byte first, and gives what they leave of it, if anything. */
  @Nullable Instruction decode(int code) {
    int ordinary = extras.instruction(code);
    if (ordinary == ExtraRegisters.TAKEN) {
      reshape();
      return null;
    }
    return Instruction.decode(ordinary);
  }

  /** What its profile finds wrong with the state that it is in. */
  List<String> setUpFaults() {
    return extras.faults();
  }

  /** From now on it is a fault to rely on the address counter before setting it. */
  public void forgetAddress() {
    counter.forget();
  }

  Ddram shape() {
    return shape;
  }

  public FontSize font() {
    return function.tallFont() && !function.twoLines() ? FontSize.DOTS_5X10 : FontSize.DOTS_5X8;
  }

  boolean wasEverOn() {
    return wasEverOn;
  }

  boolean showsCursor() {
    return control.on() && (control.underline() || control.blink());
  }

  void execute(Instruction instruction, Moment now, FaultLog log) {
    if (instruction instanceof Instruction.SetDdramAddress set) {
      setDdramAddress(set.address(), now, log);
    } else if (instruction instanceof Instruction.SetCgramAddress set) {
      extras.addressIsSet();
      counter.set(true, set.address());
      fetch();
    } else if (instruction instanceof Instruction.ShiftCursor move) {
      shiftCursor(move.right(), now, log);
    } else if (instruction instanceof Instruction.ShiftDisplay move) {
      shiftDisplay(move.right(), now, log);
    } else if (instruction instanceof EntryMode mode) {
      entryMode = mode;
      entryModeInDoubt = false;
    } else if (instruction instanceof DisplayControl switches) {
      control = switches;
      wasEverOn |= switches.on();
    } else if (instruction instanceof FunctionSet set) {
      setFunction(set);
    } else if (instruction instanceof Instruction.Undefined) {
      log.add(now, FaultKind.NO_SUCH_INSTRUCTION, "00 is sent, which is no instruction");
    } else {
      goHome(instruction instanceof Instruction.Clear);
    }
  }

  void write(int value, Moment now, FaultLog log) {
    if (extras.takesData(value)) {
      return;
    }
    if (counter.inCgram()) {
      writeCgram(value, now, log);
    } else {
      relyOnModes("data", now, log);
      ram.setDdram(shape.indexOf(counter.address()), value);
      if (entryMode.autoShift()) {
        shiftDisplay(!entryMode.increment(), now, log);
      }
    }
    counter.move(entryMode.increment(), shape);
    dataRegister = value;
    dataRegisterIsFresh = false;
  }

  /** What a read of data gives: the byte fetched last, or the one written since. */
  int dataRegister() {
    return dataRegister;
  }

  void finishRead(Moment now, FaultLog log) {
    if (!dataRegisterIsFresh) {
      log.add(
          now,
          FaultKind.STALE_READ,
          "data is read with no address set since the last write, so the byte is stale");
    }
    relyOnModes("a read", now, log);
    counter.move(entryMode.increment(), shape);
    fetch();
  }

  /** Nothing more is being written for now. */
  void endRun(FaultLog log) {
    cgramText.endRun(log);
  }

  /** The glass stays as it is for long enough to be seen. */
  void checkCursor(Moment now, FaultLog log) {
    if (showsCursor()) {
      counter.relyOn("the visible cursor", now, log);
    }
  }

  private void writeCgram(int value, Moment now, FaultLog log) {
    // Text that strays here is one fault, whatever else it runs into.
    if (!cgramText.write(counter.address(), value, now)) {
      relyOnModes("data", now, log);
      if (entryMode.autoShift()) {
        log.add(
            now,
            FaultKind.CGRAM_WITH_AUTO_SHIFT,
            "CGRAM is written with auto-shift on, which may move the display");
      }
      if (showsCursor()) {
        log.add(
            now,
            FaultKind.CGRAM_WITH_CURSOR,
            "CGRAM is written with the cursor showing, which sends it across the display");
      }
    }
    ram.setCgram(counter.address(), value);
  }

  private void relyOnModes(String user, Moment now, FaultLog log) {
    counter.relyOn(user, now, log);
    if (entryModeInDoubt) {
      entryModeInDoubt = false;
      String cause = " relies on an entry mode from before Clear or Home, which may have reset it";
      log.add(now, FaultKind.UNKNOWN_ENTRY_MODE, user + cause);
    }
  }

  private void setDdramAddress(int address, Moment now, FaultLog log) {
    extras.addressIsSet();
    counter.set(false, address);
    if (!shape.hasAddress(address)) {
      counter.skipGap(shape);
      String topic = Numerals.hex(address);
      if (!log.repeats(FaultKind.NO_SUCH_ADDRESS, topic)) {
        log.add(now.fault(FaultKind.NO_SUCH_ADDRESS, whyMissing(address)), topic);
      }
    }
    fetch();
  }

  private String whyMissing(int address) {
    List<String> ranges = new ArrayList<>();
    for (int first = 0; first < shape.size(); first += shape.lineLength()) {
      int start = shape.addressOf(first);
      ranges.add(Numerals.hex(start) + "-" + Numerals.hex(start + shape.lineLength() - 1));
    }
    String last = ranges.remove(ranges.size() - 1);
    return "DDRAM address "
        + Numerals.hex(address)
        + " does not exist ("
        + Numerals.lines(shape.lines())
        + (ranges.isEmpty() ? " has " : " have " + String.join(", ", ranges) + " and ")
        + last
        + "), and is taken as "
        + Numerals.hex(counter.address());
  }

  private void shiftCursor(boolean right, Moment now, FaultLog log) {
    counter.relyOn("a cursor shift", now, log);
    if (counter.inCgram()) {
      log.add(
          now,
          FaultKind.CURSOR_SHIFT_IN_CGRAM,
          "the cursor is shifted while the counter is in CGRAM, which it may or may not leave");
    }
    counter.move(right, shape);
    fetch();
  }

  private void shiftDisplay(boolean right, Moment now, FaultLog log) {
    shift = Math.floorMod(shift + (right ? -1 : 1), shape.lineLength());
    if (!profile.has(Capability.SHIFTS_DISPLAY)) {
      String doubt = profile.name().equals("plain") ? "lacks" : "may get wrong";
      String cause = "the display is shifted, which a " + profile + " controller " + doubt;
      log.add(now, FaultKind.SHIFT_ON_PLAIN, cause);
    }
  }

  private void goHome(boolean clear) {
    entryModeInDoubt |= !isAtRest(entryMode);
    shift = 0;
    dataRegisterIsFresh = false;
    if (clear) {
      extras.addressIsSet();
      ram.blankDdram();
      counter.clear();
      entryMode = new EntryMode(true, entryMode.autoShift());
    } else {
      counter.home();
    }
  }

  private void setFunction(FunctionSet set) {
    function = staysEightBit ? new FunctionSet(true, set.twoLines(), set.tallFont()) : set;
    extras.setTwoLines(set.twoLines());
    reshape();
  }

  private void reshape() {
    shape = extras.shape(wiredShape);
    shift %= shape.lineLength();
    counter.skipGap(shape);
  }

  private void fetch() {
    int address = counter.address();
    dataRegister = counter.inCgram() ? ram.cgram(address) : ram.ddram(shape.indexOf(address));
    dataRegisterIsFresh = true;
  }

  private static boolean isAtRest(EntryMode mode) {
    return mode.increment() && !mode.autoShift();
  }
}
