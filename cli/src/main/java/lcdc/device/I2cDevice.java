package lcdc.device;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import lcdc.compiler.ScreenChange;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.output.text.HexText;
import lcdc.stream.I2cEncoder;
import lcdc.stream.I2cStep;
import org.jspecify.annotations.Nullable;

/** A display on Linux's I2C bus: behind any backpack, or with I2C in its controller. */
final class I2cDevice implements Device {
  /**
   * The least time between two changes after which a loss of power is looked for. To unplug a
   * display and plug it in again takes longer, so with closer changes a transfer would have failed.
   */
  private static final long QUIET_NANOS = 500_000_000;

  /** Finds the display's address the first time, and keeps to it from then on. */
  static final class Finder implements Device.Opener {
    /** Those of the PCF8574 and the PCF8574A, with no jumper bridged. */
    private static final List<Integer> USUAL_ADDRESSES = List.of(0x27, 0x3F);

    private static final int FASTEST_KILOHERTZ = 400;

    private final Path file;
    private final Display display;
    private final Bus.I2c bus;
    private final BiConsumer<Severity, String> messages;
    private @Nullable Integer address;

    Finder(
        Path file,
        Display display,
        @Nullable Integer address,
        BiConsumer<Severity, String> messages) {
      if (!(display.bus() instanceof Bus.I2c i2c)) {
        throw new BadInputException(
            null, "the device is an I2C bus, but --bus says otherwise; leave that out");
      }
      this.file = file;
      this.display = display;
      this.bus = i2c;
      this.address = address;
      this.messages = messages;
      int kilohertz = I2cFile.kilohertzOf(file).orElse(0);
      if (kilohertz > i2c.kilohertz()) {
        messages.accept(
            Severity.WARNING,
            "the bus runs at "
                + kilohertz
                + " kHz, but the waits are planned for "
                + i2c.kilohertz()
                + " kHz, so the display may miss bytes; "
                + (kilohertz <= FASTEST_KILOHERTZ ? "give --clock 400kHz, or " : "")
                + "slow the bus down, as with dtparam=i2c_arm_baudrate=100000");
      }
    }

    @Override
    public Device open() throws IOException {
      I2cFile wires = new I2cFile(file);
      try {
        if (address == null) {
          address = hasPcf8574() ? probe(wires) : bus.usualAddress();
          messages.accept(
              Severity.NOTE,
              "using the address " + HexText.literal(address) + "; --i2c-address names another");
        }
        wires.select(address);
        return new I2cDevice(wires, bus, display.timing());
      } catch (IOException e) {
        wires.close();
        throw e;
      }
    }

    private boolean hasPcf8574() {
      return bus instanceof Bus.Expander expander
          && expander.backpack().chip() == ExpanderChip.PCF8574;
    }

    /** Only by reading: a write might upset whatever else is at such an address. */
    private static int probe(I2cFile wires) throws IOException {
      IOException failure =
          new IOException("nothing answers at 0x27 or 0x3F; " + wires.howToFind());
      for (int address : USUAL_ADDRESSES) {
        try {
          wires.select(address);
          wires.read();
          return address;
        } catch (I2cFile.AddressException e) {
          failure = e.isBusy() ? e : failure;
        }
      }
      throw failure;
    }
  }

  private final I2cFile wires;
  private final Bus.I2c bus;
  private final Timing timing;
  private final I2cStep.Collector steps = new I2cStep.Collector();
  private @Nullable I2cEncoder encoder;
  private boolean light;
  private boolean canTellRestarts;
  private long lastSent;

  private I2cDevice(I2cFile wires, Bus.I2c bus, Timing timing) {
    this.wires = wires;
    this.bus = bus;
    this.timing = timing;
  }

  @Override
  public void send(ScreenChange change, boolean backlight) throws IOException {
    boolean isReset = change.origin().justReset();
    if (encoder == null || isReset || backlight != light) {
      encoder = I2cEncoder.of(bus, timing, backlight, I2cEncoder.LENGTH_ON_LINUX, steps);
      light = backlight;
    }
    change.stream().ops().forEach(encoder::add);
    encoder.endTransfer();
    for (I2cStep step : steps.take()) {
      if (step instanceof I2cStep.Write write) {
        wires.write(write.bytes());
      } else {
        Device.pause(((I2cStep.Pause) step).micros() * 1000);
      }
    }
    if (isReset) {
      canTellRestarts = bus instanceof Bus.Expander && readsAsSetUp();
    }
    lastSent = System.nanoTime();
  }

  @Override
  public boolean hasRestarted() throws IOException {
    return canTellRestarts && System.nanoTime() - lastSent >= QUIET_NANOS && isAsAtPowerOn();
  }

  /** Some chips that pass for an expander cannot be read, and are none the worse for it. */
  private boolean readsAsSetUp() {
    try {
      return !isAsAtPowerOn();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * At power-on a PCF8574 has the enable line high, and Microchip's expanders have it as an input.
   * No change leaves it so.
   */
  private boolean isAsAtPowerOn() throws IOException {
    Bus.Backpack backpack = ((Bus.Expander) bus).backpack();
    if (backpack.chip().hasRegisters()) {
      wires.write((byte) backpack.chip().register(ExpanderChip.IODIR));
    }
    return (wires.read() & backpack.enable()) != 0;
  }

  @Override
  public void close() {
    wires.close();
  }
}
