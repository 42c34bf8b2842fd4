package lcdc.display;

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
}
