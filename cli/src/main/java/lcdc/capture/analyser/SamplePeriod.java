package lcdc.capture.analyser;

/** The sampling period that the time stamps of a file imply. */
final class SamplePeriod {
  private static final int FASTEST_ROUNDED_PERIOD = 100;

  private long lastNanos;
  private long commonStep;
  private long shortestStep = Long.MAX_VALUE / 2;

  void follow(long nanos) {
    long step = nanos - lastNanos;
    lastNanos = nanos;
    if (step > 0) {
      shortestStep = Math.min(shortestStep, step);
      while (commonStep != 1 && step != 0) {
        long rest = commonStep % step;
        commonStep = step;
        step = rest;
      }
    }
  }

  /**
   * The period, taken to be the greatest common divisor of all intervals. That is too small if a
   * period such as 41.67 ns was rounded, and unsafe for two changes in one sample. In those cases
   * the shortest interval is used.
   */
  long uncertaintyOf(long interval) {
    boolean isRounded = commonStep == 1 && shortestStep < FASTEST_ROUNDED_PERIOD;
    return interval == 0 || isRounded ? shortestStep : commonStep;
  }
}
