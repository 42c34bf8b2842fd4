package lcdc.layout.field;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.ShownText;
import lcdc.live.model.Condition;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.screen.Field;
import lcdc.screen.Field.NumberFormat;
import org.jspecify.annotations.Nullable;

/** Reads one field. It picks the field's kind, and reads the keys that several kinds share. */
public final class FieldReader {
  /** The reader of one kind of field. */
  abstract static class Kind {
    private final Keys keys;
    private final String marker;

    /**
     * Describes a kind.
     *
     * @param what how a message names such a field
     * @param marker the key that makes a field one of this kind; empty for the default kind
     * @param keys the other keys that it allows, separated by spaces
     * @param liveKeys those that it also allows in a live layout
     */
    Kind(String what, String marker, String keys, String liveKeys) {
      this.keys = Keys.of(what, keys).andIfLive(liveKeys);
      this.marker = marker;
    }

    boolean isMeant(KeywordMap map) {
      return marker.isEmpty() || map.has(marker);
    }

    /** Reads the kind's keys, and ends with {@link FieldReader#finish}. */
    abstract Meaning.Fillable read(FieldReader field, Scope scope, KeywordMap map);

    /** The same for the runtime of a live layout. It ends with {@link FieldReader#finishLive}. */
    abstract LiveField readLive(FieldReader field, Scope scope, KeywordMap map, RunTimeText texts);
  }

  /** A field is of the first of these kinds that its keys ask for. */
  private static final List<Kind> KINDS =
      List.of(new BarField(), new ChoiceField(), new BigField(), new TextField());

  /** The keys that every kind allows. "bar" is among them because it may be false. */
  private static final List<String> COMMON_KEYS = List.of("bar", "example");

  public static final Keys KEYS = allKeys();

  private static final List<String> ALL_KEYS = KEYS.when(true).names();

  private static final int MOST_DECIMALS = 9;
  private static final int LARGEST_BASE = 16;

  private final Scope scope;
  private final Lists lists;
  private final String name;
  private final KeywordMap map;
  private final @Nullable LocatedText given;
  private final @Nullable RunTimeValues runTime;

  private FieldReader(
      Scope scope,
      Lists lists,
      String name,
      KeywordMap map,
      @Nullable LocatedText given,
      @Nullable RunTimeValues runTime) {
    this.scope = scope;
    this.lists = lists;
    this.name = name;
    this.map = map;
    this.given = given;
    this.runTime = runTime;
  }

  /** Reads a field, and draws the value that it is given at build time, if any. */
  public static Meaning.Fillable read(
      Scope scope, String name, Node node, Lists lists, @Nullable LocatedText given) {
    KeywordMap map = scope.keysOf(node, KEYS);
    return kindOf(map).read(new FieldReader(scope, lists, name, map, given, null), scope, map);
  }

  /** Reads a field for the runtime of a live layout. A value that it is given is its example. */
  public static LiveField readLive(
      Scope scope,
      String name,
      Node node,
      Lists lists,
      @Nullable LocatedText given,
      RunTimeText texts,
      RunTimeValues runTime) {
    KeywordMap map = scope.keysOf(node, KEYS);
    FieldReader field = new FieldReader(scope, lists, name, map, given, runTime);
    if (map.flag("flag")) {
      refuseAllBut(map, Keys.of("a flag", "default"), "flag");
      map.refuse("a flag", "bar");
      return field.finishChoice(
          LiveField.Type.UINT8,
          2,
          new Format.Unseen(),
          FieldReader::flagValue,
          FieldReader::flagValue);
    }
    return kindOf(map).readLive(field, scope, map, texts);
  }

  private static int flagValue(LocatedText text) {
    String typed = text.value().strip();
    if (typed.equals("0") || typed.equals("1")) {
      return Integer.parseInt(typed);
    }
    return Values.truthOf(typed)
        .map(set -> set ? 1 : 0)
        .orElseThrow(() -> text.error("a flag is 0 or 1, or false or true, not \"" + typed + "\""));
  }

  private static void refuseAllBut(KeywordMap map, Keys allowed, String marker) {
    for (String key : ALL_KEYS) {
      if (!COMMON_KEYS.contains(key)
          && !key.equals("flag")
          && !marker.equals(key)
          && !allowed.has(key)) {
        map.refuse(allowed.what(), key);
      }
    }
  }

  /** The kind that a field's keys ask for. The keys of other kinds are reported. */
  private static Kind kindOf(KeywordMap map) {
    int index = 0;
    while (!KINDS.get(index).isMeant(map)) {
      index++;
    }
    Kind kind = KINDS.get(index);
    refuseAllBut(map, kind.keys, kind.marker);
    return kind;
  }

  private static Keys allKeys() {
    Keys all = Keys.of("a field", "");
    List<String> markers = new ArrayList<>();
    Set<String> live = new LinkedHashSet<>(List.of("flag"));
    for (Kind kind : KINDS) {
      all = all.and(kind.keys.names());
      live.addAll(kind.keys.liveNames());
      if (!kind.marker.isEmpty()) {
        markers.add(kind.marker);
      }
    }
    return all.and(markers).and(COMMON_KEYS).andIfLive(String.join(" ", live));
  }

