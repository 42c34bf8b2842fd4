package lcdc.layout.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lcdc.diagnostic.Plural;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.screen.BigFont;
import lcdc.screen.BigNumber;
import lcdc.screen.Field.Align;
import lcdc.screen.Field.NumberFormat;

/**
 * Big digits, whose places are those of the example. Big text of {@code place:} is made here too.
 */
public final class BigField extends FieldReader.Kind {
  BigField() {
    super(
        "big digits, whose size is set by \"big\" and \"example\"",
        "big",
        "decimals pad chars",
        "min max step default time blink");
  }

  @Override
  Meaning.Fillable read(FieldReader field, Scope scope, KeywordMap map) {
    int height = bigHeight(map, "big");
    LocatedText example = example(scope, map);
    NumberFormat format = field.numberFormat(decimalsOf(example.value()));
    String letters = map.read("chars", "", node -> letters(scope, node));
    map.check();
    BigNumber number = bigNumber(scope, example, height, letters, format);
    Function<LocatedText, Grid<Symbol>> draw =
        text -> {
          Grid<Symbol> cells =
              number.draw(withZeros(number, example.value(), text.value()), text.locate(0));
          field.checkShowable(text.value(), format, number.places().size(), text.locate(0));
          return cells;
        };
    return field.finish(number, draw.apply(example), draw);
  }

  @Override
  LiveField readLive(FieldReader field, Scope scope, KeywordMap map, RunTimeText texts) {
    int height = bigHeight(map, "big");
    LocatedText example = example(scope, map);
    String places = example.value();
    NumberFormat format = field.numberFormat(decimalsOf(places));
    String letters = scope.live() ? "" : map.read("chars", "", node -> letters(scope, node));
    BigNumber big = bigNumber(scope, example, height, letters, format);
    List<Symbol> pattern = patternOf(places, format.zeroPadded());
    if (scope.live()) {
      checkIsNumber(map, example, pattern, format);
    }
    NumberReader number =
        NumberReader.ofDigits(field, scope, map, pattern, 10, !places.contains(":"));
    int width = big.draw("", null).columns();
    Format.Big shown = new Format.Big(big, number.digits(Align.RIGHT), width, height);
    // An example such as "--:--" only sets the places.
    return number.finish(
        shown,
        text ->
            text.value().equals(places) && !number.isNumber(places)
                ? number.initial()
                : number.valueOf(text),
        text -> {
          if (scope.live() || number.isMeasure(text.value())) {
            return number.nearest(text);
          }
          big.draw(text.value(), text.locate(0)); // It refuses what has no big shape.
          return Value.Bytes.of(text.value());
        });
  }

  /** Only a layout that is not live may put text into big digits. */
  private static void checkIsNumber(
      KeywordMap map, LocatedText example, List<Symbol> pattern, NumberFormat format) {
    String reason =
        "a big field of a live layout is a number, and shows no letters or signs; put those"
            + " beside it with \"big\" under \"place\", and \"if\" where they change";
    if (map.has("chars")) {
      throw map.require("chars").error(reason);
    }
    if (hasLetters(BigFont.plain(example.value(), example.locate(0)))) {
      throw example.error(reason);
    }
    if (!pattern.contains(Format.Digits.DIGIT)) {
      throw example.error("big digits need a place for a digit; give an example such as \"12:34\"");
    }
    if (format.decimals() != decimalsOf(example.value())) {
      throw example.error(
          "the example sets the places of big digits, so it needs "
              + Plural.count(format.decimals(), "decimal")
              + ", as \"decimals\" says");
    }
  }

  /** The characters of "chars". A minus never needs listing, so A-F stands for a range. */
  private static String letters(Scope scope, Node node) {
    StringBuilder letters = new StringBuilder();
    for (Node item : Values.items(node)) {
      LocatedText typed = scope.valueOf(item);
      String named = BigFont.plain(typed.value(), typed.locate(0));
      letters.append(named);
      for (int i = 1; i < named.length() - 1; i++) {
        char from = named.charAt(i - 1);
        char to = named.charAt(i + 1);
        if (named.charAt(i) == '-' && Character.isLetter(from) && Character.isLetter(to)) {
          for (char letter = from; letter < to; letter++) {
            letters.append(letter);
          }
        }
      }
    }
    return letters.toString();
  }

  /** Digits are required from the one before the first point or colon on, as in 0:05. */
  private static List<Symbol> patternOf(String places, boolean zeroPadded) {
    int firstMark = places.replace('.', ':').indexOf(':');
    int firstRequired = zeroPadded ? 0 : (firstMark < 0 ? places.length() : firstMark) - 1;
    List<Symbol> pattern = new ArrayList<>();
    for (int i = 0; i < places.length(); i++) {
      char place = places.charAt(i);
      Symbol digit = i < firstRequired ? Format.Digits.LEADING : Format.Digits.DIGIT;
      pattern.add(place == '.' || place == ':' ? new Symbol.Code(place) : digit);
    }
    return pattern;
  }

  private static LocatedText example(Scope scope, KeywordMap map) {
    if (!map.has("example")) {
      throw map.lacks("big digits need an \"example\", such as \"12:34\", to set their places");
    }
    return scope.valueOf(map.require("example"));
  }

  private static int decimalsOf(String example) {
    int point = example.indexOf('.');
    return point >= 0 && point == example.lastIndexOf('.') ? example.length() - point - 1 : 0;
  }

  public static int bigHeight(KeywordMap map, String key) {
    return map.integer(key, BigFont.LEAST_HEIGHT, BigFont.LEAST_HEIGHT, BigFont.MOST_HEIGHT);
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

  /** The cells of a text that never changes. */
  public static Grid<Symbol> bigText(Scope scope, LocatedText text, int height) {
    Grid<Symbol> cells = font(scope, text, height).draw(text.value(), text.locate(0));
    scope.alphabet().name(cells.cells(), nameOfPieces(text.value()));
    return cells;
  }

  private static BigNumber bigNumber(
      Scope scope, LocatedText example, int height, String letters, NumberFormat format) {
    BigFont font = font(scope, example, height);
    BigNumber number = BigNumber.of(example.value(), font, letters, format, example.locate(0));
    scope.alphabet().name(number.symbols(), nameOfPieces(letters));
    return number;
  }

  /** What messages and comments call the glyphs of a text. */
  private static String nameOfPieces(String text) {
    return hasLetters(BigFont.plain(text, null)) ? "big letters" : "big digits";
  }

  private static boolean hasLetters(String plain) {
    for (int i = 0; i < plain.length(); i++) {
      if (BigFont.LETTERS.indexOf(plain.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static BigFont font(Scope scope, LocatedText text, int height) {
    if (text.value().length() > scope.columns()) {
      throw text.error("these big characters are wider than the display; use fewer");
    }
    return BigFont.of(height, scope.display().rom(), text.locate(0));
  }
}
