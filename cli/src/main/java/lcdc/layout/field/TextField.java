package lcdc.layout.field;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lcdc.font.Characters;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.Line;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.screen.Field;

/**
 * Text or a number in one row, the default kind. Values are drawn as the firmware would draw them.
 */
final class TextField extends FieldReader.Kind {
  TextField() {
    super(
        "text, which takes one row",
        "",
        "width align decimals pad base chars",
        "min max step default pattern time text overflow scroll-step blink");
  }

  @Override
  Meaning.Fillable read(FieldReader field, Scope scope, KeywordMap map) {
    int width = field.requiredWidth();
    Map<String, List<Symbol>> chars =
        map.read("chars", Map.of(), node -> chars(scope, node, field::shown));
    Field.Text content = new Field.Text(map.align(), field.numberFormat(0), chars);
    map.check();
    ValueWriter writer = new ValueWriter(scope, field, content, width);
    Grid<Symbol> example =
        map.read(
            "example",
            Grid.filled(width, 1, Symbol.Code.BLANK),
            node -> writer.draw(scope.untranslated().rowText(node)));
    return field.finish(content, example, text -> writer.draw(LineBuilder.literal(scope, text)));
  }

  @Override
  LiveField readLive(FieldReader field, Scope scope, KeywordMap map, RunTimeText texts) {
    if (NumberField.isMeant(field, scope, map)) {
      return NumberField.read(field, scope, map);
    }
    if (scope.live()) {
      map.refuse("text", NumberField.KEYS.toArray(new String[0]));
    }
    Format.Letters format =
        texts.format(
            scope, List.of(map), field.requiredWidth(), map.align(), RunTimeText.scrollMillis(map));
    Value example =
        map.read("example", Value.Bytes.EMPTY, node -> texts.example(scope, node, format));
    LocatedText given = field.given();
    if (given != null) {
      RunTimeText.noteOrder(scope, given);
    }
    return field.finishLive(
        LiveField.Type.TEXT,
        RunTimeText.NO_RANGE,
        0,
        format,
        given == null ? example : Value.Bytes.of(given.value()),
        text -> Value.Bytes.composed(text.value()));
  }

  /** The cells of each character or glyph that "chars" names. */
  static Map<String, List<Symbol>> chars(Scope scope, Node node, UnaryOperator<Symbol> shown) {
    Map<String, List<Symbol>> chars = new LinkedHashMap<>();
    for (Node item : Values.items(node)) {
      Line line = scope.asTyped(ShownText.flowing(item, scope.diagnostics()));
      List<Symbol> symbols = line.symbols("\"chars\"", scope.diagnostics());
      symbols.replaceAll(shown);
      int start = 0;
      for (List<Cell> unit : Line.unitsOf(line.cells())) {
        if (unit.get(0).role() != Cell.Role.SPACE) {
          chars.put(
              Characters.normalize(unit.get(0).origin()),
              List.copyOf(symbols.subList(start, start + unit.size())));
        }
        start += unit.size();
      }
    }
    return Collections.unmodifiableMap(chars);
  }

  private record ValueWriter(Scope scope, FieldReader field, Field.Text content, int width) {
    Grid<Symbol> draw(Line value) {
      Line shown = scope.fitted(value.unbroken(), width, field.what()).fromTheLeft();
      List<Symbol> symbols = shown.symbols("a field", scope.diagnostics());
      for (int i = 0; i < symbols.size(); i++) {
        symbols.set(i, field.shown(symbols.get(i)));
        if (symbols.get(i) instanceof Symbol.Custom
            && !content.symbols().contains(symbols.get(i))) {
          symbols.set(i, withoutSlot(shown, i));
        }
      }
      String text = shown.characters();
      field.checkShowable(text, content.format(), width, shown.locate(0));
      if (content.format().zeroPadded() && isNumber(text)) {
        List<Symbol> zero = scope.alphabet().symbolsOf("0").orElse(List.of());
        while (zero.size() == 1 && symbols.size() < width) {
          symbols.addAll(text.startsWith("-") ? 1 : 0, zero);
        }
      }
      return Grid.ofRow(content.align().padded(symbols, width));
    }

    private boolean isNumber(String text) {
      String digits = text.substring(text.startsWith("-") ? 1 : 0).replace(".", "");
      return Values.parse(digits, content.format().base()).isPresent();
    }

    /** A value may use only the glyphs in "chars", so that slots do not depend on values. */
    private Symbol withoutSlot(Line value, int cell) {
      String origin = value.cells().get(cell).origin();
      scope.alphabet().transliteration().giveUp(value.cells().get(cell).symbol());
      if (scope.alphabet().mayReplace()) {
        return scope.substitute(origin, "slot in the field", value.locate(cell));
      } else if (value.cells().get(cell).role() != Cell.Role.JOINED) {
        scope
            .diagnostics()
            .error(
                value.locate(cell),
                "\""
                    + origin
                    + "\" needs a custom glyph, for which "
                    + field.what()
                    + " keeps no slot; add it to the field's \"chars\"");
      }
      return scope.alphabet().substituteFor(origin);
    }
  }
}
