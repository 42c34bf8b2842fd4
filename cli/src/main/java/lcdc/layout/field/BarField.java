package lcdc.layout.field;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.screen.Bar;

/** A bar, which is upright if it has a height. The bars of {@code place:} are made here too. */
public final class BarField extends FieldReader.Kind {
  private static final int FULL_PERCENT = 100;

  BarField() {
    super("a bar", "bar", "width height", "min max step default blink");
  }

  @Override
  boolean isMeant(KeywordMap map) {
    return map.flag("bar");
  }

  @Override
  Meaning.Fillable read(FieldReader field, Scope scope, KeywordMap map) {
    Bar bar = bar(field, scope, map);
    Grid<Symbol> example =
        map.read("example", bar.draw(0, 1), node -> filled(bar, scope.valueOf(node)));
    return field.finish(bar, example, percent -> filled(bar, percent));
  }

  @Override
  LiveField readLive(FieldReader field, Scope scope, KeywordMap map, RunTimeText texts) {
    Bar bar = bar(field, scope, map);
    NumberReader number = NumberReader.ofBar(field, scope, map, FULL_PERCENT);
    int min = number.range().min();
    int max = number.range().max();
    if (min == max) {
      throw map.lacks("a bar needs a \"max\" that is above its \"min\"");
    }
    // A layout that is not live gives its bars in per cent, with or without the sign.
    Function<LocatedText, Integer> atBuildTime =
        text ->
            text.value().contains("%") || !scope.live()
                ? share(percentOf(text), min, max)
                : number.valueOf(text);
    return number.finish(
        new Format.Gauge(bar, min, max), atBuildTime, text -> measured(text, number));
  }

  /** A value that comes at run time. A percentage outside 0 to 100 is an empty or a full bar. */
  private static Value measured(LocatedText text, NumberReader number) {
    Optional<BigDecimal> percent = Notation.PLAIN.measure(withoutPercentSign(text));
    if (!text.value().contains("%") || percent.isEmpty()) {
      return number.nearest(text);
    }
    double within = Math.max(0, Math.min(FULL_PERCENT, percent.get().doubleValue()));
    return new Value.Whole(share(within, number.range().min(), number.range().max()));
  }

  private static int share(double percent, int min, int max) {
    return (int) (min + Math.round(((long) max - min) * percent / FULL_PERCENT));
  }

  private static String withoutPercentSign(LocatedText percent) {
    String typed = percent.value().strip();
    return typed.endsWith("%") ? typed.substring(0, typed.length() - 1).strip() : typed;
  }

  private static Bar bar(FieldReader field, Scope scope, KeywordMap map) {
    boolean upright = map.has("height");
    int width = upright ? field.width(1) : field.requiredWidth();
    return bar(scope, width, map.integer("height", 1, 1, scope.rows()), upright);
  }

  public static Bar bar(Scope scope, int width, int height, boolean upright) {
    Bar bar = Bar.of(width, height, upright, scope.display().rom(), scope.display().font());
    scope.alphabet().name(bar.symbols(), upright ? "upright bar" : "bar");
    return bar;
  }

  public static Grid<Symbol> filled(Bar bar, LocatedText percent) {
    return bar.draw(percentOf(percent), FULL_PERCENT);
  }

  private static double percentOf(LocatedText percent) {
    String typed = percent.value().strip();
    String number = withoutPercentSign(percent);
    if (!number.matches("\\d{1,9}(\\.\\d{0,20})?|\\.\\d{1,20}")
        || new BigDecimal(number).compareTo(BigDecimal.valueOf(FULL_PERCENT)) > 0) {
      throw percent.error("a bar's value is in per cent, from 0 to 100, not \"" + typed + "\"");
    }
    return Double.parseDouble(number);
  }
}
