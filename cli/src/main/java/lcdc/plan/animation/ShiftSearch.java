package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.font.Symbol;
import lcdc.plan.write.Prices;
import lcdc.plan.write.Section;

/**
 * Chooses a display shift for every frame, by estimated cost. For each shift it keeps the best path
 * that ends there, with the memory that this path leaves, so a frame is free wherever its cells are
 * already in place: whether it has scrolled there or was left there earlier.
 */
final class ShiftSearch {
  /** How many frames ahead a hidden picture may be shown again and still be worth keeping. */
  private static final int RECALL = 8;

  /** A cell written while hidden shares its run, and so the jump to it, with about so many. */
  private static final int HIDDEN_RUN = 8;

  private static final long NO_PATH = Long.MAX_VALUE;

  private final Reel reel;
  private final ShiftRules rules;
  private final Section section;
  private final Prices prices;
  private final Ring ring;
  private final int length;

  /** The best way found to show the frames so far, ending at one shift. */
  private static final class Path {
    private final int shift;
    private final long spent;
    private final long[] memory;

    /** The mask of the cells that hold a picture which is coming back. */
    private final long[] saved;

    /** The shift of the last frame, which Clear may have undone since. */
    private final int lastShown;

    Path(int shift, long spent, long[] memory, long[] saved, int lastShown) {
      this.shift = shift;
      this.spent = spent;
      this.memory = memory;
      this.saved = saved;
      this.lastShown = lastShown;
    }
  }

  ShiftSearch(Reel reel, ShiftRules rules) {
    this.reel = reel;
    this.rules = rules;
    this.section = reel.section();
    this.prices = section.prices();
    this.ring = new Ring(section);
    this.length = section.ddram().lineLength();
  }

  /** The shift of each frame. The last must be bound to be unshifted. */
  int[] shifts() {
    byte[][] cameFrom = new byte[reel.length()][length];
    List<Path> paths = List.of(new Path(0, 0, ring.unknown(), ring.filled(0), 0));
    int savedUntil = -1;
    for (int frame = 0; frame < reel.length(); frame++) {
      int comeback = comebackOf(frame);
      paths = advance(paths, frame, frame < savedUntil, comeback > 0, cameFrom[frame]);
      if (paths.isEmpty()) {
        return new int[reel.length()];
      }
      savedUntil = Math.max(savedUntil, comeback);
    }
    int[] shifts = new int[reel.length()];
    for (int frame = shifts.length - 1; frame > 0; frame--) {
      shifts[frame - 1] = cameFrom[frame][shifts[frame]];
    }
    return shifts;
  }

  /** The next frame that is much more like this one than like its own predecessor, or -1. */
  private int comebackOf(int frame) {
    for (int later = frame + 2; later <= frame + RECALL && later < reel.length(); later++) {
      if (2 * reel.difference(frame, later) < reel.difference(later - 1, later)) {
        return later;
      }
    }
    return -1;
  }

  private List<Path> advance(
      List<Path> paths, int frame, boolean keepsSaved, boolean comesBack, byte[] cameFrom) {
    long[][] pictures = ring.atEveryShift(reel.cells(frame));
    int[] turns = rules.turnsInto(frame);
    boolean unshifted = rules.mustBeUnshifted(frame);
    List<Path> sources = new ArrayList<>(paths);
    Path leader = paths.get(0);
    if (turns.length == length) {
      long[] blank = ring.filled(Symbol.Code.BLANK.value());
      sources.add(new Path(0, leader.spent + prices.clear(), blank, ring.filled(0), leader.shift));
    }

    long[] bestRank = new long[length];
    Arrays.fill(bestRank, NO_PATH);
    long[] bestSpent = new long[length];
    Path[] bestSource = new Path[length];
    for (int turn : turns) {
      long turning = section.distance(turn) * prices.address();
      for (Path source : sources) {
        int shift = source.shift + turn - (source.shift + turn < length ? 0 : length);
        if (unshifted && shift != 0) {
          continue;
        }
        long credit = keepsSaved ? credit(source, shift) : 0;
        if (source.spent + turning - credit < bestRank[shift]) {
          long spent = source.spent + estimate(source, shift, pictures[shift]);
          if (spent - credit < bestRank[shift]) {
            bestRank[shift] = spent - credit;
            bestSpent[shift] = spent - leader.spent;
            bestSource[shift] = source;
          }
        }
      }
    }

    List<Path> next = new ArrayList<>();
    long[] none = ring.filled(0);
    for (int shift = 0; shift < length; shift++) {
      if (bestRank[shift] != NO_PATH) {
        Path source = bestSource[shift];
        long[] window = ring.window(shift);
        long[] memory = Ring.overlaid(source.memory, window, pictures[shift]);
        long[] saved =
            Ring.overlaid(keepsSaved ? source.saved : none, window, comesBack ? window : none);
        next.add(new Path(shift, bestSpent[shift], memory, saved, shift));
        cameFrom[shift] = (byte) source.lastShown;
      }
    }
    next.sort((a, b) -> Long.compare(a.spent, b.spent));
    return next;
  }

  /** Most of what it would cost to write again the saved cells that stay hidden. */
  private long credit(Path source, int shift) {
    long[] window = ring.window(shift);
    long hidden = 0;
    for (int word = 0; word < window.length; word++) {
      hidden += source.saved[word] & ~window[word];
    }
    return Ring.count(hidden) * (prices.data() - prices.data() / 4);
  }

  private long estimate(Path source, int shift, long[] picture) {
    long[] window = ring.window(shift);
    long[] wasShowing = ring.window(source.shift);
    long[] memory = source.memory;
    long wrongCells = 0;
    long urgentCells = 0;
    long urgentRuns = 0;
    long carry = 0;
    for (int word = 0; word < window.length; word++) {
      long wrong = Ring.unlike(memory[word], picture[word]) & window[word];
      long urgent = wrong & wasShowing[word];
      wrongCells += wrong;
      urgentCells += urgent;
      urgentRuns += urgent & ~(urgent << Byte.SIZE | carry);
      carry = urgent >>> (Long.SIZE - Byte.SIZE);
    }
    int writes = Ring.count(wrongCells);
    int urgent = Ring.count(urgentCells);
    return writes * prices.data()
        + Ring.count(urgentRuns) * prices.jump()
        + (writes - urgent) * (prices.jump() / HIDDEN_RUN)
        + priceOfTurning(section.distance(shift - source.shift), writes, urgent);
  }

  /** By shift instructions, or by letting the writes do it, which takes changes of entry mode. */
  private long priceOfTurning(int distance, int writes, int urgent) {
    long modeChanges = urgent == 0 ? prices.instruction() / 4 : 2 * prices.instruction();
    long automatic = Math.max(0, distance - writes) * prices.address() + modeChanges;
    return Math.min(distance * prices.address(), automatic);
  }
}
