package lcdc.plan.bound;

import java.math.BigInteger;
import java.util.List;

/**
 * By how much a whole lap can leave the display turned. Every lap writes the same values to the
 * same addresses, so one that turns it must find each frame in memory again after that turn. Memory
 * then repeats along a line, and the frames must allow that.
 */
final class NetTurns {
  private final int[] periods;
  private final boolean[] allowsPeriod;

  NetTurns(Cells cells, List<Step> lap) {
    int length = cells.lineLength();
    periods = new int[length];
    allowsPeriod = new boolean[length + 1];
    for (int turn = 0; turn < length; turn++) {
      periods[turn] = BigInteger.valueOf(turn).gcd(BigInteger.valueOf(length)).intValue();
      if (turn == 0 || periods[turn] == turn) {
        allowsPeriod[periods[turn]] = turn == 0 || repeat(cells, lap, turn);
      }
    }
  }

  boolean allows(int turn) {
    return allowsPeriod[periods[turn]];
  }

  /** After how many cells memory repeats; the length of a line, for no turn. */
  int periodOf(int turn) {
    return periods[turn];
  }

  private static boolean repeat(Cells cells, List<Step> lap, int period) {
    for (Step step : lap) {
      for (int turn = period; turn < cells.lineLength(); turn += period) {
        for (int cell = 0; cell < cells.cgram(); cell++) {
          if (Step.mustWrite(step.wanted()[cells.before(turn)[cell]], step.wanted()[cell])) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
