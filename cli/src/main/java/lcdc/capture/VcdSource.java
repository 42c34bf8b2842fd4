package lcdc.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.LcdModule;

/** A capture of the display's own pins, or of the I2C bus to its backpack. */
final class VcdSource extends CaptureSource {
  private final String name;

  private VcdSource(String name, Display display, Trace trace, SourceOptions options)
      throws IOException {
    super(display, trace, options);
    this.name = name;
  }

  static VcdSource open(String name, InputStream in, SourceOptions options) throws IOException {
    VcdTokens tokens = new VcdTokens(name, in);
    VcdHeader header = VcdHeader.read(tokens);
    Wiring wiring = new Wiring(name, header.signals(), options);
    Display display = options.displayOr(wiring.has(Pin.E2) ? "40x4" : "40x2");
    if (wiring.has(Pin.E2) && display.geometry().controllers() == 1) {
      throw error(name, "the capture has two enable lines; use --display 40x4, or --pins e2=none");
    }
    Trace trace = new VcdTrace(tokens, header, wiring);
    Bus bus = wiring.has(Pin.D0) ? Bus.Parallel.EIGHT_BIT : Bus.Parallel.FOUR_BIT;
    if (wiring.has(Pin.SDA)) {
      I2cTrace behindBackpack = new I2cTrace(trace, options);
      bus = behindBackpack.bus();
      trace = behindBackpack;
    }
    VcdSource source = new VcdSource(name, display.withBus(bus), trace, options);
    if (source.capture.isEmpty() && source.damage().isEmpty()) {
      throw error(
          name,
          wiring.has(Pin.SDA)
              ? "no backpack at 20-27 or 38-3F answers and pulses E; check its address, and --backpack"
              : "E never falls, so nothing reaches the display; check its wire, and --pins");
    }
    return source;
  }

  @Override
  public List<Fault> play(LcdModule module, Replay.Observer observer) throws IOException {
    List<Fault> faults = capture.play(module);
    module.finishRecording();
    return faults;
  }

  @Override
  public List<Diagnostic> damage() {
    return capture.damage();
  }

  @Override
  public boolean countsLines() {
    return true;
  }

  @Override
  public Location locate(long place) {
    return new Location.AtLine(name, place);
  }

  private static BadInputException error(String name, String message) {
    return new BadInputException(new Location.WholeFile(name), message);
  }
}
