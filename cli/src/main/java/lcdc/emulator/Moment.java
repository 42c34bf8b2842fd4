package lcdc.emulator;

/** When something happened, and where that stands in the source. */
record Moment(long nanos, long place) {
  Fault fault(FaultKind kind, String cause) {
    return new Fault(kind, kind.usualSeverity(), nanos, place, cause, 1);
  }
}
