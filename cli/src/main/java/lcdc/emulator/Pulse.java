package lcdc.emulator;

/**
 * One pulse of an enable line, with the levels that its falling edge finds.
 *
 * @param enables the controllers that it reaches; bit 0 is the upper or only one
 * @param lines D7 to D0, of which a bus of four lines has the upper half. In a read they are what a
 *     capture saw the controller answer, or {@link #UNSEEN}
 */
public record Pulse(int enables, boolean rs, boolean read, int lines) {
  public static final int UNSEEN = -1;

  /** Whether it could be one of the three that open the reset sequence. */
  boolean fitsReset() {
    return !rs && !read && lines >> 4 == 3;
  }
}
