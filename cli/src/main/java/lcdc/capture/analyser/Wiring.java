package lcdc.capture.analyser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import lcdc.capture.analyser.Signal.Reference;
import lcdc.capture.pins.Pin;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;

/** Which bit of which signal is each pin: as {@code --pins} says, and otherwise by name. */
final class Wiring {
  /** What a vector of all the data lines may be called. */
  static final List<String> BUS_NAMES = List.of("d", "db", "data");

  static final List<Pin> LOWER_LINES = Pin.DATA.subList(0, 4);
  static final List<Pin> UPPER_LINES = Pin.DATA.subList(4, 8);

  /** A vector may also be named for its lines, as D4-D7 is in simavr's example board. */
  private static final Pattern RANGE_NAME = Pattern.compile("(db?)(?:[04]\\1?7|7\\1?[04])");

  /** A signal whose name ends in a pin's, after a prefix such as {@code lcd}, or none. */
  private record Namesake(Signal signal, Signal.Bit bit, String prefix, boolean isOfVector) {}

  private final Location file;
  private final List<Signal> signals;
  private final Map<Pin, Optional<Signal.Bit>> given;
  private final Map<Pin, List<Namesake>> namesakes = new EnumMap<>(Pin.class);

  /** The better fit comes first. */
  private final Comparator<Namesake> order;

  Wiring(Location file, List<Signal> signals, String pins) {
    this.file = file;
    this.signals = signals;
    given = PinsOption.parse(pins, signals);
    signals.forEach(this::propose);
    Comparator<Namesake> byName =
        Comparator.comparing((Namesake each) -> !each.prefix().contains("lcd"))
            .thenComparing(each -> !each.prefix().isEmpty())
            .thenComparingInt(each -> each.signal().scopes().size())
            .thenComparing(Namesake::isOfVector);
    // A design has many signals called enable or data, but few called RS. Prefer those named like
    // it.
    Optional<String> family =
        namesakes.getOrDefault(Pin.RS, List.of()).stream().min(byName).map(Namesake::prefix);
    order =
        Comparator.comparing((Namesake each) -> !each.prefix().equals(family.orElse(each.prefix())))
            .thenComparing(byName);
    if (LOWER_LINES.stream().allMatch(this::has) && UPPER_LINES.stream().noneMatch(this::has)) {
      // A driver may well number its four lines from 0.
      for (int i = 0; i < LOWER_LINES.size(); i++) {
        given.put(UPPER_LINES.get(i), Optional.of(bitOf(LOWER_LINES.get(i))));
        given.put(LOWER_LINES.get(i), Optional.empty());
      }
    }
  }

  boolean isGiven(Pin pin) {
    return given.containsKey(pin);
  }

  boolean has(Pin pin) {
    return given.containsKey(pin) ? given.get(pin).isPresent() : namesakes.containsKey(pin);
  }

  /** The bits that a pin may be, the likeliest first. */
  List<Signal.Bit> choicesFor(Pin pin) {
    return given.containsKey(pin)
        ? given.get(pin).stream().toList()
        : ranked(pin).stream().map(Namesake::bit).distinct().toList();
  }

  /**
   * The bit of a pin that the capture has.
   *
   * @throws BadInputException if two names fit it equally well
   */
  Signal.Bit bitOf(Pin pin) {
    List<Namesake> ranked = isGiven(pin) ? List.of() : ranked(pin);
    for (Namesake other : ranked) {
      Namesake best = ranked.get(0);
      if (order.compare(best, other) == 0 && !other.bit().equals(best.bit())) {
        String path = best.signal().path();
        throw new BadInputException(
            file,
            "both %s and %s could be %s; choose one, as in --pins %s=%s"
                .formatted(path, other.signal().path(), pin, pin, path));
      }
    }
    return choicesFor(pin).get(0);
  }

