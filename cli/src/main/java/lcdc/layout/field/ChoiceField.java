package lcdc.layout.field;

import java.util.function.Function;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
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
    Lists.ChoiceList list = field.lists().choices(map.require("choices"));
    int width = field.width(Math.min(list.widest(), scope.columns()));
    Align align = map.align();
    map.check();
    list.checkFit(width, map.has("width") ? field.what() : "a row");
    Field.Choices choices = list.shownIn(field, width, align);
    Function<LocatedText, Grid<Symbol>> draw =
        text -> Grid.ofRow(choices.texts().get(list.indexOf(text, field)));
    Grid<Symbol> example =
        map.read(
            "example",
            Grid.ofRow(choices.texts().get(0)),
            node -> draw.apply(LocatedText.of(ShownText.inRows(node, scope.diagnostics()))));
    return field.finish(choices, example, draw);
  }
}
