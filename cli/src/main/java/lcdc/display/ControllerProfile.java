package lcdc.display;

import java.util.List;
import java.util.Set;

/**
 * What a kind of controller promises. The planner uses nothing else, and the emulator reports a
 * fault when a stream does.
 *
 * @param name as a layout names it, in lower case; state files hold it too
 * @param suits the chips that it is for, as advice to someone who has named an unknown one
 * @param leastClearMicros the least time that {@code safe} and {@code typical} timing give to Clear
 */
public record ControllerProfile(
    String name, String suits, Set<Capability> capabilities, int leastClearMicros) {

  /** Something that the HD44780 does, and that a look-alike may not. */
  public enum Capability {
    /** The picture can be shifted, by an instruction or by auto-shift, and Home undoes that. */
    SHIFTS_DISPLAY,
    /** The address counter runs on from the end of the first line into the second. */
    CARRIES_ACROSS_LINES,
    /** Clear leaves the address counter at 0. */
    ADDRESS_KNOWN_AFTER_CLEAR
  }

  public static final ControllerProfile HD44780 =
      new ControllerProfile(
          "hd44780", "also for the ST7066U, KS0066 and SPLC780", Set.of(Capability.values()), 0);
  public static final ControllerProfile PLAIN =
      new ControllerProfile("plain", "for OLEDs and unknown clones", Set.of(), 6200);

  /** The profiles that {@code controller:} can name. */
  public static final List<ControllerProfile> ALL = List.of(HD44780, PLAIN);

  public boolean has(Capability capability) {
    return capabilities.contains(capability);
  }

  /** A built-in timing, with as long for Clear as this controller needs. */
  public Timing adjust(Timing timing) {
    return new Timing(
        timing.commandMicros(),
        timing.dataMicros(),
        Math.max(timing.clearMicros(), leastClearMicros));
  }

  /** How long the controller is busy after an instruction, a data byte, and Clear or Home. */
  public record Timing(int commandMicros, int dataMicros, int clearMicros) {
    /** Enough for the slowest oscillator, 190 kHz, and for the slowest Clear that has been seen. */
    public static final Timing SAFE = new Timing(56, 62, 3000);

    /** Winstar's figures, at 270 kHz. */
    public static final Timing TYPICAL = new Timing(39, 43, 1530);

    /** Hitachi's and Bolymin's figures, at 270 kHz. */
    public static final Timing HITACHI = new Timing(37, 37, 1520);
  }
}
