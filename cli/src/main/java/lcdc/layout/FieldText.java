package lcdc.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.screen.Align;
import lcdc.screen.Field;

/** Draws a value in a text field, as the firmware would. */
record FieldText(Scope scope, String name, Field.Text content, int width) {

  Grid<Symbol> draw(Line value) {
    Line shown = scope.fitted(value.unbroken(), width, "the field \"" + name + "\"");
    List<Symbol> symbols = shown.symbols("a field", scope.diagnostics());
    for (int i = 0; i < symbols.size(); i++) {
      if (symbols.get(i) instanceof Symbol.Custom && !content.symbols().contains(symbols.get(i))) {
        symbols.set(i, withoutSlot(shown, i));
      }
    }
    String text = shown.spelled();
    if (content.zeroPadded() && isNumber(text)) {
      List<Symbol> zero = scope.alphabet().symbolsOf("0").orElse(List.of());
      while (zero.size() == 1 && symbols.size() < width) {
        symbols.addAll(text.startsWith("-") ? 1 : 0, zero);
      }
    }
    return Grid.ofRow(padded(symbols, width, content.align()));
  }

  static List<Symbol> padded(List<Symbol> symbols, int width, Align align) {
    int spare = width - symbols.size();
    List<Symbol> padded = new ArrayList<>(Collections.nCopies(spare, Symbol.Code.BLANK));
    padded.addAll(align.cellsBefore(spare), symbols);
    return List.copyOf(padded);
  }

  private boolean isNumber(String text) {
    String digits = text.substring(text.startsWith("-") ? 1 : 0).replace(".", "");
    return Values.parse(digits, content.base()).isPresent();
  }

  /** A value never brings a glyph of its own: that would move the slots of the whole layout. */
  private Symbol withoutSlot(Line value, int cell) {
    String origin = value.cells().get(cell).origin();
    if (scope.options().replacement() != null) {
      scope
          .diagnostics()
          .add(scope.alphabet().replaces(origin, "slot in the field", value.locate(cell)));
    } else if (value.cells().get(cell).role() != Cell.Role.JOINED) {
      scope
          .diagnostics()
          .error(
              value.locate(cell),
              "\""
                  + origin
                  + "\" needs a custom glyph, for which the field \""
                  + name
                  + "\" keeps no slot; add it to the field's \"chars\"");
    }
    return scope.alphabet().substituteFor(origin);
  }
}
