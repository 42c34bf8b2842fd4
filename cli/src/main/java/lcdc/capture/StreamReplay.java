package lcdc.capture;

import java.util.List;
import java.util.Optional;
import lcdc.capture.Sources.ByteFile;
import lcdc.capture.pins.StartState;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.StreamPlayer;
import lcdc.font.FontSize;
import lcdc.stream.BinaryReader;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.Instruction;
import lcdc.stream.Instruction.FunctionSet;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** A stream in the binary format. Its reset, if it has one, tells the bus and the lines. */
final class StreamReplay extends Replay {
  /** The most steps that are played to reach a moment in a later lap of a loop. */
  private static final long MOST_STEPS = 20_000_000;

  private final ByteFile file;
  private final BinaryReader read;

  private StreamReplay(ByteFile file, BinaryReader read, StartState start, SourceOptions options) {
    super(displayFor(file, read, start, options), start, options);
    this.file = file;
    this.read = read;
  }

  static Replay open(ByteFile file, BinaryReader read, SourceOptions options) {
    StartState start = options.start() != null ? options.start() : likelyStart(read.stream().ops());
    return new StreamReplay(file, read, start, options);
  }

  @Override
  List<Fault> drive(Observer observer) {
    InstructionStream stream = read.stream();
    StreamPlayer.play(module(), stream, lapsToReach(observer.untilNanos(), stream), observer);
    return List.of();
  }

  @Override
  public List<Diagnostic> damage() {
    if (!file.damage().isEmpty() || read.damage().isEmpty()) {
      return file.damage();
    }
    BinaryReader.Damage damage = read.damage().get();
    Location location = file.locate(damage.offset());
    return List.of(new Diagnostic(Diagnostic.Severity.ERROR, location, damage.message()));
  }

  @Override
  public long positionOf(long place) {
    return read.offsetOf((int) place);
  }

  @Override
  Location locate(long place) {
    return file.locate((int) positionOf(place));
  }

  private static StartState likelyStart(List<Op> ops) {
    for (Op op : ops) {
      if (BusClock.busyMicros(op, Timing.SAFE) > 0) {
        return wakes(op) ? StartState.POWER_ON : StartState.READY;
      }
    }
    return StartState.READY;
  }

  /** Power-on leaves 8-bit mode, so on eight lines a function set can stand in for a reset. */
  private static boolean wakes(Op first) {
    return first instanceof Op.ResetWrite
        || (first instanceof Op.Command command
            && Instruction.decode(command.code()) instanceof FunctionSet function
            && function.eightBit());
  }

  private static Display displayFor(
      ByteFile file, BinaryReader read, StartState start, SourceOptions options) {
    List<Op> ops = read.stream().ops();
    Optional<FunctionSet> function =
        start == StartState.POWER_ON ? firstFunctionSet(ops) : Optional.empty();
    boolean oneLine = function.isPresent() && !function.get().twoLines();
    // An animation fills hidden cells ahead of time: count as shown only what every size shows.
    String columns = ops.contains(Op.Mark.HOLD) ? "8" : "40";
    int lowerHalf = firstStepForLowerHalf(ops);
    Display found = options.displayOr(lowerHalf >= 0 ? "40x4" : columns + (oneLine ? "x1" : "x2"));
    if (lowerHalf >= 0 && found.geometry().controllers() == 1) {
      throw new BadInputException(
          file.locate(read.offsetOf(lowerHalf)),
          "this selects a second controller, which size "
              + found.geometry()
              + " lacks; use --display 40x4");
    }
    if (oneLine && function.get().tallFont() && found.geometry().ddram().lines() == 1) {
      found = found.withFont(FontSize.DOTS_5X10);
    }
    boolean eightBit = function.isPresent() && function.get().eightBit() && !switchesToFourBit(ops);
    return eightBit && !options.busKnown() ? found.withBus(Bus.Parallel.EIGHT_BIT) : found;
  }

  private static Optional<FunctionSet> firstFunctionSet(List<Op> ops) {
    for (Op op : ops) {
      if (op instanceof Op.Command command
          && Instruction.decode(command.code()) instanceof FunctionSet function) {
        return Optional.of(function);
      }
    }
    return Optional.empty();
  }

  private static boolean switchesToFourBit(List<Op> ops) {
    return ops.stream().anyMatch(op -> op instanceof Op.ResetWrite w && w.value() >> 4 == 2);
  }

  private static int firstStepForLowerHalf(List<Op> ops) {
    for (int i = 0; i < ops.size(); i++) {
      if (ops.get(i) instanceof Op.Select select && select.mask() > 1) {
        return i;
      }
    }
    return -1;
  }

  private int lapsToReach(long nanos, InstructionStream stream) {
    if (nanos == 0 || !stream.loops()) {
      return 1;
    }
    List<Op> ops = stream.ops();
    BusClock clock = new BusClock(module().display());
    long frameNanos = 0;
    long lapNanos = 0;
    for (Op op : ops) {
      frameNanos = op instanceof Op.FrameTime time ? time.millis() * 1_000_000L : frameNanos;
      lapNanos += op == Op.Mark.HOLD ? frameNanos : clock.tick(op);
      lapNanos = op == Op.Mark.LOOP_START ? 0 : lapNanos;
    }
    // Twice the estimate, as later laps may be shorter: they start with the frame time of the last.
    return (int) Math.min(2 * (nanos / Math.max(1, lapNanos)) + 2, MOST_STEPS / ops.size() + 1);
  }
}
