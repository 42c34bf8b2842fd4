package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Spelling;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;

/**
 * The one name space of screens, menus, messages and animations, which are numbered in that order.
 */
public final class PlaceNames {
  /** A kind of place. A layout lists them under its name in the plural. */
  public enum PlaceKind {
    SCREEN,
    MENU,
    MESSAGE,
    ANIMATION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<PlaceKind, List<Mapping.Entry>> entries = new EnumMap<>(PlaceKind.class);
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<PlaceKind> kinds = new ArrayList<>();
  private boolean complete = true;

  public PlaceNames(Scope scope, KeywordMap layout) {
    for (PlaceKind kind : PlaceKind.values()) {
      complete &=
          scope.attempt(
              () -> declare(scope, kind, Values.named(layout.get(kind + "s"), kind + "s")));
    }
    if (complete && kinds.isEmpty()) {
      throw layout.lacks(
          "the layout shows nothing; add \"screens\""
              + (scope.live() ? ", \"menus\", \"messages\"" : "")
              + " or \"animations\"");
    }
  }

  public List<Mapping.Entry> entries(PlaceKind kind) {
    return entries.getOrDefault(kind, List.of());
  }

  /** Reads each place of one kind, in the scope's language. One that has an error is left out. */
  public <T> List<T> readAll(Scope scope, PlaceKind kind, Function<Mapping.Entry, T> reader) {
    List<T> places = new ArrayList<>();
    for (Mapping.Entry entry : entries(kind)) {
      scope.translator().enter(kind.toString(), entry.name());
      scope.attempt(() -> places.add(reader.apply(entry)));
    }
    return List.copyOf(places);
  }

  /** Whether all names could be read. If not, an unknown one is no error of its own. */
  boolean isComplete() {
    return complete;
  }

  public PlaceKind kindOf(int place) {
    return kinds.get(place);
  }

  Optional<PlaceKind> kindOf(String name) {
    return Optional.ofNullable(numbers.get(name)).map(kinds::get);
  }

  /** The number of the place that a value names. */
  public int numberOf(Node node, Diagnostics messages) {
    String name = Values.name(node, "the name of a screen, menu, message or animation");
    Integer number = numbers.get(name);
    if (number != null) {
      return number;
    } else if (!complete) {
      throw Unreadable.alreadyReported();
    }
    throw messages.errorWithAdvice(
        node.location(),
        "there is no screen, menu, message or animation \"" + name + "\"",
        () ->
            name.equals("back")
                ? "; to go back, give a key or an item \"back: true\", and leave \"then\" out"
                : Spelling.hint(name, numbers.keySet()));
  }

  private void declare(Scope scope, PlaceKind kind, List<Mapping.Entry> declared) {
    if (!declared.isEmpty()) {
      scope.limits().addStreams(declared.size(), declared.get(0).key());
    }
    entries.put(kind, declared);
    for (Mapping.Entry entry : declared) {
      String name = entry.name();
      Integer other = numbers.putIfAbsent(name, kinds.size());
      kinds.add(kind);
      if (name.isBlank()) {
        scope.diagnostics().error(entry.key().location(), "a name is missing here");
      } else if (other != null) {
        scope
            .diagnostics()
            .error(entry.key().location(), Namespace.clash(name, kinds.get(other).toString()));
      }
    }
  }
}
