package lcdc.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import lcdc.capture.Sources.ByteFile;
import lcdc.capture.pins.I2cTrace;
import lcdc.capture.pins.Pin;
import lcdc.capture.pins.PinTrace;
import lcdc.capture.pins.PortTrace;
import lcdc.capture.pins.PulseDecoder;
import lcdc.capture.vcd.VcdHeader;
import lcdc.capture.vcd.VcdTokens;
import lcdc.capture.vcd.VcdTrace;
import lcdc.capture.vcd.Wiring;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule.Transfer;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/** A source that holds the levels of pins, and not a stream's steps. */
abstract sealed class CaptureReplay extends Replay {
  final PulseDecoder capture;

  CaptureReplay(Display display, PulseDecoder capture, SourceOptions options) {
    super(display, capture.start(), options);
    this.capture = capture;
  }

  /**
   * The port bytes of a backpack. Those that lcdc writes hold their pauses as idle bytes. A log of
   * a driver's writes has none, and then it cannot be told whether the driver waited.
   */
  static final class PortReplay extends CaptureReplay {
    /**
     * This many equal bytes are a pause: an instruction needs fewer as padding, even at 400 kHz.
     */
    private static final int SHORTEST_PAUSE = 8;

    private final ByteFile file;

    private final boolean holdsPauses;
    private @Nullable Fault unrecordedPause;

    PortReplay(ByteFile file, Bus.Expander bus, SourceOptions options) throws IOException {
      super(
          displayFor(file.bytes(), bus, options),
          new PulseDecoder(new PortTrace(file.bytes(), bus), bus, options.start()),
          options);
      this.file = file;
      holdsPauses = holdsPauses(file.bytes());
      if (capture.isEmpty() && file.damage().isEmpty()) {
        throw new BadInputException(
            file.locate(0), "these port bytes never pulse E; check --backpack, and --input");
      }
    }

    @Override
    List<Fault> drive(Observer observer) throws IOException {
      if (!holdsPauses) {
        module().onTransfer(this::noteSlowInstruction);
      }
      List<Fault> faults = new ArrayList<>(capture.play(module()));
      module().finish();
      if (unrecordedPause != null) {
        faults.add(unrecordedPause);
      }
      return faults;
    }

    @Override
    boolean isReliable(FaultKind kind) {
      boolean needsPauses = kind == FaultKind.EARLY_START || kind == FaultKind.HASTY_RESET;
      return needsPauses ? holdsPauses : super.isReliable(kind);
    }

    @Override
    public List<Diagnostic> damage() {
      return file.damage();
    }

    @Override
    Location locate(long place) {
      return file.locate((int) place);
    }

    private void noteSlowInstruction(Transfer transfer) {
      boolean isSlow =
          transfer.kind() == Transfer.Access.INSTRUCTION
              && new Op.Command(transfer.value()).isSlow();
      if (isSlow && unrecordedPause == null) {
        unrecordedPause =
            new Fault(
                FaultKind.UNRECORDED_PAUSE,
                Diagnostic.Severity.WARNING,
                transfer.nanos(),
                transfer.place(),
                "Clear or Home keeps the controller busy, but these port bytes hold no pauses",
                1);
      }
    }

    private static Display displayFor(byte[] bytes, Bus.Expander bus, SourceOptions options) {
      // These may be an animation that fills hidden cells ahead of time, so assume few are shown.
      Display display = options.displayOr("8x2").withBus(bus);
      Timing timing = display.timing();
      return holdsPauses(bytes)
          ? display
          : display.withTiming(new Timing(timing.commandMicros(), timing.dataMicros(), 0));
    }

    private static boolean holdsPauses(byte[] bytes) {
      int run = 1;
      for (int i = 1; i < bytes.length && run < SHORTEST_PAUSE; i++) {
        run = bytes[i] == bytes[i - 1] ? run + 1 : 1;
      }
      return run == SHORTEST_PAUSE;
    }
  }

  /** A capture of the display's own pins, or of the I2C bus to its backpack. */
  static final class VcdReplay extends CaptureReplay {
    private final String name;

    private VcdReplay(String name, Display display, PinTrace trace, SourceOptions options)
        throws IOException {
      super(display, new PulseDecoder(trace, display.bus(), options.start()), options);
      this.name = name;
    }

    static VcdReplay read(String name, InputStream in, SourceOptions options) throws IOException {
      VcdTokens tokens = new VcdTokens(name, in);
      VcdHeader header = VcdHeader.read(tokens);
      Bus givenBus = options.busKnown() ? options.display().bus() : null;
      Wiring wiring = new Wiring(name, header.signals(), options.pins(), givenBus);
      Display display = options.displayOr(wiring.has(Pin.E2) ? "40x4" : "40x2");
      if (wiring.has(Pin.E2) && display.geometry().controllers() == 1) {
        throw error(
            name, "the capture has two enable lines; use --display 40x4, or --pins e2=none");
      }
      PinTrace trace = new VcdTrace(tokens, header, wiring);
      Bus bus = wiring.has(Pin.D0) ? Bus.Parallel.EIGHT_BIT : Bus.Parallel.FOUR_BIT;
      if (wiring.has(Pin.SDA)) {
        I2cTrace behindBackpack = new I2cTrace(trace, options::i2cFor);
        bus = behindBackpack.bus();
        trace = behindBackpack;
      }
      VcdReplay replay = new VcdReplay(name, display.withBus(bus), trace, options);
      if (replay.capture.isEmpty() && replay.damage().isEmpty()) {
        throw error(
            name,
            wiring.has(Pin.SDA)
                ? "no backpack at 20-27 or 38-3F answers and pulses E; check its address, and --backpack"
                : "E never falls, so nothing reaches the display; check its wire, and --pins");
      }
      return replay;
    }

    @Override
    List<Fault> drive(Observer observer) throws IOException {
      List<Fault> faults = capture.play(module());
      module().finishRecording();
      return faults;
    }

    @Override
    public List<Diagnostic> damage() {
      return capture.damage();
    }

    @Override
    public String positionName() {
      return "line";
    }

    @Override
    Location locate(long place) {
      return new Location.AtLine(name, place);
    }

    private static BadInputException error(String name, String message) {
      return new BadInputException(new Location.WholeFile(name), message);
    }
  }
}
