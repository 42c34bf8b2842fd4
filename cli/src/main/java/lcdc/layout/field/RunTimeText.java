package lcdc.layout.field;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.font.Characters;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.layout.text.Line;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Scope;
import lcdc.layout.text.TextKey;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a live layout says of text that the program gives: its {@code chars}, its examples and
 * its scrolling. That text is UTF-8, so a glyph with a name gets a private code point. One instance
 * serves a whole layout, in all its languages.
 */
public final class RunTimeText {
  /** Text is never edited. */
  public static final LiveField.Range NO_RANGE = new LiveField.Range(0, 0, 1, 0);

  private static final int DEFAULT_SCROLL_MILLIS = 300;
  private static final int MOST_SCROLL_MILLIS = 30_000;

  private enum Overflow {
    CUT,
    SCROLL
  }

  private final Map<String, Integer> privateCodePoints = new HashMap<>();
  private final Map<Integer, Integer> privateCodes = new HashMap<>();
  private final Set<Integer> characters = new HashSet<>();

  /** Reads "overflow" and "scroll-step". It is 0 for text that is cut. */
  public static int scrollMillis(KeywordMap map) {
    // A wrong value counts as "scroll", so that "scroll-step" is not reported too.
    if (!map.has("overflow")
        || map.choice("overflow", "overflow", Overflow.SCROLL) == Overflow.CUT) {
      map.refuse("text without \"overflow: scroll\"", "scroll-step");
      return 0;
    }
    return map.millis("scroll-step", DEFAULT_SCROLL_MILLIS, MOST_SCROLL_MILLIS, "30 s");
  }

  /** The code points of all "chars", but for the private ones. */
  public Set<Integer> characters() {
    return Collections.unmodifiableSet(characters);
  }

  /** The named glyphs that turned out to be in the ROM: their codes, by their code points. */
  public Map<Integer, Integer> privateCodes() {
    return Collections.unmodifiableMap(privateCodes);
  }

  /** The format of a text that may use the "chars" of all these maps. */
  public Format.Letters format(
      Scope scope, List<KeywordMap> maps, int width, Align align, int scrollMillis) {
    Map<Integer, Glyph> glyphs = new LinkedHashMap<>();
    Map<String, Integer> names = new LinkedHashMap<>();
    for (KeywordMap map : maps) {
      Map<String, List<Symbol>> chars =
          map.read("chars", Map.of(), node -> TextField.chars(scope, node, symbol -> symbol));
      for (Map.Entry<String, List<Symbol>> entry : chars.entrySet()) {
        String name = entry.getKey();
        String fault = faultOf(name, entry.getValue());
        if (fault == null) {
          int codePoint = codePointOf(name, entry.getValue().get(0));
          if (isGlyphName(name)) {
            names.put(name, codePoint);
          }
          if (entry.getValue().get(0) instanceof Symbol.Custom custom) {
            glyphs.put(codePoint, custom.glyph());
          }
        } else if (scope.live()) {
          scope
              .diagnostics()
              .error(
                  map.require("chars").location(),
                  "\"" + name + "\" cannot be among \"chars\": " + fault);
        }
      }
    }
    return new Format.Letters(
        width,
        align,
        scrollMillis,
        Collections.unmodifiableMap(glyphs),
        Collections.unmodifiableMap(names));
  }

  /** An example as the program would give it, with vars expanded and glyphs as code points. */
  public Value.Bytes example(Scope scope, Node node, Format.Letters format) {
    Line line = scope.asTyped(ShownText.inRows(node, scope.diagnostics())).unbroken();
    noteOrder(scope, LocatedText.at(node.location(), line.characters()));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < line.width(); i++) {
      Cell cell = line.cells().get(i);
      String name = cell.origin();
      if (cell.role() == Cell.Role.JOINED) {
        continue;
      }
      boolean isInRom =
          cell.symbol() instanceof Symbol.Code && faultOf(name, List.of(cell.symbol())) == null;
      if (cell.anchored() != null) {
        throw new BadInputException(line.locate(i), "\"" + name + "\" cannot stand in an example");
      } else if (!isGlyphName(name)) {
        text.append(name);
      } else if (isInRom || format.glyphNames().containsKey(name)) {
        text.appendCodePoint(codePointOf(name, cell.symbol()));
      } else if (scope.live()) {
        throw new BadInputException(
            line.locate(i), "this text cannot show \"" + name + "\"; add it to its \"chars\"");
      }
    }
    return Value.Bytes.of(TextKey.composed(text.toString()));
  }

  /** A preview shows Hebrew reversed where a generated runtime would, so this says why. */
  static void noteOrder(Scope scope, LocatedText text) {
    if (scope.live()
        && scope.alphabet().order() == TextOrder.LOGICAL
        && Characters.split(text.value()).stream().anyMatch(TextOrder::runsFromTheRight)) {
      scope
          .diagnostics()
          .note(
              text.locate(0),
              "C, Python and previews show run-time text from the left, so a program must give its Hebrew last letter first; only \"lcdc run\" turns it round");
    }
  }

  private static boolean isGlyphName(String name) {
    return Characters.split(name).size() > 1;
  }

  /** Why run-time text cannot show something, if it cannot. */
  private @Nullable String faultOf(String name, List<Symbol> cells) {
    boolean isVoicedKana =
        !isGlyphName(name) && cells.size() == 2 && Symbol.glyphsOf(cells).isEmpty();
    if (cells.size() > 1 && !isVoicedKana) {
      return "it takes " + cells.size() + " cells, and a character of run-time text has one";
    } else if (cells.get(0) instanceof Symbol.Code code && code.value() < Rom.FIRST_CODE) {
      return "run-time text cannot show a reserved slot";
    } else if (!isGlyphName(name)) {
      return name.length() == 1
          ? null
          : "run-time text knows single code points up to U+FFFF; draw it as a glyph with a name";
    }
    boolean isFull = Characters.FIRST_PRIVATE + privateCodePoints.size() > Characters.LAST_PRIVATE;
    return isFull && !privateCodePoints.containsKey(name)
        ? "no private code point is left for it"
        : null;
  }

  private int codePointOf(String name, Symbol symbol) {
    if (!isGlyphName(name)) {
      characters.add(name.codePointAt(0));
      return name.codePointAt(0);
    }
    int next = Characters.FIRST_PRIVATE + privateCodePoints.size();
    int codePoint = privateCodePoints.computeIfAbsent(name, unused -> next);
    if (symbol instanceof Symbol.Code code) {
      privateCodes.put(codePoint, code.value());
    }
    return codePoint;
  }
}
