package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.font.Icons;
import lcdc.layout.screen.PlaceNames.PlaceKind;
import lcdc.layout.text.Namespace;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;
import lcdc.screen.Screen;

/** The screens of a layout, by the names that transitions and animations know them by. */
public final class Screens {
  private final Map<String, Drawing> screens = new LinkedHashMap<>();
  private final List<Screen> all;
  private final PlaceNames places;
  private final Diagnostics diagnostics;

  public Screens(List<Drawing> drawings, PlaceNames places, Diagnostics diagnostics) {
    List<Screen> plain = new ArrayList<>();
    for (Drawing drawing : drawings) {
      screens.put(drawing.screen().name(), drawing);
      plain.add(drawing.screen());
    }
    this.all = List.copyOf(plain);
    this.places = places;
    this.diagnostics = diagnostics;
  }

  public List<Screen> all() {
    return all;
  }

  public Drawing named(Node node) {
    return named(Values.word(node, "a screen's name"), node::location);
  }

  Drawing named(String typed, Supplier<Location> location) {
    String name = Namespace.canonical(typed.strip());
    Drawing screen = screens.get(name);
    if (screen == null) {
      throw places.isComplete() ? unknown(name, location.get()) : Unreadable.alreadyReported();
    }
    return screen;
  }

  private BadInputException unknown(String name, Location location) {
    if (name.isEmpty()) {
      return new BadInputException(location, "a screen's name is missing here");
    }
    if (name.startsWith(Icons.PREFIX)) {
      return new BadInputException(
          location,
          "\"" + name + "\" is no screen; to animate icons, write \"play: " + name + "\"");
    }
    PlaceKind kind = places.kindOf(name).orElse(null);
    if (kind != null) {
      String other = (kind == PlaceKind.ANIMATION ? "an " : "a ") + kind;
      return new BadInputException(
          location, "\"" + name + "\" is " + other + ", and only a screen can stand here");
    }
    return diagnostics.errorWithAdvice(
        location,
        "there is no screen \"" + name + "\"",
        () ->
            screens.isEmpty()
                ? "; define it under \"screens\""
                : Spelling.hint(name, screens.keySet()));
  }
}