  /** Refuses a capture that lacks any of these pins. */
  void require(List<Pin> pins) {
    List<String> missing = pins.stream().filter(pin -> !has(pin)).map(Pin::toString).toList();
    if (missing.isEmpty()) {
      return;
    }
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

  /** Pins with their signals, in the words of {@code --pins}. */
  String describe(Map<Pin, Signal.Bit> bits) {
    StringJoiner text = new StringJoiner(",");
    List<Pin> data = Pin.DATA.stream().filter(bits::containsKey).toList();
    bits.forEach(
        (pin, bit) -> {
          if (!data.contains(pin)) {
            text.add(pin + "=" + nameOf(bit, bit));
          }
        });
    List<Signal.Bit> lines = data.stream().map(bits::get).toList();
    if (areOneRange(lines)) {
      text.add("data=" + nameOf(lines.get(lines.size() - 1), lines.get(0)));
    } else {
      for (int i = 0; i < data.size(); i++) {
        text.add(data.get(i) + "=" + nameOf(lines.get(i), lines.get(i)));
      }
    }
    return text.toString();
  }

  private static boolean areOneRange(List<Signal.Bit> bits) {
    for (int i = 1; i < bits.size(); i++) {
      if (!bits.get(i).equals(new Signal.Bit(bits.get(0).code(), bits.get(0).position() + i))) {
        return false;
      }
    }
    return !bits.isEmpty();
  }

  /** The name of a range of one signal's bits, with its scopes if another signal has it too. */
  private String nameOf(Signal.Bit left, Signal.Bit right) {
    Signal signal =
        signals.stream()
            .filter(each -> each.code().equals(left.code()) && each.width() > left.position())
            .findFirst()
            .orElseThrow();
    List<Signal> others =
        signals.stream()
            .filter(each -> each.name().equals(signal.name()) && !each.code().equals(left.code()))
            .toList();
    int index = signal.indexOf(left);
    String name = others.stream().anyMatch(o -> o.hasIndex(index)) ? signal.path() : signal.name();
    if (!left.equals(right)) {
      return name + "[" + index + ":" + signal.indexOf(right) + "]";
    }
    boolean isWhole = signal.width() == 1 && others.stream().allMatch(o -> o.hasIndex(index));
    return isWhole ? name : name + "[" + index + "]";
  }

  private List<Namesake> ranked(Pin pin) {
    return namesakes.getOrDefault(pin, List.of()).stream().sorted(order).toList();
  }

  /** Offers a signal for the pins that its whole name suggests, or else its last word. */
  private void propose(Signal signal) {
    String name = signal.name();
    for (int start = Math.max(0, name.length() - "enable_1".length());
        start < name.length();
        start++) {
      if (start == 0 || !Character.isLetterOrDigit(name.charAt(start - 1))) {
        String prefix = Reference.squashed(name.substring(0, start));
        propose(signal, prefix, Reference.squashed(name.substring(start)));
      }
    }
  }

  private void propose(Signal signal, String prefix, String word) {
    if (BUS_NAMES.contains(word) || (signal.width() > 1 && RANGE_NAME.matcher(word).matches())) {
      boolean isUpperHalf = signal.width() == 4 && signal.hasIndex(0);
      for (int index = 0; index < Pin.DATA.size(); index++) {
        if (signal.hasIndex(index)) {
          Pin pin = Pin.DATA.get(isUpperHalf ? index + 4 : index);
          propose(pin, new Namesake(signal, signal.bit(index), prefix, true));
        }
      }
    } else if (signal.width() == 1) {
      Namesake namesake = new Namesake(signal, signal.bit(signal.right()), prefix, false);
      Pin.called(word).ifPresent(pin -> propose(pin, namesake));
    }
  }

  private void propose(Pin pin, Namesake namesake) {
    if (!given.containsValue(Optional.of(namesake.bit()))) {
      namesakes.computeIfAbsent(pin, unused -> new ArrayList<>()).add(namesake);
    }
  }
}
