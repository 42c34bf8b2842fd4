package lcdc.display;

import java.util.Locale;

/**
 * The port expanders that backpacks are built on. Each byte that a PCF8574 is sent goes to its
 * pins. Microchip's have registers, and the first byte of a transfer points at one.
 */
public enum ExpanderChip {
  PCF8574,
  MCP23008,
  /** It has two ports, with the display on B, and so two of each register side by side. */
  MCP23017;

  /** The register whose set bits are inputs, as the MCP23008 numbers it. */
  public static final int IODIR = 0x00;

  /** The register of options. */
  public static final int IOCON = 0x05;

  /** The port. Writing to it sets {@link #OLAT}. */
  public static final int GPIO = 0x09;

  /** The levels of the outputs. It is the last register. */
  public static final int OLAT = 0x0A;

  /** The bit of {@link #IOCON} that keeps the pointer from moving on to the next register. */
  public static final int POINTER_STAYS = 0x20;

  public boolean hasRegisters() {
    return this != PCF8574;
  }

  /** The number on this chip of a register of the display's port. */
  public int register(int ofMcp23008) {
    return this == MCP23017 ? registerOfPortA(ofMcp23008) + 1 : ofMcp23008;
  }

  /** The same for the other port of an MCP23017. */
  public int registerOfPortA(int ofMcp23008) {
    return 2 * ofMcp23008;
  }

  /** Whether one transfer can change the port many times. An MCP23017's pointer never stays put. */
  public boolean takesBursts() {
    return this != MCP23017;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
