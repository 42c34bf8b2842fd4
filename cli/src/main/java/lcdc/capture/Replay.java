package lcdc.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lcdc.capture.pins.StartState;
import lcdc.diagnostic.Diagnostic;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.emulator.Transfer;

/** One run of a stream or a capture on the emulator. */
public final class Replay {
  /** Follows a replay. Only a stream has steps and holds. */
  public interface Observer extends StreamPlayer.Listener {
    @Override
    default void hold(int millis) {}

    /** A byte has crossed the bus, and has had its effect. */
    default void transfer(Transfer transfer) {}

    /** The module is about to stay as it is until then. */
    default void elapse(long untilNanos) {}

    /** A loop is played for one lap, or for as many as it takes to pass this time. */
    default long untilNanos() {
      return 0;
    }
  }

  private final Source source;
  private final boolean sizeKnown;
  private final LcdModule module;
  private final List<Fault> faults = new ArrayList<>();

  private Replay(Source source, boolean sizeKnown) {
    this.source = source;
    this.sizeKnown = sizeKnown;
    Display display = source.display();
    module =
        source.start() == StartState.POWER_ON ? LcdModule.cold(display) : LcdModule.ready(display);
  }

  /**
   * Reads enough of a file to tell what it is. The input must stay open until it has been played.
   *
   * @throws BadInputException if nothing of it can be decoded
   */
  public static Replay open(String name, InputStream in, SourceOptions options) throws IOException {
    return new Replay(Sources.open(name, in, options), options.sizeKnown());
  }

  public LcdModule module() {
    return module;
  }

  public StartState start() {
    return source.start();
  }

  /** Whether the user gave the size. If not, the module's is a guess that no one should see. */
  public boolean sizeKnown() {
    return sizeKnown;
  }

  /** What a position in this source is: a {@code line} or an {@code offset}. */
  public String positionName() {
    return source.countsLines() ? "line" : "offset";
  }

  /** The position of the place that a fault, a transfer or a step has. */
  public long positionOf(long place) {
    return source.positionOf(place);
  }

  /** Plays the source up to its end, or up to any damage. This can be done once. */
  public void play(Observer observer) throws IOException {
    module.onTransfer(observer::transfer);
    module.onElapse(observer::elapse);
    faults.addAll(source.play(module, observer));
    module.faults().stream().filter(fault -> isReliable(fault.kind())).forEach(faults::add);
    faults.sort(Comparator.comparingLong(Fault::nanos));
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** A fault as a message to the user. */
  public Diagnostic diagnosticOf(Fault fault) {
    return new Diagnostic(fault.severity(), source.locate(fault.place()), fault.message());
  }

  /** The error that ended the source early, if any. */
  public List<Diagnostic> damage() {
    return source.damage();
  }

  private boolean isReliable(FaultKind kind) {
    boolean isWhole = source.damage().isEmpty();
    return switch (kind) {
      case DISPLAY_OFF -> isWhole;
      case LINE_COUNT -> isWhole && sizeKnown;
      default -> source.canShow(kind);
    };
  }
}
