package lcdc.display;

import static lcdc.display.ExpanderChip.GPIO;
import static lcdc.display.ExpanderChip.IOCON;
import static lcdc.display.ExpanderChip.IODIR;
import static lcdc.display.ExpanderChip.MCP23008;
import static lcdc.display.ExpanderChip.MCP23017;
import static lcdc.display.ExpanderChip.PCF8574;

import java.util.List;

/** How the firmware reaches the controller. */
public sealed interface Bus {
  /** Whether a byte crosses in two halves. */
  boolean hasFourLines();

  /** As a layout names it. State files hold it too. */
  String keyword();

  /** The keyword of the bus that the controller sees, which behind a backpack has four lines. */
  default String keywordAtController() {
    return hasFourLines() ? "4bit" : keyword();
  }

  /** The controller's own pins. */
  enum Parallel implements Bus {
    FOUR_BIT,
    EIGHT_BIT;

    @Override
    public boolean hasFourLines() {
      return this == FOUR_BIT;
    }

    @Override
    public String keyword() {
      return hasFourLines() ? "4bit" : "8bit";
    }
  }

  /** Two wires, at 100 or 400 kHz. {@code lcdc.stream.I2cEncoder} says what goes over them. */
  sealed interface I2c extends Bus {
    int CLOCKS_PER_BYTE = 9;
    int STANDARD_KILOHERTZ = 100;
    int FAST_KILOHERTZ = 400;

    int kilohertz();

    /** The 7-bit address of a module on which no jumper has been changed. */
    int usualAddress();

    @Override
    default String keyword() {
      return "i2c";
    }

    default int nanosPerByte() {
      return CLOCKS_PER_BYTE * 1_000_000 / kilohertz();
    }

    /** The time that costs count for the address at the start of a transfer. */
    default int nanosPerAddress() {
      return nanosPerByte();
    }
  }

  /** A controller that speaks I2C itself, and takes whole bytes after a control byte. */
  record NativeI2c(int usualAddress, int kilohertz) implements I2c {
    /** In a control byte: one byte follows and then another control byte, rather than a burst. */
    public static final int CONTINUES = 0x80;

    /** In a control byte: what follows is data, rather than instructions. */
    public static final int DATA = 0x40;

    @Override
    public boolean hasFourLines() {
      return false;
    }
  }

  /** A port expander, whose pins drive a bus of four lines. */
  record Expander(Backpack backpack, int kilohertz) implements I2c {
    public static final Expander COMMON = new Expander(Backpack.COMMON, STANDARD_KILOHERTZ);

    @Override
    public boolean hasFourLines() {
      return true;
    }

    @Override
    public int usualAddress() {
      return backpack.chip() == ExpanderChip.PCF8574 ? 0x27 : 0x20;
    }

    /** None for a PCF8574, whose bytes a sender may cut into transfers wherever it likes. */
    @Override
    public int nanosPerAddress() {
      return backpack.chip().hasRegisters() ? nanosPerByte() : 0;
    }

    /** From one change of the port to the next. */
    public int nanosPerPortByte() {
      return backpack.chip().takesBursts()
          ? nanosPerByte()
          : nanosPerAddress() + 2 * nanosPerByte();
    }

    /** The idle port bytes that keep enable low for so long; the next rise takes one itself. */
    public int paddingFor(int micros) {
      return Math.max(0, (micros * 1000 - 1) / nanosPerPortByte());
    }
  }

  /**
   * The wiring of an I2C backpack, as masks of its port. A line that is not wired has the mask 0.
   *
   * @param data the masks of D4 to D7
   * @param lightOnPortA more lamps of the backlight, on the port of an MCP23017 that the display is
   *     not on
   */
  record Backpack(
      String name,
      ExpanderChip chip,
      int rs,
      int rw,
      int enable,
      List<Integer> data,
      int light,
      int lightOnPortA,
      boolean lightWhenLow) {
    private static final List<Integer> P0_TO_P3 = List.of(0x01, 0x02, 0x04, 0x08);
    private static final List<Integer> P3_TO_P6 = List.of(0x08, 0x10, 0x20, 0x40);
    private static final List<Integer> P4_TO_P7 = List.of(0x10, 0x20, 0x40, 0x80);
    private static final List<Integer> P4_TO_P1 = List.of(0x10, 0x08, 0x04, 0x02);

    public static final Backpack COMMON =
        new Backpack("common", PCF8574, 0x01, 0x02, 0x04, P4_TO_P7, 0x08, 0, false);

    public static final List<Backpack> ALL =
        List.of(
            COMMON,
            new Backpack("mjkdz", PCF8574, 0x40, 0x20, 0x10, P0_TO_P3, 0x80, 0, true),
            new Backpack("lcdxio", PCF8574, 0x10, 0x20, 0x40, P0_TO_P3, 0, 0, false),
            new Backpack("mcp23008", MCP23008, 0x02, 0, 0x04, P3_TO_P6, 0x80, 0, false),
            new Backpack("mcp23017", MCP23017, 0x80, 0x40, 0x20, P4_TO_P1, 0x01, 0xC0, true));

    /** The transfers that make the expander ready, each a register and its value. */
    public List<List<Integer>> startUp(boolean backlight) {
      return switch (chip) {
        case PCF8574 -> List.of();
        case MCP23008 ->
            List.of(
                List.of(chip.register(IOCON), ExpanderChip.POINTER_STAYS),
                List.of(chip.register(IODIR), 0x00));
        case MCP23017 -> {
          List<Integer> outputs = List.of(chip.register(IODIR), 0x00);
          yield lightOnPortA == 0
              ? List.of(outputs)
              : List.of(
                  List.of(chip.registerOfPortA(GPIO), backlight == lightWhenLow ? 0 : lightOnPortA),
                  List.of(chip.registerOfPortA(IODIR), ~lightOnPortA & 0xFF),
                  outputs);
        }
      };
    }

    /** The port bits that put a half-byte on D4 to D7. */
    public int portBitsOf(int halfByte) {
      int port = 0;
      for (int bit = 0; bit < data.size(); bit++) {
        port |= (halfByte >> bit & 1) * data.get(bit);
      }
      return port;
    }

    /** The half-byte that a port byte puts on D4 to D7. */
    public int halfByteOf(int port) {
      int halfByte = 0;
      for (int bit = 0; bit < data.size(); bit++) {
        halfByte |= (port & data.get(bit)) == 0 ? 0 : 1 << bit;
      }
      return halfByte;
    }

    public int lightBits(boolean on) {
      return on == lightWhenLow ? 0 : light;
    }
  }
}
