package lcdc.display;

/**
 * The firmware's code that puts a write on the bus, where that sets the pace and the controller
 * does not.
 *
 * @param name a library's, or a cost such as {@code 300us}
 * @param writeMicros what an instruction or a data byte takes, for one controller
 * @param coveredMicros the least time from the last enable pulse of a write to the first of the
 *     next, however fast the processor
 * @param clearMicros how long the driver itself holds a write back after Clear or Home, so that a
 *     shorter wait gains nothing
 * @param writesToBoth whether one write can reach both halves of a 40x4
 */
public record Driver(
    String name, int writeMicros, int coveredMicros, int clearMicros, boolean writesToBoth) {

  /** A driver of which only the time of a write is known. Its pulses are taken as evenly spread. */
  public static Driver costing(int micros, Bus bus) {
    return new Driver(micros + "us", micros, bus.hasFourLines() ? micros / 2 : micros, 0, true);
  }

  /**
   * The Arduino libraries that {@code driver:} can name. What a write takes was measured on an
   * ATmega328P at 16 MHz; what it covers follows from the library's own delays and transfers.
   */
  public enum Library {
    LIQUID_CRYSTAL("LiquidCrystal"),
    LIQUID_CRYSTAL_I2C("LiquidCrystal_I2C"),
    HD44780_I2C_EXP("hd44780_I2Cexp");

    /** The start and the stop of an I2C transfer. */
    private static final int FRAMING_CLOCKS = 2;

    private final String className;

    Library(String className) {
      this.className = className;
    }

    public boolean usesBackpack() {
      return this != LIQUID_CRYSTAL;
    }

    public boolean drives(Bus bus) {
      if (!(bus instanceof Bus.Expander i2c)) {
        return bus instanceof Bus.Parallel && !usesBackpack();
      }
      return switch (i2c.backpack().chip()) {
        case PCF8574 -> usesBackpack();
        case MCP23008 -> this == HD44780_I2C_EXP;
        case MCP23017 -> false;
      };
    }

    /** The library at work on a bus that it {@link #drives}. */
    public Driver on(Bus bus) {
      if (!(bus instanceof Bus.Expander i2c)) {
        // It pauses for 100 µs after each pulse.
        return new Driver(className, bus.hasFourLines() ? 295 : 180, 100, 0, false);
      } else if (this == LIQUID_CRYSTAL_I2C) {
        // Six transfers of an address and a port byte. After a pulse it pauses for 50 µs, and the
        // second transfer from there raises enable.
        int write = 300 + micros(i2c, 6 * 2, 6);
        return new Driver(className, write, 50 + micros(i2c, 2 * 2, 0), 0, false);
      }
      // One transfer, whose first port byte raises enable. An MCP23008's register goes before it.
      int head = i2c.backpack().chip().hasRegisters() ? 2 : 1;
      int write = 95 + micros(i2c, head + 4, 1);
      return new Driver(className, write, micros(i2c, head + 1, 0), 2000, false);
    }

    private static int micros(Bus.I2c bus, int bytes, int transfers) {
      int clocks = bytes * Bus.I2c.CLOCKS_PER_BYTE + transfers * FRAMING_CLOCKS;
      return clocks * 1000 / bus.kilohertz();
    }

    /** The name of its class, by which a layout names it. */
    @Override
    public String toString() {
      return className;
    }
  }
}
