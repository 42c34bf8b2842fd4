package lcdc.layout.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.font.Characters;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Unreadable;
import org.jspecify.annotations.Nullable;

/** Turns one text into cells, and the names in its braces into what they stand for. */
public final class LineBuilder {
  /** Longer than any scroll may be. It keeps vars from multiplying a text beyond the heap. */
  private static final int MAX_CHARS = 4 * Limits.MAX_FRAMES;

  private static final int MAX_ERRORS = 50;

  /** Locating a character takes a pass over its text. Past this many, the last place is reused. */
  private static final int MAX_LOCATED = 200;

  private final Scope scope;
  private final LocatedText text;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, Diagnostic> complaints = new LinkedHashMap<>();

  /** Marks of direction and other characters without a cell, by the cell that they stand before. */
  private final Map<Integer, List<String>> marks = new HashMap<>();

  private @Nullable Location lastLocated;
  private int errors;
  private boolean cutOff;
  private boolean hasRightToLeft;
  private int located;

  private LineBuilder(Scope scope, LocatedText text) {
    this.scope = scope;
    this.text = text;
  }

  /** Text in which braces are only braces. */
  public static Line literal(Scope scope, LocatedText text) {
    LineBuilder builder = new LineBuilder(scope, text);
    builder.addCharacters(text, 0, text.value().length(), IntUnaryOperator.identity());
    return builder.inWords(builder.build());
  }

  /** Text with names in its braces. */
  public static Line expanded(Scope scope, LocatedText text) {
    LineBuilder builder = new LineBuilder(scope, text);
    return builder.inWords(builder.expand());
  }

  /** The same, but each character stands for itself, and stays where it is typed. */
  static Line asTyped(Scope scope, LocatedText text) {
    return new LineBuilder(scope, text).expand();
  }

  private Line expand() {
    int at = 0;
    while (at < text.value().length() && !isFull() && errors < MAX_ERRORS) {
      at = addNext(at);
    }
    return build();
  }

  /** What depends on a character's neighbours: which way it runs, and how its word is spelled. */
  private Line inWords(Line line) {
    Alphabet alphabet = scope.alphabet();
    Line ordered = hasRightToLeft ? new Line(text, Directions.resolved(scope, line, marks)) : line;
    return alphabet.transliteration().isAllowed()
        ? new Line(text, WordSpeller.spelled(alphabet, ordered, index -> locate(text, index)))
        : ordered;
  }

  private Line build() {
    if (errors > 0) {
      complaints.values().forEach(scope.diagnostics()::add);
      throw Unreadable.alreadyReported();
    }
    if (isFull() && !scope.truncate()) {
      throw text.error(
          "the text is longer than " + Limits.format(MAX_CHARS) + " characters; shorten it");
    }
    return new Line(text, cells);
  }

  private boolean isFull() {
    return cutOff || cells.size() > MAX_CHARS;
  }

  /** Adds a name, a brace, or the characters up to the next brace, and says where they end. */
  private int addNext(int start) {
    String value = text.value();
    boolean doubled = value.startsWith("{{", start) || value.startsWith("}}", start);
    int end = start + 1;
    while (!doubled && end < value.length() && "{}".indexOf(value.charAt(end)) < 0) {
      end++;
    }
    if (doubled || value.charAt(start) != '{') {
      addCharacters(text, start, end, IntUnaryOperator.identity());
      return doubled ? end + 1 : end;
    }
    String name = Namespace.canonical(value.substring(start + 1, end));
    if (!value.startsWith("}", end) || name.isEmpty() || name.contains("\n")) {
      scope
          .diagnostics()
          .error(
              text.locate(start),
              "expected a name and \"}\" after \"{\"; write {{ to show a brace");
      errors++;
      return start + 1;
    }
    errors += scope.attempt(() -> addName(name, start)) ? 0 : 1;
    return end + 1;
  }

