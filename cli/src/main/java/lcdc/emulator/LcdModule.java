package lcdc.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.Display;
import lcdc.emulator.FaultLog.Moment;
import lcdc.font.Glyph;
import lcdc.stream.Instruction;
import org.jspecify.annotations.Nullable;

/**
 * A whole module: its pins or backpack, its one or two controllers, its glass, and a clock. Time
 * passes only when it is told to.
 */
public final class LcdModule {
  /** A picture that stands for this long can be seen, even on slow glass. */
  private static final long NOTICEABLE_NANOS = 100_000_000;

  private final Display display;
  private final List<Controller> controllers = new ArrayList<>();
  private final List<BusInterface> interfaces = new ArrayList<>();
  private final FaultLog log = new FaultLog();
  private final Panel panel;
  private @Nullable Consumer<Transfer> listener;
  private @Nullable LongConsumer clockListener;
  private long nanos;
  private long place;
  private Moment lastWrite = new Moment(0, 0);
  private boolean changedSinceSeen;
  private int pulsed;
  private Pulse levels = new Pulse(0, false, false, 0);

  private LcdModule(Display display, boolean cold) {
    this.display = display;
    for (int i = 0; i < display.geometry().controllers(); i++) {
      Controller controller = new Controller(display);
      controllers.add(controller);
      interfaces.add(new BusInterface(controller, display, cold, log));
    }
    panel = new Panel(display, controllers);
  }

  /** Just powered on: 8-bit, one line, display off, and no glyph loaded. */
  public static LcdModule cold(Display display) {
    return new LcdModule(display, true);
  }

  /** As {@link #cold(Display)}, with seeded garbage in CGRAM. */
  public static LcdModule cold(Display display, long seed) {
    LcdModule module = cold(display);
    SplittableRandom random = new SplittableRandom(seed);
    for (Controller controller : module.controllers) {
      controller.ram().scramble(random);
      controller.ram().blankDdram();
    }
    return module;
  }

  /** At rest and blank, with the cursor hidden at address 0. Every glyph counts as loaded. */
  public static LcdModule ready(Display display) {
    LcdModule module = new LcdModule(display, false);
    for (Controller controller : module.controllers) {
      controller.presetStartUp(display);
      controller.ram().takeAsLoaded();
    }
    return module;
  }

  /** At rest, with seeded garbage in memory, and an address counter that must not be relied on. */
  public static LcdModule atRest(Display display, long seed) {
    LcdModule module = ready(display);
    SplittableRandom random = new SplittableRandom(seed);
    for (Controller controller : module.controllers) {
      controller.ram().scramble(random);
      // Any of the instructions that set a CGRAM or a DDRAM address.
      controller.preset(Instruction.decode(random.nextInt(0x40, 0x100)));
      controller.forgetAddress();
    }
    return module;
  }

  public Display display() {
    return display;
  }

  /** The upper or only controller is number 0. */
  public Controller controller(int number) {
    return controllers.get(number);
  }

  public Glass glass() {
    return panel.glass();
  }

  /** What {@link #glass} has in one cell, without the cursor. */
  public Glyph dotsAt(int row, int column) {
    return panel.dotsAt(row, column);
  }

  /** The faults so far in the order of time, with repeats folded. See {@link #finish}. */
  public List<Fault> faults() {
    return log.inOrder();
  }

  /** Tells a listener of each byte that crosses the bus, once it has had its effect. */
  public void onTransfer(Consumer<Transfer> listener) {
    this.listener = this.listener == null ? listener : this.listener.andThen(listener);
  }

  /** Tells a listener the time that the clock is about to move on to. */
  public void onElapse(LongConsumer listener) {
    clockListener = listener;
  }

  public long nanos() {
    return nanos;
  }

  public void advance(long elapsedNanos) {
    if (clockListener != null) {
      clockListener.accept(nanos + elapsedNanos);
    }
    nanos += elapsedNanos;
  }

  /** Says where in its source the next input stands, for faults and transfers to quote. */
  public void at(long place) {
    this.place = place;
  }

