package lcdc.layout.field;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.diagnostic.Spelling;
import lcdc.font.Icons;
import lcdc.font.Symbol;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Line;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.text.TextUse;
import lcdc.layout.text.Translator;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.Unreadable;
import lcdc.live.model.Format;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;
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

  /**
   * The texts of one list. What takes a pass over them is done once, however many fields use them.
   */
  static final class ChoiceList {
    /** A text's whole width, and as much of its start as can matter on the display. */
    private record Item(Line start, int width) {}

    private final Scope scope;
    private final List<Item> items = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Integer> translatedIndexes = new HashMap<>();
    private final Map<Integer, List<List<Symbol>>> byWidth = new HashMap<>();
    private final Map<List<Object>, Field.Choices> byShape = new HashMap<>();
    private final List<TextUse> uses = new ArrayList<>();
    private int widest = 1;

    private ChoiceList(Scope scope) {
      this.scope = scope;
    }

    private void add(Node text, @Nullable Location replaced) {
      Line line = scope.rowText(text);
      if (replaced != null) {
        scope.translator().replaces(line, replaced);
      }
      scope.translator().useOf(line).ifPresent(uses::add);
      Line own = scope.translator().isActive() ? scope.untranslated().rowText(text) : line;
      add(line, own, own.text().value());
    }

    private void addIcon(String name, Location at) {
      Line line = LineBuilder.expanded(scope, LocatedText.at(at, "{" + Icons.PREFIX + name + "}"));
      indexes.put(name, items.size());
      add(line, line, name);
    }

    /** {@code own} is the line in the layout's own language. */
    private void add(Line line, Line own, String name) {
      int width = line.symbols("a list of texts", scope.diagnostics()).size();
      names.add(name);
      indexes.putIfAbsent(Namespace.canonical(own.text().value()), items.size());
      indexes.putIfAbsent(Namespace.canonical(own.characters()), items.size());
      translatedIndexes.putIfAbsent(Namespace.canonical(line.characters()), items.size());
      List<Cell> start = line.cells().subList(0, Math.min(width, scope.columns() + 1));
      items.add(new Item(new Line(line.text(), List.copyOf(start)), width));
      widest = Math.max(widest, width);
    }

    int size() {
      return items.size();
    }

    List<TextUse> uses() {
      return uses;
    }

    int widest() {
      return widest;
    }

    /** The number of a choice, given as it was typed, as it is shown, or as that number. */
    int indexOf(LocatedText picked, FieldReader field) {
      String wanted = Namespace.canonical(picked.value());
      int index = find(wanted);
      if (index >= size()) {
        throw scope
            .diagnostics()
            .errorWithAdvice(
                picked.locate(0), lacks(wanted, field), () -> Spelling.hint(wanted, names));
      }
      return index;
    }

    /** The same once the layout has been read, when its diagnostics must no longer grow. */
    int indexAtRunTime(LocatedText picked, FieldReader field) {
      String wanted = Namespace.canonical(picked.value());
      int index = find(wanted);
      if (index >= size()) {
        throw picked.error(lacks(wanted, field) + Spelling.hint(wanted, names));
      }
      return index;
    }

    private int find(String wanted) {
      int number = Values.parse(wanted, 10).orElse(translatedIndexes.getOrDefault(wanted, size()));
      return indexes.getOrDefault(wanted, number);
    }

    private static String lacks(String wanted, FieldReader field) {
      return field.what() + " has no choice \"" + wanted + "\", by text or by number from 0";
    }

    /** The texts as a field of a live layout shows them. */
    Format.Choices format(int width, Align align) {
      List<List<Symbol>> texts = byWidth.get(width);
      if (texts == null) {
        texts = new ArrayList<>();
        for (Item item : items) {
          texts.add(
              item.start().cutTo(width).fromTheLeft().cells().stream().map(Cell::symbol).toList());
        }
        byWidth.put(width, texts);
      }
      return new Format.Choices(
          Collections.unmodifiableList(texts), Collections.unmodifiableList(names), width, align);
    }

    /** Reports the texts that are too long for a space, such as "a row". */
    void checkFit(int width, String space) {
      if (widest <= width || scope.truncate() || scope.diagnostics().isFlooded()) {
        return;
      }
      for (Item item : items) {
        if (item.width() > width) {
          scope.reportTooLong(
              () -> item.start().locate(width),
              item.width(),
              width,
              "cell",
              space,
              List.of(item.start()),
              List.of());
        }
      }
    }

    /**
     * The texts as a field shows them. They are padded on demand, to keep no copy for each width.
     */
    Field.Choices shownIn(FieldReader field, int width, Align align) {
      List<Object> shape = List.of(width, align, scope.kept().of(field.name()));
      return byShape.computeIfAbsent(
          shape,
          unused ->
              Field.Choices.of(
                  new AbstractList<>() {
                    @Override
                    public List<Symbol> get(int index) {
                      List<Symbol> symbols = new ArrayList<>();
                      for (Cell cell :
                          items.get(index).start().cutTo(width).fromTheLeft().cells()) {
                        symbols.add(field.shown(cell.symbol()));
                      }
                      return align.padded(symbols, width);
                    }

                    @Override
                    public int size() {
                      return items.size();
                    }
                  }));
    }
  }
}
