package lcdc.capture.pins;

import java.util.Locale;
import lcdc.display.Display;
import lcdc.emulator.LcdModule;

/** The state in which a source finds the display. */
public enum StartState {
  POWER_ON,
  /** Initialised, switched on and blank. */
  READY;

  public LcdModule moduleOf(Display display) {
    return this == POWER_ON ? LcdModule.cold(display) : LcdModule.ready(display);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
