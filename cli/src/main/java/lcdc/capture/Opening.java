package lcdc.capture;

import java.util.List;
import java.util.regex.Pattern;
import lcdc.emulator.Pulse;

/** The first pulses of a capture, and what they tell of the state that it found the display in. */
record Opening(List<TimedPulse> pulses, boolean fourLines) {
  static final int LENGTH = 256;

  /** Which half of a byte the first pulse carries. */
  enum FirstHalf {
    UPPER,
    LOWER,
    /** The pulses after it pair up without it, as they also would if a later one were lost. */
    LIKELY_LOWER
  }

  /** A driver that initialises the display before it writes is taken to have just started. */
  StartState likelyStart() {
    StringBuilder upperHalves = new StringBuilder();
    for (TimedPulse timed : pulses) {
      Pulse pulse = timed.pulse();
      if (pulse.rs() && !pulse.read() && upperHalves.length() > 1) {
        break;
      }
      if (!pulse.read()) {
        upperHalves.append(pulse.rs() ? '-' : Character.forDigit(pulse.lines() >> 4, 16));
      }
    }
    // On four lines, a 2 or a 3 may also be the lower half of any instruction.
    String initialisation = fourLines ? "^(3|.?22[048c])|333" : "[23]";
    boolean initialises = Pattern.compile(initialisation).matcher(upperHalves).find();
    return initialises ? StartState.POWER_ON : StartState.READY;
  }

  /**
   * A recording may begin between the halves of a byte. Then the first pulse has no partner of its
   * kind. If the driver sends its halves close together, that rhythm settles it.
   */
  FirstHalf firstHalf() {
    if (!fourLines || pulses.size() < 4) {
      return FirstHalf.UPPER;
    }
    int alike = 1;
    while (alike < pulses.size() && isLikeFirst(pulses.get(alike).pulse())) {
      alike++;
    }
    boolean allAlike = alike == pulses.size();
    boolean oneIsOver = !allAlike && alike % 2 == 1;
    if ((oneIsOver || allAlike) && 2 * gapAfter(1) < Math.min(gapAfter(0), gapAfter(2))) {
      return FirstHalf.LOWER;
    }
    boolean startsWithPair = alike > 1 && 2 * gapAfter(0) < gapAfter(1);
    return oneIsOver && !startsWithPair ? FirstHalf.LIKELY_LOWER : FirstHalf.UPPER;
  }

  private boolean isLikeFirst(Pulse pulse) {
    Pulse first = pulses.get(0).pulse();
    return pulse.rs() == first.rs() && pulse.read() == first.read();
  }

  private long gapAfter(int index) {
    return pulses.get(index + 1).nanos() - pulses.get(index).nanos();
  }
}
