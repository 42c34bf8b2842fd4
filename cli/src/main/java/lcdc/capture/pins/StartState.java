package lcdc.capture.pins;

import java.util.Locale;

/** The state in which a source finds the display. */
public enum StartState {
  POWER_ON,
  /** Initialised, switched on and blank. */
  READY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
