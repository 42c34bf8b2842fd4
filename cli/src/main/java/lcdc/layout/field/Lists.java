package lcdc.layout.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Spelling;
import lcdc.font.Symbol;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Line;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.Unreadable;
import org.jspecify.annotations.Nullable;

/** The lists of a layout: texts that firmware picks by number. */
public final class Lists {
  /** One text, as it was typed and as it shows. */
  record Item(Line line, List<Symbol> symbols) {}

  private final Scope scope;
  private final Map<String, Optional<List<Item>>> lists = new LinkedHashMap<>();
  private final boolean complete;

  /** A vars file may have a list of its own in place of the layout's. */
  public Lists(Scope scope, @Nullable Node part, GivenValues given) {
    this.scope = scope;
    Optional<List<Mapping.Entry>> entries =
        scope.diagnostics().attempt(() -> Values.named(part, "lists"));
    this.complete = entries.isPresent();
    for (Mapping.Entry entry : entries.orElse(List.of())) {
      String name = Namespace.canonical(entry.key().text());
      Node texts = given.list(name).map(Node.class::cast).orElse(entry.value());
      lists.put(name, scope.diagnostics().attempt(() -> items(texts)));
    }
  }

  public Set<String> names() {
    return lists.keySet();
  }

  public Map<String, Integer> lengths() {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    lists.forEach((name, items) -> lengths.put(name, items.orElse(List.of()).size()));
    return Collections.unmodifiableMap(lengths);
  }

  /** A field's choices, which are written out or are the name of a list. */
  List<Item> choices(Node node) {
    if (!(node instanceof Scalar)) {
      return items(node);
    }
    String name = Namespace.canonical(Values.word(node, "a list, or a list's name"));
    if (complete && !lists.containsKey(name)) {
      String hint =
          lists.isEmpty()
              ? "; define it under \"lists\", or write the choices out: "
                  + node.retypedAs("[" + name + "]")
              : Spelling.hint(name, lists.keySet());
      throw node.error("there is no list \"" + name + "\"" + hint);
    }
    return lists.getOrDefault(name, Optional.empty()).orElseThrow(Unreadable::alreadyReported);
  }

  private List<Item> items(Node node) {
    if (!(node instanceof Sequence list)) {
      throw node.isNot("a list of texts, as in [On, Off]");
    }
    if (list.items().isEmpty()) {
      throw node.error("the list is empty; give it at least one text");
    }
    List<Item> items = new ArrayList<>();
    for (Node text : list.items()) {
      scope.attempt(
          () -> {
            Line line = scope.rowText(text);
            List<Symbol> symbols = line.symbols("a list of texts", scope.diagnostics());
            items.add(new Item(line, symbols));
          });
    }
    if (items.size() < list.items().size()) {
      throw Unreadable.alreadyReported();
    }
    return items;
  }
}
