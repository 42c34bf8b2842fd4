package lcdc.layout.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;

/** The values of {@code --set} and {@code --vars}. It notes which of them the layout uses. */
public final class GivenValues {
  private final Map<String, Location> untaken = new LinkedHashMap<>();
  private final Map<String, LocatedText> texts = new HashMap<>();
  private final Map<String, Sequence> lists = new HashMap<>();
  private final Diagnostics diagnostics;
  private boolean complete = true;

  private boolean open;

  public GivenValues(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** No values, for a reading in which a name that the layout lacks may be given later. */
  public static GivenValues open() {
    GivenValues none = new GivenValues(new Diagnostics());
    none.open = true;
    return none;
  }

  /** Adds the values of {@code --set}. Whatever is added overrides what was there. */
  public void set(Map<String, String> values) {
    for (Map.Entry<String, String> value : values.entrySet()) {
      String name = Namespace.canonical(value.getKey());
      Location option = new Location.WholeFile("--set " + name);
      add(name, option, LocatedText.at(option, value.getValue()));
    }
  }

  /** Adds a value, whose name stands at a location. */
  public void add(String name, Location location, LocatedText value) {
    texts.put(name, value);
    untaken.put(name, location);
  }

  public void markIncomplete() {
    complete = false;
  }

  boolean isOpen() {
    return open;
  }

  /** Whether every file could be read. */
  public boolean isComplete() {
    return complete;
  }

  public Optional<LocatedText> text(String name) {
    return take(name, texts);
  }

  public Optional<Sequence> list(String name) {
    return take(name, lists);
  }

  /** Reports each value that the layout has no use for, and suggests the nearest name it has. */
  public void reportUntaken(Set<String> varsAndFields, Set<String> listNames) {
    for (Map.Entry<String, Location> value : untaken.entrySet()) {
      String name = value.getKey();
      boolean list = !texts.containsKey(name);
      if (list || !varsAndFields.contains(name)) {
        String message =
            "the layout has no " + (list ? "list" : "var or field") + " \"" + name + "\"";
        diagnostics
            .errorWithAdvice(
                value.getValue(),
                message,
                () -> Spelling.hint(name, list ? listNames : varsAndFields))
            .diagnostics()
            .forEach(diagnostics::add);
      }
    }
  }

  private <T> Optional<T> take(String name, Map<String, T> values) {
    T value = values.get(name);
    if (value != null) {
      untaken.remove(name);
    }
    return Optional.ofNullable(value);
  }

  /** Adds a text or a list from a YAML map. */
  public void add(Mapping.Entry entry) {
    String name = entry.name();
    untaken.put(name, entry.key().location());
    if (entry.value() instanceof Sequence list) {
      lists.put(name, list);
    } else {
      Optional<LocatedText> text =
          diagnostics.attempt(() -> LocatedText.of(ShownText.flowing(entry.value(), diagnostics)));
      texts.put(name, text.orElse(LocatedText.at(entry.key().location(), "")));
    }
  }
}
