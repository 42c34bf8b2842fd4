package lcdc.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdc.capture.pins.StartState;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Transfer;
import lcdc.emulator.StreamPlayer;
import lcdc.font.FontSize;

/** One run of a file of bus traffic on the emulator. Each kind of source has a subclass. */
public abstract class Replay {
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

  private final StartState start;
  private final boolean sizeKnown;
  private final LcdModule module;
  private final List<Fault> faults = new ArrayList<>();

  /** Takes the display with what the source itself tells of it. */
  Replay(Display display, StartState start, SourceOptions options) {
    this.start = start;
    sizeKnown = options.sizeKnown();
    module = start.moduleOf(display);
  }

  /**
   * Reads enough of a file to tell what it is. The input must stay open until it has been played.
   *
   * @throws BadInputException if nothing of it can be decoded
   */
  public static Replay open(String name, InputStream in, SourceOptions options) throws IOException {
    return new Sources(name, options).open(in);
  }

  /** Whether a file that starts so, with one character for each byte, is Saleae Logic's CSV. */
  public static boolean looksLikeCsv(String head) {
    return Pattern.compile("(\\xEF\\xBB\\xBF)?\"?Time ?\\[s]").matcher(head).lookingAt();
  }

  public LcdModule module() {
    return module;
  }

  public StartState start() {
    return start;
  }

  /** Whether the user gave the size. If not, the module's is a guess that no one should see. */
  public boolean sizeKnown() {
    return sizeKnown;
  }

  /**
   * What was taken for the signals, the address, the wiring and the start; nothing for a stream.
   */
  public Map<String, String> assumptions() {
    return Map.of();
  }

  /** Which display is followed and which are not, if the bus has several. */
  public Optional<String> passedOver() {
    return Optional.empty();
  }

  /** What a position in this source is: a {@code line}, an {@code offset} or a {@code sample}. */
  public String positionName() {
    return "offset";
  }

  /** The position of the place that a fault, a transfer or a step has. */
  public long positionOf(long place) {
    return place;
  }

  /** Plays the source up to its end, or up to any damage. This can be done once. */
  public void play(Observer observer) throws IOException {
    module.onTransfer(observer::transfer);
    module.onElapse(observer::elapse);
    SlotAsAddress loads = new SlotAsAddress(start);
    if (module.display().font() == FontSize.DOTS_5X8) {
      module.onTransfer(loads::follow);
    }
    List<Fault> found = new ArrayList<>(drive(observer));
    found.addAll(module.faults());
    loads.fault().ifPresent(found::add);
    faults.addAll(review(found));
    faults.sort(Comparator.comparingLong(Fault::nanos));
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** A fault as a message to the user. */
  public Diagnostic diagnosticOf(Fault fault) {
    return new Diagnostic(fault.severity(), locate(fault.place()), fault.message());
  }

  /** The error that ended the source early, if any. It is known once that has been played. */
  public abstract List<Diagnostic> damage();

  /** Drives the module to the source's end, and gives the faults that only the source can see. */
  abstract List<Fault> drive(Observer observer) throws IOException;

  abstract Location locate(long place);

  /** The faults to report, of all that were found. */
  List<Fault> review(List<Fault> found) {
    return found.stream().filter(fault -> isReliable(fault.kind())).toList();
  }

  /** Whether a fault that the module saw can be trusted, given what the source records. */
  boolean isReliable(FaultKind kind) {
    boolean isWhole = damage().isEmpty();
    return switch (kind) {
      case DISPLAY_OFF -> isWhole;
      case LINE_COUNT -> isWhole && sizeKnown;
      default -> true;
    };
  }
}
