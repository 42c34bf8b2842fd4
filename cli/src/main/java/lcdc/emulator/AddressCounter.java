package lcdc.emulator;

import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Geometry.Ddram;
import lcdc.emulator.FaultLog.Moment;
import lcdc.font.FontSize;
import org.jspecify.annotations.Nullable;

/**
 * The one counter that serves DDRAM and CGRAM. After a move that is not documented it holds the
 * usual value, and an uncertainty that becomes a fault only if something relies on that value.
 */
final class AddressCounter {
  private record Uncertainty(FaultKind kind, String since, boolean mayBeInCgram) {}

  private static final Uncertainty NEVER_SET =
      new Uncertainty(FaultKind.UNKNOWN_ADDRESS, "before anything has set it", true);
  private static final Uncertainty AFTER_HOME =
      new Uncertainty(
          FaultKind.HOME_FROM_CGRAM, "after Home, which is not documented to leave CGRAM", true);

  private final ControllerProfile profile;
  private int address;
  private boolean inCgram;
  private @Nullable Uncertainty uncertainty;

  AddressCounter(ControllerProfile profile) {
    this.profile = profile;
  }

  int address() {
    return address;
  }

  boolean inCgram() {
    return inCgram;
  }

  void set(boolean inCgram, int address) {
    this.inCgram = inCgram;
    this.address = address;
    uncertainty = null;
  }

  /** Keeps the value, as one that no driver can know. */
  void forget() {
    uncertainty = NEVER_SET;
  }

  void clear() {
    set(false, 0);
    if (!profile.has(Capability.ADDRESS_KNOWN_AFTER_CLEAR)) {
      String since = "after Clear, which leaves it open on a " + profile + " controller";
      uncertainty = new Uncertainty(FaultKind.UNKNOWN_ADDRESS, since, false);
    }
  }

  void home() {
    boolean mayBeInCgram = inCgram || (uncertainty != null && uncertainty.mayBeInCgram());
    set(false, 0);
    uncertainty = mayBeInCgram ? AFTER_HOME : null;
  }

  /** Moves an address in a gap of DDRAM on to the next line's start, as counting up would. */
  void skipGap(Ddram shape) {
    if (!inCgram && !shape.hasAddress(address)) {
      int nextLine = address / shape.stride() + 1;
      address = nextLine < shape.lines() ? nextLine * shape.stride() : 0;
    }
  }

  void move(boolean up, Ddram shape) {
    int from = address;
    int step = up ? 1 : -1;
    address =
        inCgram
            ? Math.floorMod(from + step, FontSize.CGRAM_BYTES)
            : shape.addressOf(Math.floorMod(shape.indexOf(from) + step, shape.size()));
    boolean isSafeCarry = up && address != 0 && profile.has(Capability.CARRIES_ACROSS_LINES);
    if (address != from + step && !isSafeCarry) {
      String wrap = Numerals.hex(from) + " to " + Numerals.hex(address);
      uncertainty =
          new Uncertainty(
              FaultKind.COUNTER_WRAP,
              "after it wrapped from "
                  + (inCgram ? "CGRAM " : "")
                  + wrap
                  + ", which not every controller does",
              inCgram);
    }
  }

  /** Reports the uncertainty, if there is one, that {@code user} runs into. */
  void relyOn(String user, Moment now, FaultLog log) {
    if (uncertainty != null) {
      log.add(
          now, uncertainty.kind(), user + " relies on the address counter " + uncertainty.since());
      uncertainty = null;
    }
  }
}
