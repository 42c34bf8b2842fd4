package lcdc.layout.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.MissingBar;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/**
 * A map whose keys are keywords. A wrong value is reported and read as its default, so that all are
 * checked; {@link #check} then gives up.
 */
public final class KeywordMap {
  private final Node node;
  private final Keys keys;
  private final Diagnostics diagnostics;
  private final Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
  private boolean failed;

  private KeywordMap(Node node, Keys keys, Diagnostics diagnostics) {
    this.node = node;
    this.keys = keys;
    this.diagnostics = diagnostics;
  }

  public static KeywordMap of(Node node, Keys keys, Diagnostics diagnostics) {
    if (!(node instanceof Mapping mapping)) {
      throw node.isNot(keys.what() + " with keys such as \"" + keys.names().get(0) + ":\"");
    }
    KeywordMap map = new KeywordMap(node, keys, diagnostics);
    List<Mapping.Entry> unknown = new ArrayList<>();
    for (Mapping.Entry entry : mapping.entries()) {
      String key = Values.asKeyword(entry.key().text());
      if (keys.liveNames().contains(key)) {
        map.report(
            entry.key(),
            "\""
                + key
                + "\" needs the runtime of a live layout; add \"live: true\" at the top of the layout");
      } else if (!keys.names().contains(key)) {
        unknown.add(entry);
      } else if (map.entries.putIfAbsent(key, entry) != null) {
        map.report(entry.key(), "\"" + key + "\" is given twice; remove one of the two");
      }
    }
    for (Mapping.Entry entry : unknown) {
      map.reportUnknown(entry);
    }
    return map;
  }

  /** Refuses a map that was probably typed as text, such as {@code Temp: 21}. */
  public static void refuseText(Mapping map, Keys keys) {
    boolean bare = map.entries().isEmpty() || map.isBareBraces();
    String key = bare ? "" : Values.asKeyword(map.entries().get(0).key().text());
    if (bare || (map.isOneLine() && !map.isInBraces() && !keys.has(key))) {
      String doubt =
          Spelling.nearest(key, keys.names())
              .map(name -> "did you mean the key \"" + name + "\"? If it is text, ")
              .orElse("to show it, ");
      throw map.error("YAML takes this for a map; " + doubt + map.retypedInQuotes());
    }
    if (!map.isInBraces()
        && map.entries().stream().noneMatch(entry -> keys.resembles(entry.key().text()))) {
      MissingBar.refuseRows(map, "the keys " + String.join(", ", keys.names()));
    }
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public @Nullable Node get(String key) {
    Mapping.Entry entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** The value of a key that must be there. */
  public Node require(String key) {
    Node value = get(key);
    if (value == null) {
      throw lacks(keys.what() + " needs \"" + key + "\"; add it");
    }
    return value;
  }

  /** What a key's value means, or the default if the key is missing or its value is wrong. */
  public <T> T read(String key, T otherwise, Function<Node, T> reader) {
    Node value = get(key);
    if (value == null) {
      return otherwise;
    }
    Optional<T> meaning = diagnostics.attempt(() -> reader.apply(value));
    failed |= meaning.isEmpty();
    return meaning.orElse(otherwise);
  }

  public int integer(String key, int otherwise, int least, int most) {
    return read(key, otherwise, value -> Values.integer(value, key, least, most));
  }

  public boolean flag(String key) {
    return read(key, false, Values::flag);
  }

  /** A time in milliseconds, whose upper limit is also given in words. */
  public int millis(String key, int otherwise, int most, String mostInWords) {
    String rule = "\"" + key + "\" must be from 1 ms to " + mostInWords;
    return read(key, otherwise, value -> Values.millis(value, most, rule, ""));
  }

  /** A constant of the default's enum. A message calls it {@code what}. */
  public <E extends Enum<E>> E choice(String key, String what, E otherwise) {
    return read(
        key,
        otherwise,
        value -> Values.choice(value, what, otherwise.getDeclaringClass().getEnumConstants()));
  }

  public Align align() {
    return choice("align", "alignment", Align.LEFT);
  }

  /** The one key of several that must be there, and that rules out the others. */
  public String oneOf(String... choices) {
    String found = null;
    for (Map.Entry<String, Mapping.Entry> entry : entries.entrySet()) {
      if (Arrays.asList(choices).contains(entry.getKey())) {
        if (found != null) {
          throw entry.getValue().key().error(both(found, entry.getKey()));
        }
        found = entry.getKey();
      }
    }
    if (found == null) {
      throw lacks(keys.what() + " needs one of the keys " + String.join(", ", choices));
    }
    return found;
  }

  /** Reports and drops keys that have no effect on this kind of thing, such as "align" on a bar. */
  public void refuse(String thing, String... useless) {
    for (String key : useless) {
      Mapping.Entry entry = entries.remove(key);
      if (entry != null) {
        report(entry.key(), "\"" + key + "\" does not apply to " + thing + "; remove it");
      }
    }
  }

  /** Reports and drops keys that cannot go with one that the map has. */
  public void refuseWith(String key, String... others) {
    for (String other : others) {
      Mapping.Entry entry = has(key) ? entries.remove(other) : null;
      if (entry != null) {
        report(entry.key(), both(key, other));
      }
    }
  }

  /** Gives up if any key or value was wrong. */
  public void check() {
    if (failed) {
      throw Unreadable.alreadyReported();
    }
  }

  public Location location() {
    return node.location();
  }

  /** The error for a missing key. It is silent after another error, such as that key misspelt. */
  public BadInputException lacks(String message) {
    return failed ? Unreadable.alreadyReported() : node.error(message);
  }

  /** A misspelt key counts as the one that was meant, so that nothing else goes missing. */
  private void reportUnknown(Mapping.Entry entry) {
    String typed = entry.key().text();
    report(
        entry.key(),
        keys.what() + " has no key \"" + typed + "\"" + Spelling.hint(typed, keys.names()));
    Spelling.nearest(typed, keys.names()).ifPresent(meant -> entries.putIfAbsent(meant, entry));
  }

  private String both(String one, String other) {
    return keys.what() + " cannot have both \"" + one + "\" and \"" + other + "\"; keep one";
  }

  private void report(Node at, String message) {
    diagnostics.error(at.location(), message);
    failed = true;
  }
}
