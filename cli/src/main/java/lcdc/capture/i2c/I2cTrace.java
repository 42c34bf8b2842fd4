package lcdc.capture.i2c;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import lcdc.capture.i2c.BusReadings.BusReading;
import lcdc.capture.i2c.I2cWires.ByteRole;
import lcdc.capture.i2c.I2cWires.I2cByte;
import lcdc.capture.pins.Pin;
import lcdc.capture.pins.PinTrace;
import lcdc.display.Bus;
import lcdc.display.ExpanderChip;
import lcdc.emulator.I2cReceiver;
import org.jspecify.annotations.Nullable;

/**
 * The display's pins behind an I2C device. A controller that speaks I2C itself has none, so each of
 * its bytes is given as one pulse on eight lines.
 */
final class I2cTrace extends PinTrace {
  /** The bytes of one device that follow those which were gathered. */
  interface LaterBytes {
    @Nullable I2cByte next() throws IOException;

    /** When the recording ended, once there are no more. */
    long endNanos();
  }

  private final Bus.I2c bus;
  private final I2cReceiver receiver;
  private final Iterator<I2cByte> gathered;
  private final @Nullable LaterBytes rest;
  private boolean hasChanged;

  I2cTrace(BusReading reading, List<I2cByte> gathered, @Nullable LaterBytes rest) {
    this.gathered = gathered.iterator();
    this.rest = rest;
    bus = reading.bus();
    // The set-up of an expander may lie before the recording, so it is not held against a driver.
    receiver = new I2cReceiver(bus, false, this::port, this::payload);
    if (reading.onPortA()) {
      receiver.usePortA();
    }
  }

  @Override
  public boolean next() throws IOException {
    if (bus instanceof Bus.NativeI2c && Pin.E.isHigh(levels)) {
      levels &= ~Pin.E.mask();
      return true;
    }
    hasChanged = false;
    while (!hasChanged) {
      I2cByte next = gathered.hasNext() ? gathered.next() : rest == null ? null : rest.next();
      if (next == null) {
        nanos = rest == null ? nanos : rest.endNanos();
        return false;
      }
      nanos = next.nanos();
      place = next.place();
      take(next);
    }
    return true;
  }

  private void take(I2cByte next) {
    if (next.role() == ByteRole.READ) {
      answer(next.value());
      return;
    }
    if (next.role() == ByteRole.FIRST_WRITTEN) {
      receiver.start();
    }
    receiver.write(next.value());
  }

  private void port(int value) {
    levels = Pin.levelsOf(value, ((Bus.Expander) bus).backpack()) | Pin.ANSWER_UNSEEN;
    hasChanged = true;
  }

  private void payload(boolean isData, int value) {
    levels = value | (isData ? Pin.RS.mask() : 0) | Pin.E.mask();
    hasChanged = true;
  }

  /** A PCF8574 that is read in the middle of a read pulse gives what the controller answers. */
  private void answer(int value) {
    if (bus instanceof Bus.Expander expander
        && expander.backpack().chip() == ExpanderChip.PCF8574
        && Pin.E.isHigh(levels)
        && Pin.RW.isHigh(levels)) {
      int lines = Pin.levelsOf(value, expander.backpack()) & Pin.DATA_MASK;
      levels = (levels & ~Pin.DATA_MASK & ~Pin.ANSWER_UNSEEN) | lines;
      hasChanged = true;
    }
  }
}
