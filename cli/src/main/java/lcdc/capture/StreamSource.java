package lcdc.capture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lcdc.capture.pins.StartState;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Timing;
import lcdc.emulator.Fault;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.font.FontSize;
import lcdc.stream.BinaryReader;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.Instruction;
import lcdc.stream.Instruction.FunctionSet;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** A stream in the binary format. Its reset, if it has one, tells the bus and the lines. */
final class StreamSource implements Source {
  /** The most steps that are played to reach a moment in a later lap of a loop. */
  private static final long MOST_STEPS = 20_000_000;

  private final ByteFile file;
  private final BinaryReader read;
  private final InstructionStream stream;
  private final List<Op> ops;
  private final StartState start;
  private final Display display;

  StreamSource(ByteFile file, BinaryReader read, SourceOptions options) {
    this.file = file;
    this.read = read;
    stream = read.stream();
    ops = stream.ops();
    start = Objects.requireNonNullElseGet(options.start(), this::likelyStart);
    display = displayFor(options);
  }

  @Override
  public Display display() {
    return display;
  }

  @Override
  public StartState start() {
    return start;
  }

  @Override
  public List<Fault> play(LcdModule module, Replay.Observer observer) {
    StreamPlayer.play(module, stream, lapsToReach(observer.untilNanos()), observer);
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
  public boolean countsLines() {
    return false;
  }

  @Override
  public long positionOf(long place) {
    return read.offsetOf((int) place);
  }

  @Override
  public Location locate(long place) {
    return file.locate((int) positionOf(place));
  }

  private StartState likelyStart() {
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

  private Display displayFor(SourceOptions options) {
    Optional<FunctionSet> function =
        start == StartState.POWER_ON ? firstFunctionSet() : Optional.empty();
    boolean oneLine = function.isPresent() && !function.get().twoLines();
    // An animation fills hidden cells ahead of time: count as shown only what every size shows.
    String columns = ops.contains(Op.Mark.HOLD) ? "8" : "40";
    int lowerHalf = firstStepForLowerHalf();
    Display found = options.displayOr(lowerHalf >= 0 ? "40x4" : columns + (oneLine ? "x1" : "x2"));
    if (lowerHalf >= 0 && found.geometry().controllers() == 1) {
      throw new BadInputException(
          locate(lowerHalf),
          "this selects a second controller, which size "
              + found.geometry()
              + " lacks; use --display 40x4");
    }
    if (oneLine && function.get().tallFont() && found.geometry().ddram().lines() == 1) {
      found = found.withFont(FontSize.DOTS_5X10);
    }
    boolean eightBit = function.isPresent() && function.get().eightBit() && !switchesToFourBit();
    return eightBit && !options.busKnown() ? found.withBus(Bus.Parallel.EIGHT_BIT) : found;
  }

  private Optional<FunctionSet> firstFunctionSet() {
    for (Op op : ops) {
      if (op instanceof Op.Command command
          && Instruction.decode(command.code()) instanceof FunctionSet function) {
        return Optional.of(function);
      }
    }
    return Optional.empty();
  }

  private boolean switchesToFourBit() {
    return ops.stream().anyMatch(op -> op instanceof Op.ResetWrite w && w.value() >> 4 == 2);
  }

  private int firstStepForLowerHalf() {
    for (int i = 0; i < ops.size(); i++) {
      if (ops.get(i) instanceof Op.Select select && select.mask() > 1) {
        return i;
      }
    }
    return -1;
  }

  private int lapsToReach(long nanos) {
    if (nanos == 0 || !stream.loops()) {
      return 1;
    }
    BusClock clock = new BusClock(display.bus(), display.timing());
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
