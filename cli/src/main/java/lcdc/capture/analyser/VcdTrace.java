package lcdc.capture.analyser;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.capture.pins.Pin;
import lcdc.capture.pins.PinTrace;
import lcdc.diagnostic.BadInputException;
import org.jspecify.annotations.Nullable;

/** The value changes of a VCD file. A pin keeps its level while its signal is x or z. */
final class VcdTrace extends PinTrace {
  /** A signal's bit, and the pin that it drives. */
  private record Tap(int position, int pinMask) {}

  private static final Tap[] UNUSED = {};

  private final VcdTokens tokens;
  private final VcdClock clock;
  private final Map<String, Tap[]> byCode = new HashMap<>();
  private final Tap[] @Nullable [] byOneLetterCode = new Tap[256][];
  private @Nullable BadInputException damage;
  private byte[] vector = new byte[64];
  private int gathered;
  private long gatheredLine;
  private boolean hasGathered;

  VcdTrace(VcdTokens tokens, VcdFile file, List<Recording.Probe> probes) {
    this.tokens = tokens;
    clock = new VcdClock(file.femtosPerTick());
    file.signals().forEach(signal -> byCode.put(signal.code(), UNUSED));
    probes.forEach(probe -> tap(probe.bit(), probe.mask()));
    byCode.forEach(
        (code, taps) -> {
          if (code.length() == 1) {
            byOneLetterCode[code.charAt(0)] = taps;
          }
        });
  }

  @Override
  public boolean next() throws IOException {
    try {
      while (damage == null && tokens.next()) {
        if (readWord()) {
          return true;
        }
      }
    } catch (BadInputException e) {
      damage = e;
    }
    if (hasGathered) {
      return emit(clock.nanos());
    } else if (damage != null) {
      throw damage;
    }
    nanos = clock.nanos();
    return false;
  }

  @Override
  protected long uncertaintyOf(long intervalNanos) {
    return clock.period.uncertaintyOf(intervalNanos);
  }

  private void tap(Signal.Bit bit, int mask) {
    Tap[] others = byCode.getOrDefault(bit.code(), UNUSED);
    Tap[] taps = Arrays.copyOf(others, others.length + 1);
    taps[others.length] = new Tap(bit.position(), mask);
    byCode.put(bit.code(), taps);
  }

  /** Whether the word completes a change of levels. */
  private boolean readWord() throws IOException {
    int first = tokens.charAt(0);
    if (first == '#') {
      long until = clock.nanos();
      return clock.read(tokens) && hasGathered && emit(until);
    } else if (isLevel(first)) {
      vector[0] = (byte) first;
      return change(tapsOf(1), 1);
    }
    switch (first) {
      case 'b', 'B' -> {
        int width = readVector();
        return change(tapsOfNextWord(), width);
      }
      case 'r', 'R', 's', 'S' -> tapsOfNextWord();
      case '$' -> {
        // The changes inside $dumpvars and its like count as any others.
        if (!tokens.isEnd() && !tokens.word().startsWith("$dump")) {
          tokens.skipSection();
        }
      }
      default -> throw noChange();
    }
    return false;
  }

  private int readVector() {
    int width = tokens.length() - 1;
    vector = vector.length < width ? new byte[width] : vector;
    for (int position = 0; position < width; position++) {
      vector[position] = (byte) tokens.charAt(width - position);
      if (!isLevel(vector[position])) {
        throw noChange();
      }
    }
    if (width == 0) {
      throw noChange();
    }
    return width;
  }

  private boolean change(Tap[] taps, int width) {
    if (taps.length == 0) {
      return false;
    }
    int next = gathered;
    for (Tap tap : taps) {
      // A short value is filled with zeros on the left, unless it starts with x or z.
      int level = vector[Math.min(tap.position(), width - 1)];
      boolean high = level == '1' || level == 'h' || level == 'H';
      if (high && tap.position() < width) {
        next |= tap.pinMask();
      } else if (high || level == '0' || level == 'l' || level == 'L') {
        next &= ~tap.pinMask();
      }
    }
    // A pulse may be shorter than a tick: do not let its two edges cancel out.
    boolean undoes = ((next ^ gathered) & (gathered ^ levels) & Pin.ENABLE_MASK) != 0;
    boolean emitted = undoes && emit(clock.nanos());
    gathered = next;
    gatheredLine = hasGathered && next == levels ? gatheredLine : tokens.line();
    hasGathered = true;
    return emitted;
  }

  private boolean emit(long at) {
    levels = gathered;
    nanos = at;
    place = gatheredLine;
    hasGathered = false;
    return true;
  }

  private Tap[] tapsOfNextWord() throws IOException {
    if (!tokens.next()) {
      throw tokens.error("the file is cut off: this value names no signal");
    }
    return tapsOf(0);
  }

  private Tap[] tapsOf(int from) {
    Tap[] taps =
        tokens.length() == from + 1
            ? byOneLetterCode[tokens.charAt(from)]
            : byCode.get(tokens.code(from));
    if (taps == null) {
      throw tokens.error(
          tokens.quoted() + " names no signal that the file declares; it is damaged or cut off");
    }
    return taps;
  }

  private BadInputException noChange() {
    return tokens.error(
        tokens.quoted() + " is neither a time stamp nor a value change; the file is damaged here");
  }

  /** The four values of Verilog, and the further ones of VHDL. */
  private static boolean isLevel(int c) {
    return c == '0' || c == '1' || "xXzZuUwWlLhH-".indexOf(c) >= 0;
  }

  /** The time stamps of a VCD file in nanoseconds. */
  private static final class VcdClock {
    /** Some thirty years, which leaves room to add and double times. */
    private static final long LATEST_NANOS = 1_000_000_000_000_000_000L;

    final SamplePeriod period = new SamplePeriod();
    private final long multiplier;
    private final long divisor;
    private final long latestTick;
    private long tick;
    private long nanos;

    VcdClock(long femtosPerTick) {
      long common =
          BigInteger.valueOf(femtosPerTick)
              .gcd(BigInteger.valueOf(VcdFile.FEMTOS_PER_NANO))
              .longValue();
      multiplier = femtosPerTick / common;
      divisor = VcdFile.FEMTOS_PER_NANO / common;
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
      nanos = divisor == 1 ? next * multiplier : next * multiplier / divisor;
      period.follow(nanos);
      return isLater;
    }
  }
}