  /** How a message names this field. */
  String what() {
    return "the field \"" + name + "\"";
  }

  /** A symbol of this field, or its substitute if {@code --replace} has taken its slot. */
  Symbol shown(Symbol symbol) {
    Optional<String> lost = scope.kept().lostBy(name, symbol);
    return lost.isEmpty() ? symbol : scope.substitute(lost.get(), "free slot", map.location());
  }

  String name() {
    return name;
  }

  Lists lists() {
    return lists;
  }

  /** Makes the field, unless a key was wrong. {@code draw} gives the cells of a value. */
  Meaning.Fillable finish(
      Field.Content content, Grid<Symbol> example, Function<LocatedText, Grid<Symbol>> draw) {
    map.check();
    Grid<Symbol> drawn =
        given == null ? null : scope.diagnostics().attempt(() -> draw.apply(given)).orElse(null);
    return new Meaning.Fillable(new Field(name, content, example), drawn);
  }

  /** The value that {@code --set} or {@code --vars} gives it. */
  @Nullable LocatedText given() {
    return given;
  }

  /** Makes a field of a live layout, unless a key was wrong. {@code atRunTime} reads its values. */
  LiveField finishLive(
      LiveField.Type type,
      LiveField.Range range,
      int initial,
      Format format,
      Value example,
      Function<LocatedText, Value> atRunTime) {
    requireNonNull(runTime).add(name, given != null, atRunTime);
    Condition blink = scope.numbers().blink(map);
    map.check();
    return new LiveField(
        name, type, range, initial, map.has("default"), format, blink, example, map.location());
  }

  /** The same for a field of some choices, where {@code numberOf} reads one as it is typed. */
  LiveField finishChoice(
      LiveField.Type type,
      int count,
      Format format,
      Function<LocatedText, Integer> numberOf,
      Function<LocatedText, Integer> atRunTime) {
    Function<Node, Integer> read =
        node -> numberOf.apply(LocatedText.of(ShownText.inRows(node, scope.diagnostics())));
    int initial = map.read("default", 0, read);
    Value example = givenOr(map.read("example", initial, read), numberOf);
    return finishLive(
        type,
        LiveField.Range.ofChoices(count),
        initial,
        format,
        example,
        text -> new Value.Whole(atRunTime.apply(text)));
  }

  /** What previews show: the number that the field is given, or else its example. */
  Value givenOr(int example, Function<LocatedText, Integer> numberOf) {
    return new Value.Whole(
        given == null
            ? example
            : scope.diagnostics().attempt(() -> numberOf.apply(given)).orElse(example));
  }

  int requiredWidth() {
    if (!map.has("width")) {
      throw map.lacks(what() + " needs a \"width\", in cells; add it");
    }
    return width(1);
  }

  int width(int otherwise) {
    return map.integer("width", otherwise, 1, scope.columns());
  }

  /** Reads "decimals", "pad" and "base". */
  NumberFormat numberFormat(int defaultDecimals) {
    return new NumberFormat(
        map.integer("decimals", Math.min(defaultDecimals, MOST_DECIMALS), 0, MOST_DECIMALS),
        map.read("pad", false, FieldReader::isZero),
        map.integer("base", NumberFormat.PLAIN.base(), 2, LARGEST_BASE));
  }

  /** Warns of a number that firmware could not show as it is typed, such as 215 for 21.5. */
  void checkShowable(String typed, NumberFormat format, int width, Location location) {
    String number = typed.strip();
    boolean hasFormat = format.decimals() > 0 || map.has("decimals");
    if (!hasFormat || format.base() != 10 || !isDecimal(number)) {
      return;
    }
    BigDecimal value = new BigDecimal(number.replace(',', '.'));
    if (value.scale() == format.decimals() && !number.contains(",")) {
      return;
    }
    String advice = value.setScale(format.decimals(), RoundingMode.HALF_UP).toPlainString();
    if (value.scale() == 0 && format.decimals() > 0) {
      advice =
          value.movePointLeft(format.decimals()).toPlainString()
              + " for the integer "
              + value
              + (advice.length() <= width ? ", or " + advice : "");
    }
    scope
        .diagnostics()
        .warning(
            location,
            what()
                + " shows numbers with "
                + Plural.count(format.decimals(), "decimal")
                + ", so never as "
                + number
                + "; type it as it is shown: "
                + advice);
  }

  /** Digits, perhaps with a minus before them and a point or a comma among them. */
  private static boolean isDecimal(String text) {
    String digits = text.substring(text.startsWith("-") ? 1 : 0).replace(',', '.');
    return digits.indexOf('.') == digits.lastIndexOf('.')
        && Values.parse(digits.replace(".", ""), 10).isPresent();
  }

  private static boolean isZero(Node node) {
    if (node instanceof Scalar pad && (pad.text().equals("0") || pad.text().equals(" "))) {
      return pad.text().equals("0");
    }
    throw node.error("\"pad\" must be \"0\" or \" \"");
  }
}
