package lcdc.layout.field;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.diagnostic.Spelling;
import lcdc.font.Icons;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.Unreadable;
import org.jspecify.annotations.Nullable;

/** The lists of a layout: texts that firmware picks by number. */
public final class Lists {
  private final Scope scope;
  private final Map<String, Optional<ChoiceList>> lists = new LinkedHashMap<>();
  private final boolean complete;

  /** A vars file may have a list of its own in place of the layout's. */
  public Lists(Scope scope, @Nullable Node part, GivenValues given) {
    this.scope = scope;
    Optional<List<Mapping.Entry>> entries =
        scope.diagnostics().attempt(() -> Values.named(part, "lists"));
    this.complete = entries.isPresent();
    for (Mapping.Entry entry : entries.orElse(List.of())) {
      String name = entry.name();
      scope.translator().enter("list", name);
      Sequence other = given.list(name).orElse(null);
      lists.put(
          name,
          scope
              .diagnostics()
              .attempt(() -> other == null ? items(entry.value(), null) : replaced(entry, other)));
    }
  }

  private ChoiceList replaced(Mapping.Entry own, Sequence other) {
    int length = other.items().size();
    if (own.value() instanceof Sequence list && list.items().size() != length && length > 0) {
      scope
          .diagnostics()
          .warning(
              other.location(),
              "the list \""
                  + own.key().text()
                  + "\" has "
                  + Plural.count(length, "item")
                  + " here, and "
                  + list.items().size()
                  + " at "
                  + Translator.lineOf(own.key().location())
                  + "; firmware picks them by number, so give it one for each, in the same order");
    }
    return items(other, own.key().location());
  }

  public Set<String> names() {
    return lists.keySet();
  }

  public Map<String, Integer> lengths() {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    lists.forEach((name, items) -> lengths.put(name, items.isPresent() ? items.get().size() : 0));
    return Collections.unmodifiableMap(lengths);
  }

  /** A field's choices, which are written out or are the name of a list or a series of icons. */
  ChoiceList choices(Node node) {
    if (!(node instanceof Scalar)) {
      return items(node, null);
    }
    String name = Values.name(node, "a list, or a list's name");
    if (name.startsWith(Icons.PREFIX) && !lists.containsKey(name)) {
      return items(node, null);
    }
    if (complete && !lists.containsKey(name)) {
      throw scope
          .diagnostics()
          .errorWithAdvice(
              node.location(),
              "there is no list \"" + name + "\"",
              () ->
                  lists.isEmpty()
                      ? "; define it under \"lists\", or write the choices out: "
                          + node.retypedAs("[" + name + "]")
                      : Spelling.hint(name, lists.keySet()));
    }
    return lists.getOrDefault(name, Optional.empty()).orElseThrow(Unreadable::alreadyReported);
  }

  /** {@code replaced} is where the layout has the list, if these items are from a vars file. */
  private ChoiceList items(Node node, @Nullable Location replaced) {
    if (node instanceof Scalar name && name.text().startsWith(Icons.PREFIX)) {
      ChoiceList series = new ChoiceList(scope);
      for (Icons.Icon icon : Icons.library().series(name.text(), name.location())) {
        series.addIcon(icon.name(), name.location());
      }
      return series;
    }
    if (!(node instanceof Sequence list)) {
      throw node.isNot("a list of texts, as in [On, Off]");
    }
    if (list.items().isEmpty()) {
      throw node.error("the list is empty; give it at least one text");
    }
    ChoiceList items = new ChoiceList(scope);
    for (Node text : list.items()) {
      scope.attempt(() -> items.add(text, replaced));
    }
    if (items.size() < list.items().size()) {
      throw Unreadable.alreadyReported();
    }
    return items;
  }
}
