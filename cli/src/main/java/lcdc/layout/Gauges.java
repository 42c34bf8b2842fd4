package lcdc.layout;

import java.math.BigDecimal;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.screen.Bar;
import lcdc.screen.BigNumber;

/** Bars and big digits, as both fields and placed items need them. */
final class Gauges {
  private static final int FULL_PERCENT = 100;

  private Gauges() {}

  /** A bar's or a big number's value as typed, or the value of the var that it names. */
  static Text valueOf(Scope scope, Node node) {
    Text typed = Text.of(ShownText.inRows(node, scope.diagnostics()));
    return typed.value().contains("{")
        ? Text.at(node.location(), LineBuilder.expanded(scope, typed).spelled())
        : typed;
  }

  static Bar bar(Scope scope, int width, int height, boolean upright) {
    Bar bar = Bar.of(width, height, upright, scope.display().rom(), scope.display().font());
    scope.alphabet().name(bar.symbols(), upright ? "upright bar" : "bar");
    return bar;
  }

  static Grid<Symbol> filled(Bar bar, Text percent) {
    String typed = percent.value().strip();
    String number = typed.endsWith("%") ? typed.substring(0, typed.length() - 1).strip() : typed;
    if (!number.matches("\\d{1,9}(\\.\\d{0,20})?|\\.\\d{1,20}")
        || new BigDecimal(number).compareTo(BigDecimal.valueOf(FULL_PERCENT)) > 0) {
      throw percent.error("a bar's value is in per cent, from 0 to 100, not \"" + typed + "\"");
    }
    return bar.draw(Double.parseDouble(number), FULL_PERCENT);
  }

  static int bigHeight(Section section, String key) {
    return section.integer(
        key, BigNumber.LEAST_HEIGHT, BigNumber.LEAST_HEIGHT, BigNumber.MOST_HEIGHT);
  }

  /** A value with zeros, and the example's points and colons, in the places that it leaves free. */
  static String withZeros(BigNumber number, String example, String value) {
    int spare = example.length() - value.length();
    if (!number.zeroPadded() || spare <= 0 || value.isEmpty()) {
      return value;
    }
    String zeros = example.substring(0, spare).replaceAll("[^.:]", "0");
    return value.startsWith("-") ? "-" + zeros + value.substring(1) : zeros + value;
  }

  static BigNumber bigNumber(Scope scope, Text example, int height, int decimals, boolean padded) {
    if (example.value().length() > scope.columns()) {
      throw example.error("these big digits are wider than the display; use fewer");
    }
    BigNumber number =
        BigNumber.of(
            example.value(), height, decimals, padded, scope.display().rom(), example.locate(0));
    scope.alphabet().name(number.symbols(), "big digits");
    return number;
  }
}
