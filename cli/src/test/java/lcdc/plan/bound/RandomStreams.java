package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Driver;
import lcdc.display.Geometry.Ddram;
import lcdc.font.FontSize;
import lcdc.plan.Memory.Origin;
import lcdc.screen.Animation;
import lcdc.screen.Screen;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * Makes a stream first, and takes as its animation whatever it shows. With few instructions to a
 * frame it is often the cheapest for that, by tricks that no planner would think of.
 */
final class RandomStreams {
  private static final int MILLIS = 100;

  /** Enough for a lap that turns the display to come round. */
  private static final int MOST_LAPS = 170;

  private final Random random;
  private final Display display;
  private final String codes;
  private final int[] kinds;
  private final Chips start;

  /** A stream, and what it shows. */
  record Played(InstructionStream stream, Animation animation) {}

  RandomStreams(Random random, Display display) {
    this.random = random;
    this.display = display;
    String slots = "" + (char) display.font().codeOf(0) + (char) display.font().codeOf(1);
    codes = List.of("ab ", "abcdefgh", "a" + slots, "abc " + slots).get(random.nextInt(4));
    kinds = random.ints(2 + random.nextInt(5), 0, 9).toArray();
    List<Chip> chips = new ArrayList<>();
    while (chips.size() < display.geometry().controllers()) {
      String ddram = text(random.nextInt(3) == 0 ? " " : codes, display.geometry().ddram().size());
      chips.add(Chip.atRest(ddram, text("\0\1", FontSize.CGRAM_BYTES)));
    }
    start = new Chips(chips, 1);
  }

  /** The same display on any bus, and with times in any proportion. */
  static Display withAnyCosts(Random random, Display display) {
    if (random.nextInt(3) == 0) {
      int command = 20 + random.nextInt(200);
      display =
          display.withTiming(
              new Timing(command, 20 + random.nextInt(200), 20 + random.nextInt(500)));
    }
    if (random.nextInt(5) == 0) {
      Driver driver =
          new Driver("", 1 + random.nextInt(300), random.nextInt(100), 0, random.nextBoolean());
      return Displays.withDriver(display, driver);
    }
    int kilohertz = random.nextBoolean() ? 100 : 400;
    return switch (display.geometry().controllers() > 1 ? 0 : random.nextInt(4)) {
      case 0, 1 -> display.withBus(Bus.Parallel.FOUR_BIT);
      case 2 -> display.withBus(new Bus.NativeI2c(0x3E, kilohertz));
      default ->
          display.withBus(
              new Bus.Expander(Backpack.ALL.get(random.nextInt(Backpack.ALL.size())), kilohertz));
    };
  }

  Origin origin() {
    return start.origin();
  }

  /** Some steps, with holds among them. */
  List<Op> ops() {
    List<Op> ops = new ArrayList<>(List.of(address()));
    for (int count = 2 + random.nextInt(12); count > 0; count--) {
      ops.addAll(anyOps());
    }
    return ops;
  }

  /** The same with one added, dropped or replaced. */
  List<Op> mutated(List<Op> ops) {
    List<Op> changed = new ArrayList<>(ops);
    int at = random.nextInt(ops.size());
    int how = random.nextInt(3);
    if (how != 0 && ops.size() > 1) {
      changed.remove(at);
    }
    if (how != 1) {
      changed.addAll(at, anyOps());
    }
    return changed;
  }

  /** Plays steps and a last hold. Null if one is not safe, or they do not end at rest. */
  Played once(List<Op> ops) {
    List<Op> all = new ArrayList<>(ops);
    all.add(Op.Mark.HOLD);
    List<Screen> screens = new ArrayList<>();
    Chips end = play(start, all, screens);
    return end == null || !end.areAtRest() ? null : played(all, screens, false);
  }

  /** Null unless the steps settle into showing the same frames for ever. */
  Played lap(List<Op> ops) {
    List<Op> all = new ArrayList<>(ops);
    all.add(Op.Mark.HOLD);
    // The first laps are the way in.
    Chips settled = play(play(start, all, new ArrayList<>()), all, new ArrayList<>());
    List<Screen> screens = new ArrayList<>();
    Chips chips = play(settled, all, screens);
    for (int lap = 0; chips != null && lap < MOST_LAPS; lap++) {
      if (chips.equals(settled)) {
        return played(all, screens, true);
      }
      List<Screen> again = new ArrayList<>();
      chips = play(chips, all, again);
      chips = again.equals(screens) ? chips : null;
    }
    return null;
  }

  private Chips play(Chips from, List<Op> ops, List<Screen> screens) {
    Chips chips = from;
    for (int i = 0; chips != null && i < ops.size(); i++) {
      if (ops.get(i) == Op.Mark.HOLD) {
        screens.add(Chip.screenOf(chips.all(), display));
      } else {
        chips = chips.after(ops.get(i), display);
      }
    }
    return screens.contains(null) ? null : chips;
  }

  private static Played played(List<Op> ops, List<Screen> screens, boolean loops) {
    ops.add(0, new Op.FrameTime(MILLIS));
    List<Animation.Frame> frames =
        screens.stream().map(screen -> new Animation.Frame(screen, MILLIS)).toList();
    return new Played(new InstructionStream(ops), new Animation("run", frames, loops, null));
  }

  private List<Op> anyOps() {
    int kind = random.nextBoolean() ? kinds[random.nextInt(kinds.length)] : -random.nextInt(3);
    return switch (kind) {
      case 0 -> List.of(Op.Mark.HOLD);
      case 1 -> List.of(address());
      case 2 -> List.of(new Op.Command(0x04 + random.nextInt(4)));
      case 3 ->
          Collections.nCopies(
              1 + random.nextInt(3), new Instruction.ShiftDisplay(random.nextBoolean()).op());
      case 4 -> List.of(new Op.Command(1 + random.nextInt(2)));
      case 5 -> List.of(new Op.Command(0x40 + random.nextInt(24)), new Op.Data(random.nextInt(3)));
      case 6 -> List.of(new Op.Data(random.nextInt(2)));
      case 7 -> List.of(new Op.Command(Chip.NO_CURSOR + 2 * random.nextInt(2)));
      case 8 ->
          List.of(
              display.geometry().controllers() > 1
                  ? new Op.Select(1 + random.nextInt(3))
                  : address());
      default -> text(codes, 1 + random.nextInt(2)).chars().<Op>mapToObj(Op.Data::new).toList();
    };
  }

  /** Near the end of a line, where the counter may carry or be lost. */
  private Op address() {
    Ddram ddram = display.geometry().ddram();
    int line = random.nextInt(ddram.lines()) * ddram.lineLength();
    return new Instruction.SetDdramAddress(
            ddram.addressOf(ddram.shifted(line, random.nextInt(9) - 3)))
        .op();
  }

  private String text(String letters, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }
}