  private void addName(String name, int index) {
    if (Namespace.isRawCode(name)) {
      cells.add(Cell.of(rawCode(name, index), Cell.Role.LETTER, name, index));
      return;
    }
    int before = cells.size();
    Supplier<Location> at = () -> text.locate(index);
    Meaning meaning =
        scope.names().isIcon(name) ? scope.icon(name, at) : scope.names().meaningOf(name, at);
    if (meaning instanceof Meaning.Var variable) {
      LocatedText value = scope.translator().valueOf(name, variable, text);
      addCharacters(value, 0, value.value().length(), inValue -> index);
    } else if (meaning instanceof Meaning.Picture picture) {
      Grid<Symbol> grid = picture.cells();
      scope.limits().addCharacters(grid.columns(), text);
      addUnit(grid.row(0), name, index, grid.rows() > 1 ? picture : null);
    } else if (meaning instanceof Meaning.Fillable fillable) {
      scope.limits().addCharacters(fillable.field().width(), text);
      addUnit(
          Collections.nCopies(fillable.field().width(), Symbol.Code.BLANK), name, index, fillable);
    } else if (meaning instanceof Meaning.Flag) {
      throw new BadInputException(
          text.locate(index),
          "\""
              + name
              + "\" is a flag, which is never shown; give it \"choices\" instead, as in [Off, On]");
    } else {
      throw meaning instanceof Meaning.Faulty
          ? Unreadable.alreadyReported()
          : new BadInputException(text.locate(index), "a field can stand only on a screen");
    }
    scope.translator().inserted(text, name, cells.size() - before);
  }

  private Symbol rawCode(String name, int index) {
    int code = Values.parse(name.substring(2), 16).orElse(-1);
    if (code < 0 || code > Rom.LAST_CODE) {
      throw new BadInputException(
          text.locate(index), "{" + name + "} is no character code; they run from 0x00 to 0xFF");
    }
    int slot = scope.display().font().slotOf(code);
    if (code < Rom.FIRST_CODE && code >= scope.display().cgramCodes()) {
      throw new BadInputException(
          text.locate(index),
          "what {"
              + name
              + "} shows on the "
              + scope.display().controller()
              + " differs from one module to another; CGRAM is sure to be at 0x00 to 0x07 only");
    }
    if (code < Rom.FIRST_CODE && !scope.display().reservedSlots().contains(slot)) {
      throw new BadInputException(
          text.locate(index),
          "{"
              + name
              + "} shows CGRAM slot "
              + slot
              + ", which lcdc fills as it sees fit; use a glyph's name or, if the firmware loads"
              + " that slot, add \"reserve: ["
              + slot
              + "]\" to the display");
    }
    return new Symbol.Code(code);
  }

  /**
   * Adds part of the text, or a var's value. The cells of a value are located at the var's name.
   */
  private void addCharacters(LocatedText source, int start, int end, IntUnaryOperator indexInText) {
    int last = Math.min(end, start + MAX_CHARS);
    scope.limits().addCharacters(last - start, text);
    int at = start;
    for (String character : Characters.split(source.value().substring(start, last))) {
      addCharacter(character, source, at, indexInText.applyAsInt(at));
      at += character.length();
    }
    cutOff |= at < end;
  }

  private void addCharacter(String character, LocatedText source, int at, int index) {
    if (character.equals("\n")) {
      cells.add(Cell.of(Symbol.Code.BLANK, Cell.Role.LINE_END, character, index));
      return;
    }
    hasRightToLeft |= TextOrder.runsFromTheRight(character) || TextOrder.needsJoining(character);
    Alphabet alphabet = scope.alphabet();
    Optional<List<Symbol>> symbols = alphabet.symbolsOf(character);
    if (symbols.isEmpty()) {
      Diagnostic complaint =
          complaints.computeIfAbsent(character, c -> alphabet.lacks(c, locate(source, at)));
      cells.add(
          Cell.of(alphabet.substituteFor(character), Cell.Role.LETTER, character, index)
              .complaining(complaint));
    } else if (symbols.get().isEmpty()) {
      marks.computeIfAbsent(cells.size(), unused -> new ArrayList<>()).add(character);
    } else if (character.equals(" ")) {
      cells.add(Cell.of(symbols.get().get(0), Cell.Role.SPACE, character, index));
    } else {
      addUnit(symbols.get(), character, index, null);
    }
  }

  private Location locate(LocatedText source, int at) {
    if (lastLocated == null || located++ < MAX_LOCATED) {
      lastLocated = source.locate(at);
    }
    return lastLocated;
  }

  private void addUnit(List<Symbol> symbols, String origin, int index, @Nullable Meaning anchored) {
    for (int i = 0; i < symbols.size(); i++) {
      cells.add(
          i == 0
              ? new Cell(symbols.get(i), Cell.Role.LETTER, origin, index, anchored, null, 0)
              : Cell.of(symbols.get(i), Cell.Role.JOINED, origin, index));
    }
  }
}
