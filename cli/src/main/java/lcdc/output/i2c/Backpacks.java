package lcdc.output.i2c;

import lcdc.diagnostic.BadInputException;
import lcdc.display.Bus;
import lcdc.display.Display;

/** What both I2C formats ask of a display. */
final class Backpacks {
  private Backpacks() {}

  static Bus.I2c busOf(Display display, String format) {
    if (display.bus() instanceof Bus.I2c i2c) {
      return i2c;
    }
    throw new BadInputException(
        null, format + " is for an I2C backpack; add --bus i2c, or \"bus: i2c\" under \"display\"");
  }
}
