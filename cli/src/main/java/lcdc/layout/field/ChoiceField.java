package lcdc.layout.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lcdc.diagnostic.Spelling;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.ShownText;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;

/** One of several texts, which firmware picks by number. */
final class ChoiceField extends FieldReader.Kind {
  ChoiceField() {
    super("choices", "choices", "width align");
  }

  @Override
  boolean isMeant(KeywordMap map) {
    return map.has("choices") && !map.has("big");
  }

  @Override
  Meaning.Fillable read(FieldReader field, Scope scope, KeywordMap map) {
    List<Lists.Item> items = field.lists().choices(map.require("choices"));
    int widest = 1;
    for (Lists.Item item : items) {
      widest = Math.max(widest, item.symbols().size());
    }
    int width = field.width(Math.min(widest, scope.columns()));
    Align align = map.align();
    map.check();
    String space = map.has("width") ? field.what() : "a row";
    List<List<Symbol>> texts = new ArrayList<>();
    for (Lists.Item item : items) {
      int shown = scope.fitted(item.line(), width, space).width();
      texts.add(align.padded(item.symbols().subList(0, shown), width));
    }
    Function<LocatedText, Grid<Symbol>> draw =
        text -> Grid.ofRow(texts.get(indexOf(field, text, items)));
    Grid<Symbol> example =
        map.read(
            "example",
            Grid.ofRow(texts.get(0)),
            node -> draw.apply(LocatedText.of(ShownText.inRows(node, scope.diagnostics()))));
    return field.finish(new Field.Choices(texts), example, draw);
  }

  /** A choice is picked by its text as typed or as shown, or else by its number. */
  private static int indexOf(FieldReader field, LocatedText picked, List<Lists.Item> items) {
    List<String> typed = items.stream().map(item -> item.line().text().value()).toList();
    String wanted = Namespace.canonical(picked.value());
    for (int i = 0; i < items.size(); i++) {
      if (Namespace.canonical(typed.get(i)).equals(wanted)
          || Namespace.canonical(items.get(i).line().spelled()).equals(wanted)) {
        return i;
      }
    }
    int number = Values.parse(wanted, 10).orElse(items.size());
    if (number >= items.size()) {
      throw picked.error(
          field.what()
              + " has no choice \""
              + wanted
              + "\", by text or by number from 0"
              + Spelling.hint(wanted, typed));
    }
    return number;
  }
}
