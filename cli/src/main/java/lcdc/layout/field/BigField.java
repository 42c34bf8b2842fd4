package lcdc.layout.field;

import java.util.function.Function;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.screen.BigNumber;
import lcdc.screen.Field.NumberFormat;

/** Big digits, whose places are those of the example. Those of {@code place:} are made here too. */
public final class BigField extends FieldReader.Kind {
  BigField() {
    super("big digits, whose size is set by \"big\" and \"example\"", "big", "decimals pad");
  }

  @Override
  Meaning.Fillable read(FieldReader field, Scope scope, KeywordMap map) {
    int height = bigHeight(map, "big");
    if (!map.has("example")) {
      throw map.lacks("big digits need an \"example\", such as \"12:34\", to set their places");
    }
    LocatedText example = scope.valueOf(map.require("example"));
    int point = example.value().indexOf('.');
    boolean onePoint = point >= 0 && point == example.value().lastIndexOf('.');
    NumberFormat format = field.numberFormat(onePoint ? example.value().length() - point - 1 : 0);
    BigNumber number = bigNumber(scope, example, height, format);
    Function<LocatedText, Grid<Symbol>> draw =
        text -> {
          Grid<Symbol> cells =
              number.draw(withZeros(number, example.value(), text.value()), text.locate(0));
          field.checkShowable(text.value(), format, number.places().size(), text.locate(0));
          return cells;
        };
    return field.finish(number, draw.apply(example), draw);
  }

  public static int bigHeight(KeywordMap map, String key) {
    return map.integer(key, BigNumber.LEAST_HEIGHT, BigNumber.LEAST_HEIGHT, BigNumber.MOST_HEIGHT);
  }

  /** Pads a short value with zeros, keeping the example's points and colons: 5 becomes 00:05. */
  private static String withZeros(BigNumber number, String example, String value) {
    int spare = example.length() - value.length();
    if (!number.format().zeroPadded() || spare <= 0 || value.isEmpty()) {
      return value;
    }
    String zeros = example.substring(0, spare).replaceAll("[^.:]", "0");
    return value.startsWith("-") ? "-" + zeros + value.substring(1) : zeros + value;
  }

  public static BigNumber bigNumber(
      Scope scope, LocatedText example, int height, NumberFormat format) {
    if (example.value().length() > scope.columns()) {
      throw example.error("these big digits are wider than the display; use fewer");
    }
    BigNumber number =
        BigNumber.of(example.value(), height, format, scope.display().rom(), example.locate(0));
    scope.alphabet().name(number.symbols(), "big digits");
    return number;
  }
}
