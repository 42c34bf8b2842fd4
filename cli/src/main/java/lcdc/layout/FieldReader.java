package lcdc.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lcdc.diagnostic.Spelling;
import lcdc.font.Characters;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.ShownText;
import lcdc.screen.Align;
import lcdc.screen.Bar;
import lcdc.screen.BigNumber;
import lcdc.screen.Field;
import org.jspecify.annotations.Nullable;

/** Reads one field, and draws its example and the value that it is given at build time. */
final class FieldReader {
  private static final int MOST_DECIMALS = 9;
  private static final int DECIMAL = 10;
  private static final int HEXADECIMAL = 16;

  private final Scope scope;
  private final String name;
  private final Section section;
  private final @Nullable Text value;

  private FieldReader(Scope scope, String name, Section section, @Nullable Text value) {
    this.scope = scope;
    this.name = name;
    this.section = section;
    this.value = value;
  }

  static Meaning.Fillable read(
      Scope scope, String name, Node node, Lists lists, @Nullable Text value) {
    Section section = Section.of(node, Keys.FIELD, scope.diagnostics());
    FieldReader reader = new FieldReader(scope, name, section, value);
    if (section.flag("bar")) {
      return reader.bar();
    }
    if (section.has("big")) {
      return reader.bigNumber();
    }
    return section.has("choices") ? reader.choices(lists) : reader.text();
  }

  private Meaning.Fillable bar() {
    section.refuse("a bar", "align", "decimals", "pad", "base", "chars", "choices", "big");
    boolean upright = section.has("height");
    int width = upright ? width(1) : requiredWidth();
    int height = section.integer("height", 1, 1, scope.rows());
    Bar bar = Gauges.bar(scope, width, height, upright);
    Grid<Symbol> example =
        section.read(
            "example", bar.draw(0, 1), node -> Gauges.filled(bar, Gauges.valueOf(scope, node)));
    return finish(bar, example, percent -> Gauges.filled(bar, percent));
  }

  private Meaning.Fillable bigNumber() {
    section.refuse(
        "big digits, whose size is set by \"big\" and \"example\"",
        "width",
        "height",
        "align",
        "base",
        "chars",
        "choices");
    int height = Gauges.bigHeight(section, "big");
    if (!section.has("example")) {
      throw section.lacks("big digits need an \"example\", such as \"12:34\", to set their places");
    }
    Text example = Gauges.valueOf(scope, section.require("example"));
    int point = example.value().indexOf('.');
    boolean onePoint = point >= 0 && point == example.value().lastIndexOf('.');
    int decimals = decimals(onePoint ? example.value().length() - point - 1 : 0);
    BigNumber number = Gauges.bigNumber(scope, example, height, decimals, zeroPadded());
    Function<Text, Grid<Symbol>> draw =
        text ->
            number.draw(Gauges.withZeros(number, example.value(), text.value()), text.locate(0));
    return finish(number, draw.apply(example), draw);
  }

  private Meaning.Fillable choices(Lists lists) {
    section.refuse("choices", "height", "decimals", "pad", "base", "chars");
    List<Lists.Item> items = lists.choices(section.require("choices"));
    int widest = 1;
    for (Lists.Item item : items) {
      widest = Math.max(widest, item.symbols().size());
    }
    int width = width(Math.min(widest, scope.columns()));
    Align align = section.align();
    section.check();
    String space = section.has("width") ? "the field \"" + name + "\"" : "a row";
    List<List<Symbol>> texts = new ArrayList<>();
    for (Lists.Item item : items) {
      int shown = scope.fitted(item.line(), width, space).width();
      texts.add(FieldText.padded(item.symbols().subList(0, shown), width, align));
    }
    Function<Text, Grid<Symbol>> draw = text -> Grid.ofRow(texts.get(indexOf(text, items)));
    Grid<Symbol> example =
        section.read(
            "example",
            Grid.ofRow(texts.get(0)),
            node -> draw.apply(Text.of(ShownText.inRows(node, scope.diagnostics()))));
    return finish(new Field.Choices(texts), example, draw);
  }

  /** A choice is picked by its text as typed or as shown, or else by its number. */
  private int indexOf(Text picked, List<Lists.Item> items) {
    List<String> typed = items.stream().map(item -> item.line().text().value()).toList();
    String wanted = Names.canonical(picked.value());
    for (int i = 0; i < items.size(); i++) {
      if (Names.canonical(typed.get(i)).equals(wanted)
          || Names.canonical(items.get(i).line().spelled()).equals(wanted)) {
        return i;
      }
    }
    int number = Values.parse(wanted, DECIMAL).orElse(items.size());
    if (number >= items.size()) {
      throw picked.error(
          "the field \""
              + name
              + "\" has no choice \""
              + wanted
              + "\", by text or by number from 0"
              + Spelling.hint(wanted, typed));
    }
    return number;
  }

  private Meaning.Fillable text() {
    section.refuse("text, which takes one row", "height");
    int width = requiredWidth();
    int base = section.read("base", DECIMAL, FieldReader::base);
    Map<String, List<Symbol>> chars = section.read("chars", Map.of(), this::chars);
    Field.Text content = new Field.Text(section.align(), decimals(0), zeroPadded(), base, chars);
    section.check();
    FieldText drawing = new FieldText(scope, name, content, width);
    Grid<Symbol> example =
        section.read(
            "example",
            Grid.filled(width, 1, Symbol.Code.BLANK),
            node -> drawing.draw(scope.rowText(node)));
    return finish(content, example, text -> drawing.draw(LineBuilder.literal(scope, text)));
  }

  private Map<String, List<Symbol>> chars(Node node) {
    Map<String, List<Symbol>> chars = new LinkedHashMap<>();
    for (Node item : Values.items(node)) {
      Line line = scope.flowingText(item);
      List<Symbol> symbols = line.symbols("\"chars\"", scope.diagnostics());
      int start = 0;
      for (int end = 1; end <= line.width(); end++) {
        if (end == line.width() || line.cells().get(end).role() != Cell.Role.JOINED) {
          Cell first = line.cells().get(start);
          if (first.role() != Cell.Role.SPACE) {
            chars.put(
                Characters.normalize(first.origin()), List.copyOf(symbols.subList(start, end)));
          }
          start = end;
        }
      }
    }
    return Collections.unmodifiableMap(chars);
  }

  private Meaning.Fillable finish(
      Field.Content content, Grid<Symbol> example, Function<Text, Grid<Symbol>> draw) {
    section.check();
    Grid<Symbol> drawn =
        value == null ? null : scope.diagnostics().attempt(() -> draw.apply(value)).orElse(null);
    return new Meaning.Fillable(new Field(name, content, example), drawn);
  }

  private int requiredWidth() {
    if (!section.has("width")) {
      throw section.lacks("the field \"" + name + "\" needs a \"width\", in cells; add it");
    }
    return width(1);
  }

  private int width(int otherwise) {
    return section.integer("width", otherwise, 1, scope.columns());
  }

  private int decimals(int otherwise) {
    return section.integer("decimals", Math.min(otherwise, MOST_DECIMALS), 0, MOST_DECIMALS);
  }

  private boolean zeroPadded() {
    return section.read(
        "pad",
        false,
        node -> {
          if (node instanceof Scalar pad && (pad.text().equals("0") || pad.text().equals(" "))) {
            return pad.text().equals("0");
          }
          throw node.error("\"pad\" must be \"0\" or \" \"");
        });
  }

  private static int base(Node node) {
    return Values.integer(node, "base", 2, HEXADECIMAL);
  }
}
