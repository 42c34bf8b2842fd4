package lcdc.capture.pins;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Measures the times around each enable pulse. A capture's resolution is known only at its end, so
 * times are judged then. One is a fault only if it is too short even allowing for the resolution.
 */
final class EdgeTimes {
  private static final long NEVER = Long.MIN_VALUE / 2;

  /** A time shorter than one datasheet allows is a warning; shorter than both, an error. */
  private enum Limit {
    CYCLE(FaultKind.ENABLE_CYCLE, "E rises again after %s", 1200, 500),
    WIDTH(FaultKind.ENABLE_WIDTH, "E is high for only %s", 220, 140),
    CONTROL_SETUP(FaultKind.ADDRESS_SETUP, "RS or RW changes %s before E rises", 40, 0),
    CONTROL_HOLD(FaultKind.ADDRESS_HOLD, "RS or RW changes %s after E falls", 10, 0),
    DATA_SETUP(FaultKind.DATA_SETUP, "the data lines change %s before E falls", 60, 40),
    DATA_HOLD(FaultKind.DATA_HOLD, "the data lines change %s after E falls", 10, 0);

    private final FaultKind kind;
    private final String finding;
    private final int nanos;
    private final int errorBelow;

    Limit(FaultKind kind, String finding, int nanos, int errorBelow) {
      this.kind = kind;
      this.finding = finding;
      this.nanos = nanos;
      this.errorBelow = errorBelow;
    }

    String findingOf(long length) {
      String text = length == 0 ? finding.replaceFirst("%s (before|after)", "just as") : finding;
      return text.replace("%s", Numerals.duration(length));
    }
  }

  /** The intervals of one length: where the first was, and how many there are. */
  private static final class Occurrences {
    final long nanos;
    final long place;
    long count;

    Occurrences(PinTrace trace) {
      nanos = trace.nanos;
      place = trace.place;
    }
  }

  private final PinTrace trace;
  private final Map<Limit, Map<Long, Occurrences>> tooShort = new EnumMap<>(Limit.class);
  private final long[] roseAt = {NEVER, NEVER};
  private @Nullable Occurrences changesInPulse;
  private long fellAt = NEVER;
  private long writeEndedAt = NEVER;
  private long controlChangedAt = NEVER;
  private long dataChangedAt = NEVER;

  EdgeTimes(PinTrace trace) {
    this.trace = trace;
  }

  /** Follows the trace's latest change. */
  void follow(int before, int after) {
    long now = trace.nanos;
    int fallen = Pin.enablesOf(before & ~after);
    if (fallen != 0) {
      check(Limit.WIDTH, roseAt[fallen >> 1]);
      fellAt = now;
      if (!Pin.RW.isHigh(before)) {
        check(Limit.DATA_SETUP, dataChangedAt);
        writeEndedAt = now;
      }
    }
    if (((before ^ after) & Pin.CONTROL_MASK) != 0) {
      controlChanges(Pin.enablesOf(before & after));
    }
    if (((before ^ after) & Pin.DATA_MASK) != 0) {
      check(Limit.DATA_HOLD, writeEndedAt);
      writeEndedAt = NEVER;
      dataChangedAt = now;
    }
    int risen = Pin.enablesOf(after & ~before);
    if (risen != 0) {
      check(Limit.CONTROL_SETUP, controlChangedAt);
      check(Limit.CYCLE, roseAt[risen >> 1]);
      roseAt[0] = (risen & 1) == 0 ? roseAt[0] : now;
      roseAt[1] = (risen & 2) == 0 ? roseAt[1] : now;
    }
  }

  List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    tooShort.forEach((limit, byLength) -> judge(limit, byLength, faults));
    if (changesInPulse != null) {
      String cause = "RS or RW changes while E is high, so controllers may differ on which counts";
      faults.add(fault(FaultKind.ADDRESS_SETUP, Severity.WARNING, changesInPulse, cause));
    }
    return faults;
  }

  private void controlChanges(int enablesHigh) {
    check(Limit.CONTROL_HOLD, fellAt);
    fellAt = NEVER;
    controlChangedAt = trace.nanos;
    if (enablesHigh != 0 && roseAt[enablesHigh >> 1] != NEVER) {
      changesInPulse = changesInPulse == null ? new Occurrences(trace) : changesInPulse;
      changesInPulse.count++;
    }
  }

  private void check(Limit limit, long since) {
    long interval = trace.nanos - since;
    if (interval < limit.nanos) {
      tooShort
          .computeIfAbsent(limit, unused -> new TreeMap<>())
          .computeIfAbsent(interval, unused -> new Occurrences(trace))
          .count++;
    }
  }

  /** Folds the intervals that break a limit into one fault, which quotes the shortest. */
  private void judge(Limit limit, Map<Long, Occurrences> byLength, List<Fault> faults) {
    byLength.keySet().removeIf(length -> length + trace.uncertaintyOf(length) > limit.nanos);
    if (byLength.isEmpty()) {
      return;
    }
    Map.Entry<Long, Occurrences> shortest = byLength.entrySet().iterator().next();
    long length = shortest.getKey();
    shortest.getValue().count = byLength.values().stream().mapToLong(seen -> seen.count).sum();
    boolean isError = length + trace.uncertaintyOf(length) <= limit.errorBelow;
    String cause =
        limit.findingOf(length)
            + ", where the datasheets ask for up to "
            + Numerals.duration(limit.nanos);
    Severity severity = isError ? Severity.ERROR : Severity.WARNING;
    faults.add(fault(limit.kind, severity, shortest.getValue(), cause));
  }

  private static Fault fault(FaultKind kind, Severity severity, Occurrences seen, String cause) {
    return new Fault(kind, severity, seen.nanos, seen.place, cause, seen.count);
  }
}
