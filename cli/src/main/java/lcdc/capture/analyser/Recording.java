package lcdc.capture.analyser;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import lcdc.capture.pins.PinTrace;
import lcdc.diagnostic.Location;

/** A file of signals over time, read as far as their names. */
public abstract class Recording {
  /** A signal's bit, and the bits of a trace's levels that it drives. */
  record Probe(Signal.Bit bit, int mask) {}

  final String name;

  Recording(String name) {
    this.name = name;
  }

  /** A value change dump. */
  public static Recording vcd(String name, InputStream in) throws IOException {
    return VcdFile.read(name, in);
  }

  /** A session of sigrok-cli or PulseView. */
  public static Recording sigrok(String name, InputStream in) throws IOException {
    return new SigrokSession(name, in);
  }

  /** Saleae Logic's export of raw digital data. */
  public static Recording csv(String name, InputStream in) throws IOException {
    return new SaleaeCsv(name, in);
  }

  /** What the places of its trace count. */
  public String positionName() {
    return "line";
  }

  public Location locate(long place) {
    return new Location.AtLine(name, place);
  }

  abstract List<Signal> signals();

  /** The rest of the file, as changes of these probes. This can be called once. */
  abstract PinTrace trace(List<Probe> probes);
}
