package lcdc.layout.field;

import java.util.function.Function;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.Limits;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Room;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;

/** One of several texts, which firmware picks by number. */
final class ChoiceField extends FieldReader.Kind {
  private static final int MOST_IN_A_BYTE = 255;
  private static final int MOST_LIVE = 30_000;

  ChoiceField() {
    super("choices", "choices", "width align", "default blink");
  }

  @Override
  boolean isMeant(KeywordMap map) {
    return map.has("choices") && !map.has("big");
  }

  @Override
  Meaning.Fillable read(FieldReader field, Scope scope, KeywordMap map) {
    scope.translator().enter("field", field.name());
    ChoiceList list = field.lists().choices(map.require("choices"));
    Align align = map.align();
    int width = fittedWidth(field, scope, map, list);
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

  @Override
  LiveField readLive(FieldReader field, Scope scope, KeywordMap map, RunTimeText texts) {
    Node choices = map.require("choices");
    scope.translator().enter("field", field.name());
    ChoiceList list = field.lists().choices(choices);
    if (list.size() > MOST_LIVE) {
      throw choices.error(
          field.what()
              + " has "
              + Limits.format(list.size())
              + " choices, and the limit is "
              + Limits.format(MOST_LIVE));
    }
    Align align = map.align();
    Format format = list.format(fittedWidth(field, scope, map, list), align);
    LiveField.Type type =
        list.size() > MOST_IN_A_BYTE ? LiveField.Type.UINT16 : LiveField.Type.UINT8;
    return field.finishChoice(
        type,
        list.size(),
        format,
        text -> list.indexOf(text, field),
        text -> list.indexAtRunTime(text, field));
  }

  private static int fittedWidth(FieldReader field, Scope scope, KeywordMap map, ChoiceList list) {
    int width = field.width(Math.min(list.widest(), scope.columns()));
    map.check();
    boolean grows = !map.has("width");
    scope
        .translator()
        .defineChoices(
            field.name(), list.uses(), Room.cells(grows ? scope.columns() : width), grows);
    list.checkFit(width, grows ? "a row" : field.what());
    return width;
  }
}
