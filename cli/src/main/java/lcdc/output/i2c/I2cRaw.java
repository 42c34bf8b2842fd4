package lcdc.output.i2c;

import lcdc.diagnostic.BadInputException;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.stream.InstructionStream;
import lcdc.stream.PortBytes;

/** Writes the bytes for a backpack's port, which wait by idling it. */
public final class I2cRaw implements Printer.OfStream {
  private static final int MOST_MEGABYTES = 32;

  @Override
  public byte[] print(InstructionStream stream, Display display, PrintOptions options) {
    Bus.Expander bus = busOf(display);
    if (stream.loops()) {
      throw new BadInputException(
          null, "raw port bytes cannot loop; use -f i2c-sh, or take \"loop\" off the animation");
    }
    long millis = stream.holdMillis().stream().mapToLong(hold -> hold).sum();
    if (millis * 1_000_000 / bus.nanosPerPortByte() > MOST_MEGABYTES * 1_000_000L) {
      throw new BadInputException(
          null,
          "holding the frames for "
              + millis / 1000
              + " s would take over "
              + MOST_MEGABYTES
              + " MB of idle port bytes; use -f i2c-sh, which sleeps instead");
    }
    return PortBytes.idling(stream, bus, display.timing(), options.i2c().backlight());
  }

  /**
   * The display's backpack.
   *
   * @throws BadInputException unless it has one that raw bytes can drive
   */
  public static Bus.Expander busOf(Display display) {
    if (!(display.bus() instanceof Bus.I2c)) {
      throw new BadInputException(null, "i2c-raw is for an I2C backpack; leave --bus out");
    }
    if (!(display.bus() instanceof Bus.Expander bus)
        || bus.backpack().chip() != ExpanderChip.PCF8574) {
      throw new BadInputException(
          null,
          "raw bytes cannot say where a transfer ends, and only a PCF8574 does not care: "
              + (display.bus() instanceof Bus.Expander
                  ? "this backpack's chip takes the first byte of each for a register"
                  : "this controller takes the first byte of each for a control byte")
              + "; use -f i2c-sh, or \"lcdc run --device\"");
    }
    return bus;
  }
}
