package lcdc.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.capture.Sources.ByteFile;
import lcdc.capture.analyser.PinFinder;
import lcdc.capture.analyser.PinFinder.FoundPins;
import lcdc.capture.analyser.Recording;
import lcdc.capture.i2c.DisplayFinder;
import lcdc.capture.i2c.DisplayFinder.FoundDisplay;
import lcdc.capture.pins.PulseDecoder;
import lcdc.capture.pins.StartState;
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
  final PulseDecoder decoder;
  private final Map<String, String> assumptions = new LinkedHashMap<>();
  private final List<Integer> addresses;
  private final @Nullable Fault misfit;
  private boolean hasData;

  /** The signals are none for port bytes, and {@code behind} is none on a parallel bus. */
  CaptureReplay(
      PulseDecoder decoder,
      @Nullable String signals,
      @Nullable FoundDisplay behind,
      SourceOptions options) {
    super(decoder.opening().display(), decoder.opening().start(), options);
    this.decoder = decoder;
    addresses = behind == null ? List.of() : behind.addresses();
    misfit = behind == null ? null : behind.misfit();
    if (signals != null) {
      assumptions.put("signals", signals);
    }
    if (!addresses.isEmpty()) {
      assumptions.put("address", passedOver().orElse(DisplayFinder.named(addresses)));
    }
    if (behind != null) {
      assumptions.put("wiring", behind.wiring());
    }
    Display display = module().display();
    String chip = display.controller().name();
    if (!chip.equals(options.display().controller().name())) {
      assumptions.put(
          "chip", chip + ", as its own instructions are sent; --controller picks another");
    } else if (options.otherControllers() != null && display.bus() instanceof Bus.NativeI2c) {
      assumptions.put(
          "chip", chip + ", as no other's instructions are sent; --controller picks another");
    }
    String reason =
        options.start() != null
            ? "given"
            : start() == StartState.POWER_ON ? "it opens with a start-up" : "it has no start-up";
    String state = start() == StartState.POWER_ON ? " at time 0" : ", switched on and blank";
    assumptions.put("start", start() + state + ", as " + reason);
  }

  @Override
  public Map<String, String> assumptions() {
    return assumptions;
  }

  @Override
  public final Optional<String> passedOver() {
    if (addresses.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        DisplayFinder.named(addresses.subList(0, 1))
            + ", the first display; --i2c-address picks another: "
            + DisplayFinder.named(addresses.subList(1, addresses.size())));
  }

  /** Plays every pulse, and gives the faults that the module cannot see. */
  final List<Fault> playPulses() throws IOException {
    module().onTransfer(transfer -> hasData |= transfer.kind() == Transfer.Access.DATA);
    return new ArrayList<>(decoder.play(module()));
  }

  /** What a wiring that does not fit makes of the traffic says nothing about the driver. */
  @Override
  List<Fault> review(List<Fault> found) {
    return misfit != null
        ? List.of(misfit)
        : super.review(found).stream().map(decoder.opening()::explain).toList();
  }

  /** A capture that ends before any data may have ended in the start-up. */
  @Override
  boolean isReliable(FaultKind kind) {
    boolean needsWholeStartUp = kind == FaultKind.DISPLAY_OFF || kind == FaultKind.LINE_COUNT;
    return (hasData || !needsWholeStartUp) && super.isReliable(kind);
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

    private PortReplay(ByteFile file, FoundDisplay found, SourceOptions options)
        throws IOException {
      super(new PulseDecoder(found.pins(), found.display(), options.start()), null, found, options);
      this.file = file;
      holdsPauses = holdsPauses(file.bytes());
    }

    /** Whether a file of unknown kind plainly holds port bytes. */
    static boolean recognises(ByteFile file, SourceOptions options) throws IOException {
      return finder(file, options).arePortBytes(file.bytes());
    }

    static PortReplay open(ByteFile file, SourceOptions options) throws IOException {
      int nanosPerByte = options.backpackOrCommon().nanosPerByte();
      Optional<FoundDisplay> found = finder(file, options).inPortBytes(file.bytes(), nanosPerByte);
      if (found.isPresent()) {
        return new PortReplay(file, found.get(), options);
      }
      throw file.damage().isEmpty()
          ? new BadInputException(
              file.locate(0),
              options.wiringKnown()
                  ? "these port bytes never pulse E; check --backpack, and --input"
                  : "these port bytes fit no built-in backpack, so no fault can be told; give its"
                      + " pins with --backpack, or check --input")
          : new BadInputException(file.damage());
    }

    @Override
    List<Fault> drive(Observer observer) throws IOException {
      if (!holdsPauses) {
        module().onTransfer(this::noteSlowInstruction);
      }
      List<Fault> faults = playPulses();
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
            Fault.of(
                FaultKind.UNRECORDED_PAUSE,
                transfer.nanos(),
                transfer.place(),
                "Clear or Home keeps the controller busy, but these port bytes hold no pauses");
      }
    }

    private static DisplayFinder finder(ByteFile file, SourceOptions options) {
      // These may be an animation that fills hidden cells ahead of time, so assume few are shown.
      Display display = options.displayOr("8x2").withBus(options.backpackOrCommon());
      if (!holdsPauses(file.bytes())) {
        Timing timing = display.timing();
        display = display.withTiming(new Timing(timing.commandMicros(), timing.dataMicros(), 0));
      }
      return new DisplayFinder(file.locate(0), display, options.wiringKnown());
    }

    private static boolean holdsPauses(byte[] bytes) {
      int run = 1;
      for (int i = 1; i < bytes.length && run < SHORTEST_PAUSE; i++) {
        run = bytes[i] == bytes[i - 1] ? run + 1 : 1;
      }
      return run == SHORTEST_PAUSE;
    }
  }

  /** A recording of the display's own pins, or of the I2C bus that it is on. */
  static final class RecordingReplay extends CaptureReplay {
    private final Recording recording;

    private RecordingReplay(
        Recording recording,
        Display display,
        FoundPins pins,
        @Nullable FoundDisplay behind,
        SourceOptions options)
        throws IOException {
      super(
          new PulseDecoder(
              behind == null ? pins.trace() : behind.pins(),
              display,
              options.start(),
              options.otherControllers()),
          pins.signals(),
          behind,
          options);
      this.recording = recording;
    }

    static RecordingReplay open(Location file, Recording recording, SourceOptions options)
        throws IOException {
      Bus givenBus = options.busKnown() ? options.display().bus() : null;
      PinFinder finder = new PinFinder(recording, options.pins(), givenBus);
      Display display = options.displayOr(finder.hasTwoEnables() ? "40x4" : "40x2");
      if (finder.hasTwoEnables() && display.geometry().controllers() == 1) {
        throw new BadInputException(
            file, "the capture has two enable lines; use --display 40x4, or --pins e2=none");
      }
      FoundPins pins = finder.find(display, options.start());
      Bus parallel = pins.bus();
      if (parallel == null) {
        FoundDisplay found =
            new DisplayFinder(file, display, options.wiringKnown())
                .onWires(pins.trace(), options.address());
        return new RecordingReplay(recording, found.display(), pins, found, options);
      } else if (options.address() != null) {
        throw new BadInputException(
            file,
            "--i2c-address picks a device on SDA and SCL, but these are a display's own pins");
      }
      RecordingReplay replay =
          new RecordingReplay(recording, display.withBus(parallel), pins, null, options);
      if (replay.decoder.opening().isEmpty() && replay.damage().isEmpty()) {
        throw new BadInputException(
            file, "E never falls, so nothing reaches the display; check its wire, and --pins");
      }
      return replay;
    }

    @Override
    List<Fault> drive(Observer observer) throws IOException {
      List<Fault> faults = playPulses();
      module().finishRecording();
      return faults;
    }

    @Override
    public List<Diagnostic> damage() {
      return decoder.damage();
    }

    @Override
    public String positionName() {
      return recording.positionName();
    }

    @Override
    Location locate(long place) {
      return recording.locate(place);
    }
  }
}
