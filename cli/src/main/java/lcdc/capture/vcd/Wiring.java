package lcdc.capture.vcd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdc.capture.pins.Pin;
import lcdc.capture.vcd.VcdHeader.Reference;
import lcdc.capture.vcd.VcdHeader.Signal;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.display.Bus;
import org.jspecify.annotations.Nullable;

/** Which bit of which signal is each pin: as {@code --pins} says, and otherwise by name. */
public final class Wiring {
  /** What a vector of all the data lines may be called. */
  static final List<String> BUS_NAMES = List.of("d", "db", "data");

  /** A vector may also be named for its lines, as D4-D7 is in simavr's example board. */
  private static final Pattern RANGE_NAME = Pattern.compile("(db?)(?:[04]\\1?7|7\\1?[04])");

  private static final List<Pin> LOWER_LINES = Pin.DATA.subList(0, 4);
  private static final List<Pin> UPPER_LINES = Pin.DATA.subList(4, 8);

  /** The lower the rank, the better a signal's name fits a pin. */
  private record RankedSignal(Signal signal, Signal.Bit bit, int rank) {}

  private final Location file;
  private final List<Signal> signals;
  private final Map<Pin, Optional<Signal.Bit>> given;
  private final Map<Pin, List<RankedSignal>> candidates = new EnumMap<>(Pin.class);
  private final Map<Pin, Signal.Bit> bits = new EnumMap<>(Pin.class);

  public Wiring(String name, List<Signal> signals, String pins, @Nullable Bus givenBus) {
    file = new Location.WholeFile(name);
    this.signals = signals;
    given = PinsOption.parse(pins, signals);
    signals.forEach(this::propose);
    boolean wantsI2c = given.containsKey(Pin.SDA) || !canFind(Pin.RS) || !canFind(Pin.E);
    if (wantsI2c && canFind(Pin.SDA) && canFind(Pin.SCL)) {
      require(List.of(Pin.SDA, Pin.SCL));
    } else {
      wireParallel(givenBus);
    }
  }

  Map<Pin, Signal.Bit> bits() {
    return bits;
  }

  public boolean has(Pin pin) {
    return bits.containsKey(pin);
  }

  private void wireParallel(@Nullable Bus bus) {
    boolean hasLower = LOWER_LINES.stream().allMatch(this::canFind);
    if (hasLower && UPPER_LINES.stream().noneMatch(this::canFind)) {
      // A driver may well number its four lines from 0.
      for (int i = 0; i < LOWER_LINES.size(); i++) {
        given.put(UPPER_LINES.get(i), find(LOWER_LINES.get(i)));
      }
      hasLower = false;
    }
    // An analyser's spare channels are often called D0 to D3 too.
    boolean onlyUpperGiven = given.containsKey(Pin.D4) && !given.containsKey(Pin.D0);
    boolean eightLines = bus == null ? hasLower && !onlyUpperGiven : !bus.hasFourLines();
    List<Pin> needed = new ArrayList<>(List.of(Pin.RS, Pin.E));
    needed.addAll(eightLines ? Pin.DATA : UPPER_LINES);
    Stream.of(Pin.RW, Pin.E2).filter(this::canFind).forEach(needed::add);
    require(needed);
  }

  private void require(List<Pin> pins) {
    List<String> missing = pins.stream().filter(pin -> !canFind(pin)).map(Pin::toString).toList();
    if (!missing.isEmpty()) {
      List<String> names = signals.stream().map(Signal::toString).distinct().toList();
      boolean hasVector = signals.stream().anyMatch(signal -> signal.width() > 1);
      String example = missing.get(0) + (hasVector ? "=NAME[BIT] or data=NAME[7:4]" : "=NAME");
      throw new BadInputException(
          file,
          "the capture has no signal for "
              + String.join(", ", missing)
              + "; say which is which, as in --pins "
              + example
              + "\nits signals are: "
              + (names.isEmpty() ? "none" : Spelling.list(names)));
    }
    pins.forEach(pin -> bits.put(pin, find(pin).orElseThrow()));
  }

  private boolean canFind(Pin pin) {
    return given.containsKey(pin) ? given.get(pin).isPresent() : candidates.containsKey(pin);
  }

  private Optional<Signal.Bit> find(Pin pin) {
    if (given.containsKey(pin)) {
      return given.get(pin);
    }
    List<RankedSignal> all = candidates.getOrDefault(pin, List.of());
    RankedSignal best = Collections.min(all, Comparator.comparingInt(RankedSignal::rank));
    for (RankedSignal other : all) {
      if (other.rank() == best.rank() && !other.bit().equals(best.bit())) {
        String path = best.signal().path();
        throw new BadInputException(
            file,
            "both "
                + path
                + " and "
                + other.signal().path()
                + " could be "
                + pin
                + "; choose one, as in --pins "
                + pin
                + "="
                + path);
      }
    }
    return Optional.of(best.bit());
  }

  /** Offers a signal for the pins that its whole name suggests, or else its last word. */
  private void propose(Signal signal) {
    int depth = signal.scopes().size();
    String name = signal.name();
    for (int start = 0; start < name.length(); start++) {
      boolean startsWord = start == 0 || !Character.isLetterOrDigit(name.charAt(start - 1));
      boolean isShort = name.length() - start <= "enable_1".length();
      if (startsWord && isShort) {
        propose(
            signal, Reference.squashed(name.substring(start)), start == 0 ? depth : depth + 1000);
      }
    }
  }

  private void propose(Signal signal, String word, int rank) {
    if (BUS_NAMES.contains(word) || (signal.width() > 1 && RANGE_NAME.matcher(word).matches())) {
      boolean isUpperHalf = signal.width() == 4 && signal.hasIndex(0);
      for (int index = 0; index < Pin.DATA.size(); index++) {
        if (signal.hasIndex(index)) {
          // A signal with a pin's own name comes before a bit of a vector.
          propose(Pin.DATA.get(isUpperHalf ? index + 4 : index), signal, index, 2 * rank + 1);
        }
      }
    } else if (signal.width() == 1) {
      Pin.called(word).ifPresent(pin -> propose(pin, signal, signal.right(), 2 * rank));
    }
  }

  private void propose(Pin pin, Signal signal, int index, int rank) {
    Signal.Bit bit = signal.bit(index);
    if (!given.containsValue(Optional.of(bit))) {
      candidates
          .computeIfAbsent(pin, unused -> new ArrayList<>())
          .add(new RankedSignal(signal, bit, rank));
    }
  }
}
