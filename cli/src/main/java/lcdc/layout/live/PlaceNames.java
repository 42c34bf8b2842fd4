package lcdc.layout.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
final class PlaceNames {
  enum PlaceKind {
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
  private final Diagnostics diagnostics;
  private boolean complete = true;

  PlaceNames(Scope scope, KeywordMap layout) {
    this.diagnostics = scope.diagnostics();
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

  static String nameOf(Mapping.Entry entry) {
    return Namespace.canonical(entry.key().text());
  }

  List<Mapping.Entry> entries(PlaceKind kind) {
    return entries.getOrDefault(kind, List.of());
  }

  boolean isComplete() {
    return complete;
  }

  PlaceKind kindOf(int place) {
    return kinds.get(place);
  }

  /** The number of the place that a value names. */
  int numberOf(Node node, Diagnostics messages) {
    String name =
        Namespace.canonical(Values.word(node, "the name of a screen, menu, message or animation"));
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
      String name = nameOf(entry);
      Integer other = numbers.putIfAbsent(name, kinds.size());
      kinds.add(kind);
      if (name.isBlank()) {
        diagnostics.error(entry.key().location(), "a name is missing here");
      } else if (other != null) {
        diagnostics.error(
            entry.key().location(),
            "\""
                + name
                + "\" is also the name of a "
                + kinds.get(other)
                + "; rename one of the two");
      }
    }
  }
}
