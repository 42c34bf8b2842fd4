package lcdc.layout.field;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.font.Icons;
import lcdc.font.Symbol;
import lcdc.layout.text.Line;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.text.TextUse;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.live.model.Format;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/**
 * The texts of one list. What takes a pass over them is done once, however many fields use them.
 */
final class ChoiceList {
  /** A text's whole width, and as much of its start as can matter on the display. */
  private record Item(Line start, int width) {
    /** What a field of some width shows of it, from the left. */
    List<Symbol> shown(int cells) {
      List<Symbol> symbols = new ArrayList<>();
      for (Cell cell : start.cutTo(cells).fromTheLeft().cells()) {
        symbols.add(cell.symbol());
      }
      return symbols;
    }
  }

  private final Scope scope;
  private final List<Item> items = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<String, Integer> translatedIndexes = new HashMap<>();
  private final Map<Integer, List<List<Symbol>>> byWidth = new HashMap<>();
  private final Map<List<Object>, Field.Choices> byShape = new HashMap<>();
  private final List<TextUse> uses = new ArrayList<>();
  private int widest = 1;

  ChoiceList(Scope scope) {
    this.scope = scope;
  }

  /** {@code replaced} is where the layout has the list, if the text is from a vars file. */
  void add(Node text, @Nullable Location replaced) {
    Line line = scope.rowText(text);
    if (replaced != null) {
      scope.translator().replaces(line, replaced);
    }
    scope.translator().useOf(line).ifPresent(uses::add);
    Line own = scope.translator().isActive() ? scope.untranslated().rowText(text) : line;
    if (text instanceof Scalar typed) {
      // Unlike the line's text, this has any mark of a context.
      indexes.putIfAbsent(Namespace.canonical(typed.text()), items.size());
    }
    add(line, own, own.text().value());
  }

  void addIcon(String name, Location at) {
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
    List<List<Symbol>> texts =
        byWidth.computeIfAbsent(
            width, unused -> items.stream().map(item -> List.copyOf(item.shown(width))).toList());
    return new Format.Choices(texts, Collections.unmodifiableList(names), width, align);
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

  /** The texts as a field shows them. They are padded on demand, to keep no copy for each width. */
  Field.Choices shownIn(FieldReader field, int width, Align align) {
    List<Object> shape = List.of(width, align, scope.kept().of(field.name()));
    return byShape.computeIfAbsent(
        shape,
        unused ->
            Field.Choices.of(
                new AbstractList<>() {
                  @Override
                  public List<Symbol> get(int index) {
                    List<Symbol> symbols = items.get(index).shown(width);
                    symbols.replaceAll(field::shown);
                    return align.padded(symbols, width);
                  }

                  @Override
                  public int size() {
                    return items.size();
                  }
                }));
  }
}
