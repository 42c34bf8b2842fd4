package lcdc.layout.screen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.layout.text.Namespace;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;
import lcdc.screen.Screen;

/** The screens of a layout, by the names that transitions and animations know them by. */
public final class Screens {
  private final Map<String, Screen> screens = new LinkedHashMap<>();
  private final Set<String> animationNames;
  private final boolean complete;

  /** If they are not {@code complete}, some could not be read, and any name may be a good one. */
  public Screens(List<Screen> screens, Set<String> animationNames, boolean complete) {
    for (Screen screen : screens) {
      this.screens.put(screen.name(), screen);
    }
    this.animationNames = animationNames;
    this.complete = complete;
  }

  public List<Screen> all() {
    return List.copyOf(screens.values());
  }

  public boolean has(String name) {
    return screens.containsKey(name);
  }

  public Screen named(Node node) {
    return named(Values.word(node, "a screen's name"), node::location);
  }

  public Screen named(String typed, Supplier<Location> location) {
    String name = Namespace.canonical(typed.strip());
    Screen screen = screens.get(name);
    if (screen == null) {
      throw complete
          ? new BadInputException(location.get(), whyUnknown(name))
          : Unreadable.alreadyReported();
    }
    return screen;
  }

  private String whyUnknown(String name) {
    if (name.isEmpty()) {
      return "a screen's name is missing here";
    }
    if (animationNames.contains(name)) {
      return "\"" + name + "\" is an animation, and only a screen can stand here";
    }
    String hint =
        screens.isEmpty() ? "; define it under \"screens\"" : Spelling.hint(name, screens.keySet());
    return "there is no screen \"" + name + "\"" + hint;
  }
}
