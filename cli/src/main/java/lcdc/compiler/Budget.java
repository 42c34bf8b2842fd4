package lcdc.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.plan.FixedStreams;
import lcdc.plan.Goal;
import lcdc.stream.Cost;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** Checks that no screen, transition or frame keeps the bus for longer than the firmware allows. */
public final class Budget {
  /** What the type of {@code max_writes} holds. */
  private static final int MOST_WRITES = 0xFFFF;

  private Budget() {}

  /** Reports each stream that is over the budget. The reset does not count. */
  public static void check(
      List<CompiledStream> streams, Display display, long micros, Diagnostics diagnostics) {
    for (CompiledStream compiled : streams) {
      if (compiled.role() instanceof CompiledStream.Fixed) {
        continue;
      }
      List<Long> frames = microsByFrame(compiled.stream(), display);
      long longest = Collections.max(frames);
      if (longest > micros) {
        String what = "\"" + compiled.role().label() + "\"";
        if (compiled.role() instanceof CompiledStream.Plays plays) {
          int frame = frames.indexOf(longest) % plays.animation().frames().size();
          what = "frame " + frame + " of " + what;
        }
        diagnostics.error(
            compiled.role().location(),
            what
                + " takes "
                + longest
                + " µs, which is "
                + (longest - micros)
                + " µs over the budget of "
                + micros
                + " µs; change less at a time, use a faster bus, or raise --budget");
      }
    }
  }

  /**
   * Checks a live layout's planned animations. Anything else takes as long as the firmware's limit
   * on writes lets it, so a note says which limit keeps the budget.
   */
  public static void check(LiveProgram live, long micros, Diagnostics diagnostics) {
    Display display = live.layout().display();
    check(live.streams(), display, micros, diagnostics);
    long write = microsOfWrite(display);
    if (write > micros) {
      diagnostics.error(
          new Location.WholeFile("--budget"),
          "a single write takes "
              + write
              + " µs, so no update keeps a budget of "
              + micros
              + " µs; use a faster bus, or raise --budget");
    } else {
      diagnostics.note(
          null,
          "an update keeps the budget if its max_writes is at most "
              + Math.min(micros / write, MOST_WRITES));
    }
  }

  /** Whether no frame of a stream takes longer. */
  static boolean isKept(InstructionStream stream, Display display, long micros) {
    return micros == Goal.NO_BUDGET || Collections.max(microsByFrame(stream, display)) <= micros;
  }

  /** The longest that one write of a live layout's update keeps the bus. */
  public static long microsOfWrite(Display display) {
    Op data = new Op.Data(0);
    Op address = new Instruction.SetDdramAddress(0).op();
    BusClock clock = new BusClock(display);
    if (display.geometry().controllers() > 1) {
      clock.tick(new Op.Select(0b11));
    }
    long longest = 0;
    for (Op op : List.of(data, data, address, address, data)) {
      longest = Math.max(longest, clock.tick(op));
    }
    // Each write is a transfer of its own, which starts with the address. A driver's cost has that.
    if (display.driver() == null && display.bus() instanceof Bus.I2c i2c) {
      longest += i2c.nanosPerByte();
    }
    return Cost.micros(longest);
  }

  /** The time before each hold, and after the last. */
  private static List<Long> microsByFrame(InstructionStream stream, Display display) {
    List<Op> ops = stream.ops();
    List<Op> reset = FixedStreams.reset(display).ops();
    boolean resets = ops.size() >= reset.size() && ops.subList(0, reset.size()).equals(reset);
    BusClock clock = new BusClock(display);
    List<Long> frames = new ArrayList<>();
    long nanos = 0;
    for (Op op : ops.subList(resets ? reset.size() : 0, ops.size())) {
      nanos += clock.tick(op);
      if (op == Op.Mark.HOLD) {
        frames.add(Cost.micros(nanos));
        nanos = 0;
      }
    }
    frames.add(Cost.micros(nanos));
    return frames;
  }
}