  /** One enable pulse. For a read it gives what the controller drives on D7 to D0. */
  public int pulse(Pulse pulse) {
    if (nanos - lastWrite.nanos() >= NOTICEABLE_NANOS) {
      look();
    }
    Moment now = new Moment(nanos, place);
    Transfer completed = null;
    int answer = 0;
    for (int i = interfaces.size() - 1; i >= 0; i--) {
      if ((pulse.enables() >> i & 1) != 0) {
        Transfer transfer = interfaces.get(i).pulse(pulse, now);
        completed = transfer == null ? completed : transfer;
        answer = interfaces.get(i).answer();
      }
    }
    if (!pulse.read()) {
      lastWrite = now;
      changedSinceSeen = true;
    }
    pulsed |= pulse.enables();
    if (completed != null && listener != null) {
      listener.accept(completed);
    }
    return answer;
  }

  /** A whole byte, in two pulses if the bus has four lines. It takes no time. */
  public void write(int enables, boolean rs, int value) {
    if (display.bus().hasFourLines()) {
      pulse(new Pulse(enables, rs, false, value & 0xF0));
      pulse(new Pulse(enables, rs, false, (value << 4) & 0xF0));
    } else {
      pulse(new Pulse(enables, rs, false, value));
    }
  }

  /** New levels on all pins. An enable line that falls latches what they were until now. */
  public void pins(int enables, boolean rs, boolean rw, int lines) {
    int fallen = levels.enables() & ~enables;
    if (fallen != 0) {
      pulse(new Pulse(fallen, levels.rs(), levels.read(), levels.lines()));
    }
    levels = new Pulse(enables, rs, rw, lines);
  }

  /** New levels on the port of the backpack. It takes no time. */
  public void port(int port) {
    Backpack backpack = ((Bus.Expander) display.bus()).backpack();
    boolean read = (port & backpack.rw()) != 0;
    pins(
        (port & backpack.enable()) == 0 ? 0 : 1,
        (port & backpack.rs()) != 0,
        read,
        read ? Pulse.UNSEEN : backpack.halfByteOf(port) << 4);
  }

  /** The picture is meant to be seen as it is now: checks its glyphs and its cursor. */
  public void look() {
    if (changedSinceSeen) {
      changedSinceSeen = false;
      panel.checkGlyphs(lastWrite, log);
      for (Controller controller : controllers) {
        controller.checkCursor(lastWrite, log);
      }
    }
  }

  /** The driver is done for now: reports the faults that only the end can show. */
  public void finish() {
    finish(false);
  }

  /** As {@link #finish()}, for a recording, which may stop while the driver is at work. */
  public void finishRecording() {
    finish(true);
  }

  private void finish(boolean mayBeCutOff) {
    look();
    for (int i = 0; i < controllers.size(); i++) {
      if ((pulsed >> i & 1) != 0) {
        interfaces.get(i).finish(nanos, mayBeCutOff);
        panel.checkModes(controllers.get(i), lastWrite, log);
      }
    }
    pulsed = 0;
  }

  /**
   * One pulse of an enable line, with the levels that its falling edge finds.
   *
   * @param enables the controllers that it reaches; bit 0 is the upper or only one
   * @param lines D7 to D0, of which a bus of four lines has the upper half. In a read they are what
   *     a capture saw the controller answer, or {@link #UNSEEN}
   */
  public record Pulse(int enables, boolean rs, boolean read, int lines) {
    public static final int UNSEEN = -1;

    /** Whether it writes such an upper half to the instruction register, as a reset's pulses do. */
    boolean isInstruction(int upperHalf) {
      return !rs && !read && lines >> 4 == upperHalf;
    }
  }

  /**
   * A byte that has crossed the bus.
   *
   * @param enables the controllers that it reached
   * @param address what the address counter held before it
   * @param lost whether the controller was busy, and ignored it
   */
  public record Transfer(
      long nanos,
      long place,
      int enables,
      Access kind,
      int value,
      boolean inCgram,
      int address,
      boolean lost) {

    /** What RS and RW made of it. */
    public enum Access {
      INSTRUCTION,
      /** An instruction in one pulse on four lines, which has only its upper half. */
      HALF_INSTRUCTION,
      DATA,
      STATUS_READ,
      DATA_READ
    }
  }
}
