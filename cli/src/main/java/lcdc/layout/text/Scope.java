package lcdc.layout.text;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.Grid;
import lcdc.font.Icons;
import lcdc.font.Symbol;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.ShownText;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of one layout share. Its methods turn nodes into lines and fit them to a space.
 *
 * @param live whether the layout says {@code live: true}, and so may have the keys that need it.
 *     One that does not may still be read for a runtime
 * @param fonts reads the font that a value names
 */
public record Scope(
    Display display,
    boolean wrap,
    boolean truncate,
    boolean live,
    Translator translator,
    Namespace names,
    FieldNumbers numbers,
    Alphabet alphabet,
    Function<Node, BitmapFont> fonts,
    KeptGlyphs kept,
    Limits limits,
    Diagnostics diagnostics) {

  /** A scope for the texts of one language, with fields, limits and messages of its own. */
  public Scope in(Translator language, List<String> fields, Diagnostics messages) {
    Namespace own = names.copy(messages);
    FieldNumbers numbered = new FieldNumbers(fields, own, messages);
    return new Scope(
        display,
        wrap,
        truncate,
        live,
        language,
        own,
        numbered,
        alphabet,
        fonts,
        kept,
        new Limits(),
        messages);
  }

  /** This scope, for text that is the same in every language, such as an example. */
  public Scope untranslated() {
    return new Scope(
        display,
        wrap,
        truncate,
        live,
        Translator.NONE,
        names,
        numbers,
        alphabet,
        fonts,
        kept,
        limits,
        diagnostics);
  }

  /** A map's keys, of which those that need the runtime are errors unless the layout is live. */
  public KeywordMap keysOf(Node node, Keys keys) {
    return KeywordMap.of(node, keys.when(live), diagnostics);
  }

  public int columns() {
    return display.geometry().columns();
  }

  public int rows() {
    return display.geometry().rows();
  }

  /** Runs a step, keeping its errors, and says whether it had none. */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (BadInputException e) {
      e.diagnostics().forEach(diagnostics::add);
      return false;
    }
  }

  /** Text whose lines, if it has several, are rows. */
  public Line rowText(Node node) {
    return translated(ShownText.inRows(node, diagnostics));
  }

  /** The same, for text that a screen shows as its rows. */
  public Line screenText(Node node) {
    ShownText.checkCommentIsMeant(node, columns(), diagnostics);
    return rowText(node);
  }

  /** Text that may have been typed over several lines only because it is long. */
  public Line flowingText(Node node) {
    return translated(ShownText.flowing(node, diagnostics));
  }

  /** Characters that are no words, and so are neither translated, turned round nor spelled anew. */
  public Line asTyped(Scalar text) {
    return LineBuilder.asTyped(untranslated(), LocatedText.of(text));
  }

  /** The value of a key that is one character or glyph, the same in every language. */
  public Symbol oneCell(Node node, String key) {
    List<Symbol> cells =
        asTyped(ShownText.inRows(node, diagnostics)).symbols("\"" + key + "\"", diagnostics);
    if (cells.size() != 1) {
      throw node.error(
          "\""
              + key
              + "\" must be one character or glyph, and this takes "
              + Plural.count(cells.size(), "cell"));
    }
    return cells.get(0);
  }

  /** As much of a line as fits a space, such as "a row". */
  public Line fitted(Line line, int width, String space) {
    if (line.width() <= width) {
      return line;
    }
    reportTooLong(
        () -> line.locate(width),
        line.width(),
        width,
        "cell",
        space,
        List.of(line),
        List.of(line.after(width)));
    return line.cutTo(width);
  }

  /**
   * Says by how many cells or rows a text is too long for its space, unless it may be cut off. A
   * field is never cut off, since firmware counts on all its cells.
   *
   * @param texts all that takes up the space
   * @param lost the text that cutting would remove
   */
  public void reportTooLong(
      Supplier<Location> at,
      int needed,
      int available,
      String unit,
      String space,
      List<Line> texts,
      List<Line> lost) {
    String field = null;
    for (int i = 0; i < lost.size() && field == null; i++) {
      field = lost.get(i).firstField();
    }
    if (truncate && field == null) {
      return;
    }
    String message =
        "the text is "
            + Plural.count(needed - available, unit)
            + " too long: it takes "
            + needed
            + ", and "
            + space
            + " has "
            + available
            + (truncate
                ? "; shorten it, as --truncate cannot cut the field \"" + field + "\""
                : "; shorten it, or give --truncate");
    diagnostics.add(translator.blamed(Diagnostic.Severity.ERROR, at.get(), message, texts, null));
  }

  /** What {@code --replace} shows for a character that lacks something, such as a "free slot". */
  public Symbol substitute(String character, String lacking, @Nullable Location location) {
    diagnostics.add(alphabet.replaces(character, lacking, location));
    return alphabet.substituteFor(character);
  }

  public int row(KeywordMap map) {
    return map.integer("row", 0, 0, rows() - 1);
  }

  public int column(KeywordMap map) {
    return map.integer("col", 0, 0, columns() - 1);
  }

  /** A bar's or a big number's value: the text as typed, or the value of the var that it names. */
  public LocatedText valueOf(Node node) {
    return untranslated().largeText(node, Room.UNKNOWN);
  }

  /** The same, in this scope's language, for characters that are drawn larger than a cell. */
  public LocatedText largeText(Node node, Room room) {
    LocatedText typed = inLanguage(ShownText.inRows(node, diagnostics));
    if (!typed.value().contains("{")) {
      translator.fit(typed, 0, room);
      return typed;
    }
    Line line = LineBuilder.expanded(this, typed);
    translator.fit(line, room);
    for (int i = 0; i < line.width(); i++) {
      Line.Cell cell = line.cells().get(i);
      if (!cell.isCharacter()) {
        throw new BadInputException(
            line.locate(i), "\"" + cell.origin() + "\" is no var, and only a var can stand here");
      }
    }
    return LocatedText.at(node.location(), line.characters());
  }

  /** The layout's glyph of a name, or else the library's icon. */
  public Meaning.Picture glyph(Node node) {
    String name = Values.name(node, "a glyph's name");
    return names.isIcon(name)
        ? icon(name, node::location)
        : names.lookUp(node, "glyph", Meaning.Picture.class);
  }

  /** The icon of a name such as {@code icon:heart}. */
  Meaning.Picture icon(String name, Supplier<Location> at) {
    Icons.Icon icon =
        Icons.library().find(name).orElseGet(() -> Icons.library().icon(name, at.get()));
    Grid<Symbol> cells = icon.dots().map(dots -> display.rom().symbolFor(dots, display.font()));
    alphabet.name(cells.cells(), name);
    return new Meaning.Picture(name, cells);
  }

  private Line translated(Scalar text) {
    return LineBuilder.expanded(this, inLanguage(text));
  }

  private LocatedText inLanguage(Scalar text) {
    LocatedText typed = LocatedText.of(text);
    TextKey.Unmarked bare = TextKey.unmarked(typed);
    // A var or a glyph may have a name that looks like a mark.
    boolean isName = !bare.context().isEmpty() && names.defines(TextKey.MARK + bare.context());
    return translator.of(isName ? new TextKey.Unmarked(typed, "") : bare, diagnostics);
  }
}
