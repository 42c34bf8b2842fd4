package lcdc.layout.live;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import lcdc.diagnostic.Location;
import lcdc.layout.screen.PlaceNames;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Link;
import org.jspecify.annotations.Nullable;

/** Reads the ways out of a place: its keys, its timeout, and where a menu's items lead. */
public final class Links {
  public static final Keys KEY_NAMES = Keys.of("\"keys\"", "ok up down back");
  public static final Keys KEYS = Keys.of("a link", "open action back");

  private static final int MOST_TIMEOUT_MILLIS = 3_600_000;

  private final Scope scope;
  private final PlaceNames places;
  private final Map<String, Integer> actions;

  /** New actions are added to {@code actions}, with the next number. */
  Links(Scope scope, PlaceNames places, Map<String, Integer> actions) {
    this.scope = scope;
    this.places = places;
    this.actions = actions;
  }

  /** A place with the ways out that its map gives, if it has a map. */
  Place place(Mapping.Entry entry, Place.Body body, @Nullable KeywordMap map) {
    String name = entry.name();
    Location location = entry.key().location();
    if (map == null) {
      return new Place(name, body, Map.of(), 0, Link.BACK, location);
    }
    Map<Place.Key, Link> keys = map.read("keys", Map.of(), this::keys);
    int timeout = map.millis("timeout", 0, MOST_TIMEOUT_MILLIS, "an hour");
    boolean ends = map.has("timeout") || (body instanceof Place.Frames frames && !frames.loops());
    // Going back returns to a menu or to a screen with keys, but not to a greeting or the like.
    boolean isReturnedTo =
        body instanceof Place.Menu || (body instanceof Place.Still && map.has("keys"));
    Link then =
        map.read(
            "then",
            Link.BACK,
            node -> {
              if (!ends) {
                throw node.error(
                    "nothing ends this place, so \"then\" is never reached; add a \"timeout\"");
              }
              return new Link(Link.NONE, !isReturnedTo, placeNamed(node));
            });
    return new Place(name, body, keys, timeout, then, location);
  }

  /** Reads "open", "action" and "back". */
  Link link(KeywordMap map) {
    int action = map.read("action", Link.NONE, this::action);
    boolean back = map.flag("back");
    if (back) {
      map.refuseWith("back", "open");
    }
    return new Link(action, back, map.read("open", Link.NONE, this::placeNamed));
  }

  boolean opensMenu(Link link) {
    return link.open() != Link.NONE && places.kindOf(link.open()) == PlaceNames.PlaceKind.MENU;
  }

  private Map<Place.Key, Link> keys(Node node) {
    KeywordMap map = scope.keysOf(node, KEY_NAMES);
    Map<Place.Key, Link> links = new EnumMap<>(Place.Key.class);
    for (Mapping.Entry entry : ((Mapping) node).entries()) {
      String typed = Values.asKeyword(entry.key().text());
      if (map.has(typed)) {
        links.put(
            Place.Key.valueOf(typed.toUpperCase(Locale.ROOT)),
            map.read(typed, Link.STAY, this::target));
      }
    }
    return Collections.unmodifiableMap(links);
  }

  private Link target(Node node) {
    return node instanceof Mapping
        ? link(scope.keysOf(node, KEYS))
        : new Link(Link.NONE, false, placeNamed(node));
  }

  private int placeNamed(Node node) {
    return places.numberOf(node, scope.diagnostics());
  }

  private int action(Node node) {
    int next = actions.size();
    return actions.computeIfAbsent(Values.name(node, "an action's name"), unused -> next);
  }
}
