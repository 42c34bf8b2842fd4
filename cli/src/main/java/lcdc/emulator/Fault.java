package lcdc.emulator;

import lcdc.diagnostic.Diagnostic.Severity;

/**
 * Something that a driver did wrong, as it first happened.
 *
 * @param place what {@link LcdModule#at} was last told: a step of a stream, or a line of a capture
 * @param count how often it happened in all
 */
public record Fault(
    FaultKind kind, Severity severity, long nanos, long place, String cause, long count) {

  /** A fault that happened once, with the usual severity of its kind. */
  public static Fault of(FaultKind kind, long nanos, long place, String cause) {
    return new Fault(kind, kind.usualSeverity(), nanos, place, cause, 1);
  }

  public String cure() {
    return kind.cure();
  }

  /** The time, the cause, the cure and the number of repeats, as one sentence. */
  public String message() {
    String repeats = count == 1 ? "" : " (" + count + " times)";
    return "at " + Numerals.duration(nanos) + ", " + cause + "; " + cure() + repeats;
  }

  public Fault as(Severity other) {
    return new Fault(kind, other, nanos, place, cause, count);
  }

  Fault times(long total) {
    return new Fault(kind, severity, nanos, place, cause, total);
  }
}
