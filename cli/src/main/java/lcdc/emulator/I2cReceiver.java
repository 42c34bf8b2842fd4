package lcdc.emulator;

import java.util.function.IntConsumer;
import lcdc.display.Bus;
import lcdc.display.Bus.NativeI2c;
import lcdc.display.ExpanderChip;

/**
 * The chip that answers at a module's I2C address: an expander, or the controller's own interface.
 * It turns the bytes of transfers into levels on a port, or into whole bytes. It knows no time.
 */
public final class I2cReceiver {
  /** Takes the bytes for a controller that speaks I2C itself. */
  @FunctionalInterface
  public interface Payload {
    void accept(boolean isData, int value);
  }

  private final Bus.I2c bus;
  private final IntConsumer port;
  private final Payload payload;

  /** Whether the next byte is a control byte, or points at a register. */
  private boolean expectsHeader;

  private int control;
  private int pointer;
  private boolean pointerStays;
  private int inputs;
  private int latch;
  private boolean onPortA;

  /**
   * A receiver that calls {@code port} if the bus has a backpack, and else {@code payload}.
   *
   * @param cold whether an expander is as power-on leaves it, rather than set up by a driver
   */
  public I2cReceiver(Bus.I2c bus, boolean cold, IntConsumer port, Payload payload) {
    this.bus = bus;
    this.port = port;
    this.payload = payload;
    inputs = cold ? 0xFF : 0;
    pointerStays = !cold;
  }

  /** Follows port A of an MCP23017 from now on, where some drivers have the display. */
  public void usePortA() {
    onPortA = true;
  }

  /** A transfer that writes to this chip's address begins. */
  public void start() {
    expectsHeader = true;
  }

  public void write(int value) {
    if (!(bus instanceof Bus.Expander expander)) {
      writeToController(value);
    } else if (!expander.backpack().chip().hasRegisters()) {
      port.accept(value);
    } else if (expectsHeader) {
      pointer = value;
      expectsHeader = false;
    } else {
      writeToRegister(expander.backpack().chip(), value);
    }
  }

  private void writeToController(int value) {
    if (expectsHeader) {
      control = value;
      expectsHeader = false;
    } else {
      payload.accept((control & NativeI2c.DATA) != 0, value);
      expectsHeader = (control & NativeI2c.CONTINUES) != 0;
    }
  }

  private void writeToRegister(ExpanderChip chip, int value) {
    boolean hasTwoPorts = chip == ExpanderChip.MCP23017;
    int olat = chip.register(ExpanderChip.OLAT);
    // A pin that is an input drives nothing, and is taken as low.
    if (pointsAt(chip, ExpanderChip.GPIO) || pointsAt(chip, ExpanderChip.OLAT)) {
      latch = value;
      port.accept(latch & ~inputs);
    } else if (pointsAt(chip, ExpanderChip.IODIR)) {
      inputs = value;
      port.accept(latch & ~inputs);
    } else if ((hasTwoPorts ? pointer / 2 : pointer) == ExpanderChip.IOCON) {
      pointerStays = (value & ExpanderChip.POINTER_STAYS) != 0;
    }
    if (!pointerStays) {
      pointer = pointer < olat ? pointer + 1 : 0;
    } else if (hasTwoPorts) {
      pointer ^= 1;
    }
  }

  private boolean pointsAt(ExpanderChip chip, int register) {
    return pointer == (onPortA ? chip.registerOfPortA(register) : chip.register(register));
  }
}
