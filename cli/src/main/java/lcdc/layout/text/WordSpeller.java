package lcdc.layout.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.font.Characters;
import lcdc.font.Symbol;
import lcdc.layout.text.Line.Cell;

/**
 * Under {@code --transliterate}, spells those words of one text that have a letter without a glyph,
 * or that the {@link Transliteration} has marked. A sign such as € is a word by itself.
 */
final class WordSpeller {
  private final Alphabet alphabet;
  private final IntFunction<Location> locator;
  private final List<Transliteration.Word> words;
  private final List<Cell> written = new ArrayList<>();
  private int wordCount;

  private WordSpeller(Alphabet alphabet, Line line, IntFunction<Location> locator) {
    this.alphabet = alphabet;
    this.locator = locator;
    this.words = alphabet.transliteration().wordsOf(line);
  }

  /** The cells of a text, with each such word in its new letters. */
  static List<Cell> spelled(Alphabet alphabet, Line line, IntFunction<Location> locator) {
    WordSpeller speller = new WordSpeller(alphabet, line, locator);
    List<List<Cell>> units = Line.unitsOf(line.cells());
    for (int start = 0, end = 1; start < units.size(); start = end++) {
      while (end < units.size() && isLetter(units.get(start)) && isLetter(units.get(end))) {
        end++;
      }
      speller.add(units.subList(start, end));
    }
    return speller.written;
  }

  private void add(List<List<Cell>> word) {
    if (!word.get(0).get(0).isCharacter() || word.stream().allMatch(WordSpeller::isInRom)) {
      word.forEach(written::addAll);
      return;
    }
    List<String> typed = word.stream().map(WordSpeller::characterOf).toList();
    List<String> spellings = Transliteration.spelling(typed, alphabet.typesetter());
    List<List<Cell>> spelled = new ArrayList<>();
    boolean lacksGlyph = false;
    for (int i = 0; i < word.size(); i++) {
      List<Cell> own = word.get(i);
      boolean changes = !spellings.get(i).equals(typed.get(i));
      spelled.add(changes ? cellsOf(spellings.get(i), own.get(0)) : own);
      lacksGlyph |= changes && own.get(0).complaint() != null;
    }
    if (wordCount == words.size()) {
      words.add(new Transliteration.Word());
    }
    Transliteration.Word known = words.get(wordCount++);
    if (lacksGlyph || known.isSpelled()) {
      String message =
          (lacksGlyph ? "there is no glyph for all of \"" : "there are too few slots for \"")
              + String.join("", typed)
              + "\", so it shows as \""
              + String.join("", spellings)
              + "\"";
      addWithWarning(spelled, message, word.get(0).get(0).index());
    } else {
      addTraced(word, spelled, known);
    }
  }

  /** The warning goes with the first cell that has no complaint of its own. */
  private void addWithWarning(List<List<Cell>> word, String message, int index) {
    boolean warned = false;
    for (List<Cell> unit : word) {
      for (Cell cell : unit) {
        boolean warns = !warned && cell.complaint() == null;
        written.add(
            warns
                ? cell.complaining(
                    new Diagnostic(Diagnostic.Severity.WARNING, locator.apply(index), message))
                : cell);
        warned |= warns;
      }
    }
  }

  private void addTraced(
      List<List<Cell>> word, List<List<Cell>> spelled, Transliteration.Word known) {
    int growth = widthOf(spelled) - widthOf(word);
    for (int i = 0; i < word.size(); i++) {
      for (Cell cell : word.get(i)) {
        written.add(
            cell.symbol() instanceof Symbol.Custom custom && isInRom(spelled.get(i))
                ? cell.showing(alphabet.transliteration().traced(custom, known, growth))
                : cell);
      }
    }
  }

  /** The cells of a letter's spelling, which stay together as the letter did. */
  private List<Cell> cellsOf(String spelling, Cell letter) {
    List<Cell> cells = new ArrayList<>();
    for (String character : Characters.split(spelling)) {
      for (Symbol symbol : alphabet.typesetter().symbolsOf(character).orElseThrow()) {
        Cell.Role role = cells.isEmpty() ? Cell.Role.LETTER : Cell.Role.JOINED;
        cells.add(Cell.of(symbol, role, letter.origin(), letter.index()).atLevel(letter.level()));
      }
    }
    return cells;
  }

  private static int widthOf(List<List<Cell>> word) {
    return word.stream().mapToInt(List::size).sum();
  }

  private static String characterOf(List<Cell> unit) {
    return Characters.normalize(unit.get(0).origin());
  }

  private static boolean isLetter(List<Cell> unit) {
    return unit.get(0).isCharacter() && Character.isLetter(unit.get(0).origin().codePointAt(0));
  }

  private static boolean isInRom(List<Cell> unit) {
    return unit.stream()
        .allMatch(cell -> cell.symbol() instanceof Symbol.Code && cell.complaint() == null);
  }
}
