package lcdc.layout.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Plural;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.layout.text.Line;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.screen.Field.Align;
import lcdc.screen.Field.NumberFormat;

/** A number of a live layout, in one row. Its width, decimals and padding become a pattern. */
final class NumberField {
  /** The keys that only a number takes. */
  static final List<String> KEYS =
      List.of("decimals", "pad", "base", "min", "max", "step", "default", "pattern", "time");

  private NumberField() {}

  /** Tells a number from text. */
  static boolean isMeant(FieldReader field, Scope scope, KeywordMap map) {
    if (map.flag("text") || map.has("chars") || map.has("overflow")) {
      return false;
    }
    boolean hasKeys = KEYS.stream().anyMatch(map::has);
    // A layout that is not live may put text into any field, so there the keys are not enough.
    return scope.live()
        ? hasKeys || hasNumberAsExample(field, scope, map)
        : hasKeys && showsItsValues(field, scope, map);
  }

  private static boolean hasNumberAsExample(FieldReader field, Scope scope, KeywordMap map) {
    boolean isNumber = Notation.PLAIN.isNumber(example(scope, map).value());
    LocatedText given = field.given();
    if (isNumber && given != null && !Notation.PLAIN.isNumber(given.value())) {
      throw given.error(
          field.what()
              + " holds a number, and \""
              + given.value()
              + "\" is none; if it is to hold text, give it \"text: true\"");
    }
    return isNumber;
  }

  /** Whether the field, as a number, could show its example and any value that it is given. */
  private static boolean showsItsValues(FieldReader field, Scope scope, KeywordMap map) {
    NumberFormat format = field.numberFormat(0);
    Notation notation = new Notation(List.of(), format.base(), format.decimals());
    LocatedText example = example(scope, map);
    LocatedText given = field.given();
    return field.width(1) >= leastWidth(format)
        && reads(notation, example)
        && (given == null || reads(notation, given));
  }

  private static LocatedText example(Scope scope, KeywordMap map) {
    return map.read("example", LocatedText.at(map.location(), "0"), scope::valueOf);
  }

  private static boolean reads(Notation notation, LocatedText text) {
    return new Diagnostics().attempt(() -> notation.parse(text, "")).isPresent();
  }

  static LiveField read(FieldReader field, Scope scope, KeywordMap map) {
    map.refuse("a number", "scroll-step");
    map.refuseWith("pattern", "width", "decimals", "pad");
    NumberFormat format = field.numberFormat(0);
    boolean hasPattern = map.has("pattern");
    List<Symbol> pattern = hasPattern ? typedPattern(scope, map) : plainPattern(field, map, format);
    Align align = hasPattern && !map.has("align") ? Align.RIGHT : map.align();
    NumberReader number =
        NumberReader.ofDigits(field, scope, map, pattern, format.base(), !hasPattern);
    return number.finish(
        number.digits(align),
        number::valueOf,
        text ->
            scope.live() || number.isMeasure(text.value())
                ? number.nearest(text)
                : Value.Bytes.composed(text.value()));
  }

  private static int leastWidth(NumberFormat format) {
    return format.decimals() == 0 ? 1 : format.decimals() + 2;
  }

  private static List<Symbol> plainPattern(FieldReader field, KeywordMap map, NumberFormat format) {
    int width = field.requiredWidth();
    map.check();
    int least = leastWidth(format);
    if (width < least) {
      throw map.require("width")
          .error(
              "a number with "
                  + Plural.count(format.decimals(), "decimal")
                  + " needs a \"width\" of at least "
                  + least);
    }
    List<Symbol> pattern = new ArrayList<>(Collections.nCopies(width, Format.Digits.DIGIT));
    if (!format.zeroPadded()) {
      Collections.fill(pattern.subList(0, width - least), Format.Digits.LEADING);
    }
    if (format.decimals() > 0) {
      pattern.set(width - format.decimals() - 1, new Symbol.Code('.'));
    }
    return pattern;
  }

  private static List<Symbol> typedPattern(Scope scope, KeywordMap map) {
    Node node = map.require("pattern");
    Line line = scope.asTyped(ShownText.inRows(node, scope.diagnostics()));
    if (scope.alphabet().order() == TextOrder.LOGICAL
        && line.cells().stream().anyMatch(cell -> TextOrder.runsFromTheRight(cell.origin()))) {
      throw node.error(
          "a pattern runs from the left, and cannot hold Hebrew; write that beside the field");
    }
    List<Symbol> pattern = line.symbols("a pattern", scope.diagnostics());
    for (int i = 0; i < pattern.size(); i++) {
      // The places stay places even where the layout draws its own 0 or #.
      switch (line.cells().get(i).origin()) {
        case "0" -> pattern.set(i, Format.Digits.DIGIT);
        case "#" -> pattern.set(i, Format.Digits.LEADING);
        default -> {}
      }
    }
    int places = Notation.placesIn(pattern);
    if (places == 0) {
      throw node.error("a pattern needs a 0 or a # for each digit, as in \"00:00\"");
    } else if (pattern.size() > scope.columns()) {
      throw node.error(
          "the pattern takes " + pattern.size() + " cells, and a row has " + scope.columns());
    }
    requireDigits(pattern, places, map.flag("time"));
    return pattern;
  }

  /**
   * Makes a 0 of each # that can never be a leading blank: the last one, one after a 0, a decimal,
   * and those after the first separator of a time.
   */
  private static void requireDigits(List<Symbol> pattern, int places, boolean isTime) {
    Notation notation = Notation.of(pattern, 10, isTime);
    int leading = isTime ? notation.groups().get(0) : places - notation.decimals();
    leading = Math.min(leading, places - 1);
    for (int i = 0; i < pattern.size(); i++) {
      if (Notation.isPlace(pattern.get(i))) {
        leading = pattern.get(i).equals(Format.Digits.DIGIT) ? 0 : leading;
        pattern.set(i, leading-- > 0 ? Format.Digits.LEADING : Format.Digits.DIGIT);
      }
    }
  }
}
