package lcdc.capture;

import java.math.BigInteger;

/** The time stamps of a VCD file in nanoseconds, and what they betray of its sampling rate. */
final class VcdClock {
  /** Some thirty years, which leaves room to add and double times. */
  private static final long LATEST_NANOS = 1_000_000_000_000_000_000L;

  private static final long FEMTOS_PER_NANO = 1_000_000;
  private static final int FASTEST_ROUNDED_PERIOD = 100;

  private final long multiplier;
  private final long divisor;
  private final long latestTick;
  private long tick;
  private long nanos;
  private long commonStep;
  private long shortestStep = LATEST_NANOS;

  VcdClock(long femtosPerTick) {
    long common =
        BigInteger.valueOf(femtosPerTick).gcd(BigInteger.valueOf(FEMTOS_PER_NANO)).longValue();
    multiplier = femtosPerTick / common;
    divisor = FEMTOS_PER_NANO / common;
    latestTick = divisor > 1 ? Long.MAX_VALUE / 10 / multiplier : LATEST_NANOS / 10 / multiplier;
  }

  long nanos() {
    return nanos;
  }

  /** Takes the time stamp that is the current word, and says whether it is a later one. */
  boolean read(VcdTokens tokens) {
    long next = 0;
    for (int i = 1; i < tokens.length() || i == 1; i++) {
      int digit = i < tokens.length() ? tokens.charAt(i) - '0' : -1;
      if (digit < 0 || digit > 9) {
        throw tokens.error(tokens.quoted() + " is no time stamp, which is # and a whole number");
      }
      next = next * 10 + digit;
      if (next > latestTick || next < 0) {
        throw tokens.error("the time " + tokens.quoted() + " is too large; is the file damaged?");
      }
    }
    if (next < tick) {
      throw tokens.error(
          "time goes back from #" + tick + " to #" + next + "; the file is damaged or cut off");
    }
    boolean isLater = next > tick;
    tick = next;
    moveTo(divisor == 1 ? next * multiplier : next * multiplier / divisor);
    return isLater;
  }

  /**
   * A capture is no finer than the step that divides all its intervals. That step says too little
   * for changes in one sample, and where a period such as 41.67 ns was rounded: there the shortest
   * interval stands in for the period.
   */
  long uncertaintyOf(long interval) {
    boolean isRounded = commonStep == 1 && shortestStep < FASTEST_ROUNDED_PERIOD;
    return interval == 0 || isRounded ? shortestStep : commonStep;
  }

  private void moveTo(long next) {
    long step = next - nanos;
    nanos = next;
    if (step > 0) {
      shortestStep = Math.min(shortestStep, step);
      while (commonStep != 1 && step != 0) {
        long rest = commonStep % step;
        commonStep = step;
        step = rest;
      }
    }
  }
}
