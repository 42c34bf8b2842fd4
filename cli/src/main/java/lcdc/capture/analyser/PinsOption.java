package lcdc.capture.analyser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.capture.analyser.Signal.Reference;
import lcdc.capture.pins.Pin;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;

/** Reads {@code --pins}, as in {@code rs=D0,e=D1,data=PORTB[3:0],rw=none}. */
final class PinsOption {
  private static final Location OPTION = new Location.WholeFile("--pins");

  private final List<Signal> signals;
  private final Map<Pin, Optional<Signal.Bit>> chosen = new EnumMap<>(Pin.class);

  private PinsOption(List<Signal> signals) {
    this.signals = signals;
  }

  /** The bit for each pin that the option names, which is empty for {@code none}. */
  static Map<Pin, Optional<Signal.Bit>> parse(String text, List<Signal> signals) {
    PinsOption option = new PinsOption(signals);
    Diagnostics diagnostics = new Diagnostics();
    for (String pair : text.split(",", -1)) {
      if (!pair.isBlank()) {
        diagnostics.attempt(() -> option.assign(pair.strip())).ifPresent(option.chosen::putAll);
      }
    }
    diagnostics.throwIfErrors();
    return option.chosen;
  }

  private Map<Pin, Optional<Signal.Bit>> assign(String pair) {
    String[] sides = pair.split("=", 2);
    if (sides.length < 2) {
      throw error("\"" + pair + "\" should be PIN=SIGNAL, as in rs=D0,e=D1,d4=D2");
    }
    String key = Reference.squashed(sides[0]);
    boolean isNone = sides[1].strip().equalsIgnoreCase("none");
    List<Signal.Bit> bits = isNone ? List.of() : bitsOf(Reference.parse(sides[1]));
    List<Pin> pins = Wiring.BUS_NAMES.contains(key) ? dataPins(pair, bits) : List.of(pin(key));
    if (!isNone && bits.size() != pins.size()) {
      String example = sides[1].strip() + "[0]";
      throw error(
          "\"" + pair + "\" gives " + bits.size() + " bits to one pin; pick one, as in " + example);
    }
    Map<Pin, Optional<Signal.Bit>> assigned = new EnumMap<>(Pin.class);
    for (int i = 0; i < pins.size(); i++) {
      if (chosen.containsKey(pins.get(i))) {
        throw error("pin " + pins.get(i) + " is given twice; keep one");
      }
      assigned.put(pins.get(i), isNone ? Optional.empty() : Optional.of(bits.get(i)));
    }
    return assigned;
  }

  private static List<Pin> dataPins(String pair, List<Signal.Bit> bits) {
    if (bits.size() != 4 && bits.size() != 8) {
      throw error("\"" + pair + "\" must give 4 or 8 bits, as in data=PORTB[3:0]");
    }
    return Pin.DATA.subList(Pin.DATA.size() - bits.size(), Pin.DATA.size());
  }

  private static Pin pin(String key) {
    List<String> known = new ArrayList<>(List.of("data"));
    Arrays.stream(Pin.values()).forEach(pin -> known.add(pin.toString()));
    return Pin.called(key)
        .orElseThrow(() -> error("there is no pin \"" + key + "\"" + Spelling.hint(key, known)));
  }

  private List<Signal.Bit> bitsOf(Reference reference) {
    List<Signal> named = named(reference.name());
    if (named.isEmpty()) {
      List<String> known = signals.stream().map(Signal::name).distinct().toList();
      throw error(
          "the capture has no signal \""
              + reference.name()
              + "\""
              + Spelling.hint(reference.name(), known));
    }
    Signal first = named.get(0);
    Reference range =
        reference.hasBits() ? reference : new Reference("", first.left(), first.right());
    List<Signal.Bit> bits = new ArrayList<>();
    for (int index : range.indices()) {
      List<Signal> holders = named.stream().filter(signal -> signal.hasIndex(index)).toList();
      if (holders.isEmpty()) {
        throw error("signal \"" + reference.name() + "\" has no bit " + index);
      } else if (holders.stream().map(Signal::code).distinct().count() > 1) {
        throw error(
            "several signals are called \""
                + reference.name()
                + "\"; give its scopes too, as in "
                + first.path());
      }
      bits.add(holders.get(0).bit(index));
    }
    return bits;
  }

  /** The signals with exactly this name or path, or else with one that differs only in form. */
  private List<Signal> named(String typed) {
    List<Signal> exact =
        signals.stream().filter(s -> s.name().equals(typed) || hasPath(s, typed)).toList();
    String squashed = Reference.squashed(typed);
    return exact.isEmpty()
        ? signals.stream().filter(s -> Reference.squashed(s.name()).equals(squashed)).toList()
        : exact;
  }

  private static boolean hasPath(Signal signal, String typed) {
    return typed.endsWith("." + signal.name()) && ("." + signal.path()).endsWith("." + typed);
  }

  private static BadInputException error(String message) {
    return new BadInputException(OPTION, message);
  }
}
