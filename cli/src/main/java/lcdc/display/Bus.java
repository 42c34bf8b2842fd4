package lcdc.display;

import java.util.List;

/** How the firmware reaches the controller. */
public sealed interface Bus {
  /** Whether a byte crosses in two halves. */
  boolean hasFourLines();

  /** As a layout names it. State files hold it too. */
  String keyword();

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

  /** A PCF8574 port expander, at 100 or 400 kHz. */
  record I2c(Backpack backpack, int kilohertz) implements Bus {
    private static final int CLOCKS_PER_BYTE = 9;

    @Override
    public boolean hasFourLines() {
      return true;
    }

    @Override
    public String keyword() {
      return "i2c";
    }

    public int nanosPerPortByte() {
      return CLOCKS_PER_BYTE * 1_000_000 / kilohertz;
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
   */
  record Backpack(
      String name,
      int rs,
      int rw,
      int enable,
      List<Integer> data,
      int light,
      boolean lightWhenLow) {
    public static final Backpack COMMON =
        new Backpack("common", 0x01, 0x02, 0x04, List.of(0x10, 0x20, 0x40, 0x80), 0x08, false);

    public static final List<Backpack> ALL =
        List.of(
            COMMON,
            new Backpack("mjkdz", 0x40, 0x20, 0x10, List.of(0x01, 0x02, 0x04, 0x08), 0x80, true),
            new Backpack("lcdxio", 0x10, 0x20, 0x40, List.of(0x01, 0x02, 0x04, 0x08), 0, false));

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
