package lcdc.emulator;

import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.emulator.FaultLog.Moment;
import lcdc.emulator.LcdModule.Pulse;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the pulses of a 4-bit bus. The chip only counts them, so after a lost one it joins the
 * halves of different bytes; this looks for the signs of that.
 */
final class HalfBytes {
  /** The upper half of a byte, which waits for the lower. */
  record UpperHalf(Pulse pulse, Moment moment) {}

  private static final long NO_RHYTHM = -1;

  /** A pause so long is the program's own: a driver leaves none between the halves of a byte. */
  private static final long REST_NANOS = 20_000_000;

  private static final String OUT_OF_STEP =
      ", so a half-byte was lost or added, and what follows is garbled";

  private @Nullable UpperHalf first;
  private Moment startOfLastByte = new Moment(0, 0);
  private long lastPulseNanos;

  // Pauses in nanoseconds: "within" a byte is between its halves, and "before" it is since the
  // last.
  private long withinLastByte;
  private long beforeLastByte;

  private long withinQuickestByte = Long.MAX_VALUE;

  /** The pause within the last byte whose halves were clearly closer together than bytes are. */
  private long withinPairs = NO_RHYTHM;

  private boolean lastByteSpannedRest;
  private boolean outOfStep;

  @Nullable UpperHalf waiting() {
    return first;
  }

  boolean isOutOfStep() {
    return outOfStep;
  }

  /** The controller has gone to 8-bit mode, from which the pairs start afresh. */
  void resynchronise() {
    first = null;
    outOfStep = false;
  }

  /**
   * Takes an upper half. A driver sends its halves close together and then waits; when that rhythm
   * turns round, and the controller is busy at an upper half, it is really a lower one.
   */
  void begin(Pulse pulse, Moment now, boolean busy, FaultLog log) {
    long pause = now.nanos() - lastPulseNanos;
    if (busy && !outOfStep && pause <= 2 * withinPairs && 2 * pause < withinLastByte) {
      report(startOfLastByte, "a pulse stands alone, where the others come in pairs", log);
    }
    first = new UpperHalf(pulse, now);
    beforeLastByte = pause;
    lastPulseNanos = now.nanos();
  }

  /** Takes the lower half that completes a byte. */
  void end(UpperHalf upper, Pulse pulse, Moment now, FaultLog log) {
    if (upper.pulse().rs() != pulse.rs() || upper.pulse().read() != pulse.read()) {
      String line = upper.pulse().rs() == pulse.rs() ? "RW" : "RS";
      report(now, line + " changes between the two halves of a byte", log);
    }
    withinLastByte = now.nanos() - lastPulseNanos;
    followRests(log);
    first = null;
    startOfLastByte = upper.moment();
    withinPairs = 2 * withinLastByte < beforeLastByte ? withinLastByte : withinPairs;
    lastPulseNanos = now.nanos();
  }

  /** Reports a half that is left over. A recording may simply stop between two halves. */
  void finish(long nanos, boolean mayBeCutOff, FaultLog log) {
    if (first == null || outOfStep) {
      return;
    }
    // The pace of a first byte is not yet known, and a read or a reset may be slower than the rest.
    boolean paceIsUnknown =
        withinLastByte == 0 || first.pulse().read() || first.pulse().isInstruction(3);
    long since = nanos - lastPulseNanos;
    if (mayBeCutOff && (since <= 2 * withinLastByte || (paceIsUnknown && since < REST_NANOS))) {
      String cause =
          "the capture ends half-way through a byte: it is cut off, or a half-byte was lost";
      log.add(first.moment().fault(FaultKind.LOST_HALF_BYTE, cause).as(Severity.WARNING));
    } else {
      String cause = "the last pulse has no partner: a half-byte was lost, here or earlier";
      log.add(first.moment(), FaultKind.LOST_HALF_BYTE, cause);
    }
  }

  /** An interrupt may part the halves of one byte, but hardly of two in a row. */
  private void followRests(FaultLog log) {
    long quick = Math.max(beforeLastByte, withinQuickestByte);
    boolean spansRest = withinLastByte >= REST_NANOS && withinLastByte / 8 > quick;
    if (spansRest && lastByteSpannedRest && !outOfStep) {
      report(startOfLastByte, "the long pauses now fall between the halves of bytes", log);
    }
    lastByteSpannedRest = spansRest;
    withinQuickestByte = Math.min(withinQuickestByte, withinLastByte);
  }

  private void report(Moment moment, String sign, FaultLog log) {
    log.add(moment.fault(FaultKind.LOST_HALF_BYTE, sign + OUT_OF_STEP), "");
    outOfStep = true;
  }
}
