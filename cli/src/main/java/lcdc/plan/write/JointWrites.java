package lcdc.plan.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lcdc.stream.Op;

/**
 * Interleaves what the two controllers of a 40x4 are sent. They share the bus, so a write that is
 * next for both can go out once, with both selected. Each still gets its own writes in their own
 * order. The cheapest way is found as in comparing two texts, by dynamic programming over how many
 * writes of each have been sent, and which controllers are selected.
 */
final class JointWrites {
  private static final int UPPER = 1;
  private static final int LOWER = 2;
  private static final int BOTH = UPPER | LOWER;
  private static final int MASKS = 3;
  private static final long NEVER = Long.MAX_VALUE / 4;

  private final Prices prices;
  private final Side upper;
  private final Side lower;

  /** The upper writes, priced as sent to both. */
  private final Side both;

  private final int selected;

  /** The least price of each state. Its mask is that of the write sent last. */
  private final long[] least;

  /** One controller's writes, as numbers that are quick to compare and to add. */
  private static final class Side {
    private final List<Op> ops;
    private final int[] keys;

    /** After a change of selection. */
    private final long[] first;

    /** Straight after the write before it. */
    private final long[] following;

    Side(List<Op> ops, Prices prices) {
      this.ops = ops;
      keys = new int[ops.size()];
      first = new long[keys.length];
      following = new long[keys.length];
      for (int i = 0; i < keys.length; i++) {
        Op op = ops.get(i);
        keys[i] = op instanceof Op.Data data ? ~data.value() : ((Op.Command) op).code();
        first[i] = prices.of(op) + (keys[i] < 0 ? prices.toData() : 0);
        following[i] = i > 0 && keys[i - 1] < 0 ? prices.of(op) : first[i];
      }
    }

    /** The price up to and with a write, given those of staying selected and of switching. */
    long send(int write, long staying, long switching) {
      return Math.min(staying + following[write], switching + first[write]);
    }
  }

  private JointWrites(List<Op> upper, List<Op> lower, int selected, ControllerArea area) {
    this.prices = area.prices();
    this.upper = new Side(upper, prices);
    this.lower = new Side(lower, prices);
    this.both = new Side(upper, area.jointPrices());
    this.selected = selected;
    this.least = new long[(upper.size() + 1) * (lower.size() + 1) * MASKS];
    Arrays.fill(least, NEVER);
  }

  /**
   * The writes of both, with the selections between them.
   *
   * @param selected the mask in force, or 0 if that is not known
   */
  static List<Op> of(List<Op> upper, List<Op> lower, int selected, ControllerArea area) {
    JointWrites joint = new JointWrites(upper, lower, selected, area);
    joint.fill();
    return joint.traceBack();
  }

  private void fill() {
    for (int mask = UPPER; mask <= BOTH; mask++) {
      least[state(0, 0, mask)] = mask == selected ? 0 : prices.select();
    }
    long select = prices.select();
    int nextI = state(1, 0, UPPER);
    int nextJ = state(0, 1, UPPER);
    for (int i = 0; i <= upper.keys.length; i++) {
      for (int j = 0; j <= lower.keys.length; j++) {
        int here = i * nextI + j * nextJ;
        long onUpper = least[here];
        long onLower = least[here + 1];
        long onBoth = least[here + 2];
        long switched = select + Math.min(onUpper, Math.min(onLower, onBoth));
        if (i < upper.keys.length) {
          least[here + nextI] = upper.send(i, onUpper, switched);
        }
        if (j < lower.keys.length) {
          least[here + nextJ + 1] = lower.send(j, onLower, switched);
          if (i < upper.keys.length && upper.keys[i] == lower.keys[j]) {
            least[here + nextI + nextJ + 2] = both.send(i, onBoth, switched);
          }
        }
      }
    }
  }

  private List<Op> traceBack() {
    List<Op> ops = new ArrayList<>();
    int i = upper.keys.length;
    int j = lower.keys.length;
    for (int mask = cheapestMask(i, j); i + j > 0; ) {
      long price = least[state(i, j, mask)];
      i -= (mask & UPPER) == 0 ? 0 : 1;
      j -= (mask & LOWER) == 0 ? 0 : 1;
      Side side = mask == UPPER ? upper : mask == LOWER ? lower : both;
      int write = mask == LOWER ? j : i;
      ops.add(side.ops.get(write));
      boolean stayed = price == least[state(i, j, mask)] + side.following[write];
      if (i + j == 0 ? mask != selected : !stayed) {
        ops.add(new Op.Select(mask));
        mask = cheapestMask(i, j);
      }
    }
    Collections.reverse(ops);
    return ops;
  }

  /** Among equals the lower controller comes last, as in reading. */
  private int cheapestMask(int i, int j) {
    int best = LOWER;
    for (int mask : new int[] {UPPER, BOTH}) {
      best = least[state(i, j, mask)] < least[state(i, j, best)] ? mask : best;
    }
    return best;
  }

  private int state(int i, int j, int mask) {
    return (i * (lower.keys.length + 1) + j) * MASKS + mask - 1;
  }
}
