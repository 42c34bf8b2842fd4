package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.diagnostic.Location;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.ShownText;
import lcdc.screen.Layout.Transition;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** Reads {@code transitions:}: the word "all", or lines such as {@code a -> b <-> c}. */
public final class TransitionReader {
  private static final List<String> ARROWS =
      List.of("<-->", "<->", "-->", "->", "<-", "↔", "→", "←");

  private final Scope scope;
  private final Screens screens;
  private final Map<List<String>, Transition> transitions = new LinkedHashMap<>();

  public TransitionReader(Scope scope, Screens screens) {
    this.scope = scope;
    this.screens = screens;
  }

  public List<Transition> read(@Nullable Node node) {
    for (Node item : Values.items(node)) {
      scope.attempt(() -> readItem(item));
    }
    return List.copyOf(transitions.values());
  }

  private void readItem(Node item) {
    if (Values.asKeyword(Values.word(item, "\"all\" or \"one -> other\"")).equals("all")) {
      addAll(item);
    } else {
      ShownText.checkLinesKept((Scalar) item);
      readChain((Scalar) item);
    }
  }

  private void addAll(Node item) {
    List<Screen> all = screens.all();
    long missing = (long) all.size() * (all.size() - 1) - transitions.size();
    if (missing == 0) {
      return;
    }
    scope.limits().addStreams(missing, item);
    Location location = item.location();
    for (Screen from : all) {
      for (Screen to : all) {
        if (!from.name().equals(to.name())) {
          transitions.putIfAbsent(
              List.of(from.name(), to.name()), new Transition(from, to, location));
        }
      }
    }
  }

  private void readChain(Scalar item) {
    String text = item.text();
    List<Integer> starts = new ArrayList<>(List.of(0));
    List<String> arrows = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      String arrow = arrowAt(text, at);
      at += Math.max(1, arrow.length());
      if (!arrow.isEmpty()) {
        arrows.add(arrow);
        starts.add(at);
      }
    }
    if (arrows.isEmpty()) {
      throw item.error("expected \"all\", or two screens with -> or <-> between them");
    }
    Optional<Screen> previous = Optional.empty();
    for (int i = 0; i < starts.size(); i++) {
      int end = i < arrows.size() ? starts.get(i + 1) - arrows.get(i).length() : text.length();
      Optional<Screen> next = screen(item, starts.get(i), end);
      if (previous.isPresent() && next.isPresent()) {
        link(previous.get(), arrows.get(i - 1), next.get(), item);
      }
      previous = next;
    }
  }

  private static String arrowAt(String text, int at) {
    for (String arrow : ARROWS) {
      if (text.startsWith(arrow, at)) {
        return arrow;
      }
    }
    return "";
  }

  private Optional<Screen> screen(Scalar item, int start, int end) {
    String typed = item.text().substring(start, end);
    int first = end - typed.stripLeading().length();
    return scope
        .diagnostics()
        .attempt(() -> screens.named(typed, () -> item.locate(first)).screen());
  }

  private void link(Screen left, String arrow, Screen right, Node item) {
    if (left.name().equals(right.name())) {
      throw item.error(
          "a transition joins two different screens, and this names \"" + left.name() + "\" twice");
    }
    if (!arrow.equals("<-") && !arrow.equals("←")) {
      add(left, right, item);
    }
    if (!arrow.startsWith("-") && !arrow.equals("→")) {
      add(right, left, item);
    }
  }

  private void add(Screen from, Screen to, Node item) {
    List<String> pair = List.of(from.name(), to.name());
    if (!transitions.containsKey(pair)) {
      scope.limits().addStreams(1, item);
      transitions.put(pair, new Transition(from, to, item.location()));
    }
  }
}
