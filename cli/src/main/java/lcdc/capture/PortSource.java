package lcdc.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Timing;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;
import lcdc.emulator.Transfer;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/**
 * The port bytes of a backpack. Those that lcdc writes hold their pauses as idle bytes. A log of a
 * driver's writes has none, and then it cannot be told whether the driver waited.
 */
final class PortSource extends CaptureSource {
  /** More equal bytes in a row than pad an instruction at 400 kHz. */
  private static final int SHORTEST_PAUSE = 8;

  private final ByteFile file;

  private final boolean holdsPauses;
  private @Nullable Fault unrecordedPause;

  PortSource(ByteFile file, Bus.I2c bus, SourceOptions options) throws IOException {
    super(displayFor(file.bytes(), bus, options), new PortTrace(file.bytes(), bus), options);
    this.file = file;
    holdsPauses = holdsPauses(file.bytes());
    if (capture.isEmpty() && file.damage().isEmpty()) {
      throw new BadInputException(
          file.locate(0), "these port bytes never pulse E; check --backpack, and --input");
    }
  }

  @Override
  public List<Fault> play(LcdModule module, Replay.Observer observer) throws IOException {
    if (!holdsPauses) {
      module.onTransfer(this::noteSlowInstruction);
    }
    List<Fault> faults = new ArrayList<>(capture.play(module));
    module.finish();
    if (unrecordedPause != null) {
      faults.add(unrecordedPause);
    }
    return faults;
  }

  @Override
  public boolean canShow(FaultKind kind) {
    return holdsPauses || (kind != FaultKind.EARLY_START && kind != FaultKind.HASTY_RESET);
  }

  @Override
  public List<Diagnostic> damage() {
    return file.damage();
  }

  @Override
  public boolean countsLines() {
    return false;
  }

  @Override
  public Location locate(long place) {
    return file.locate((int) place);
  }

  private void noteSlowInstruction(Transfer transfer) {
    boolean isSlow =
        transfer.kind() == Transfer.Kind.INSTRUCTION && new Op.Command(transfer.value()).isSlow();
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

  private static Display displayFor(byte[] bytes, Bus.I2c bus, SourceOptions options) {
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
