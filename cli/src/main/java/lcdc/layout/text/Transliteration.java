package lcdc.layout.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.Characters;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.font.Transliterator;
import lcdc.font.Typesetter;

/**
 * The words that {@code --transliterate} spells in other letters because slots are short.
 *
 * <p>Slots can be counted only when a frame is finished. But a spelled word has another width, so
 * its text must be wrapped and placed anew. A frame that does not fit therefore marks some of its
 * words, and the layout is read again, until a reading marks none. Each word has its own instances
 * of its symbols, so a frame finds its words by the identity of its cells.
 */
public final class Transliteration {
  /** One word at one place in the layout. It is the same object in every reading. */
  static final class Word {
    private boolean spelled;

    /** How many cells longer it is when it is spelled. */
    private int growth;

    boolean isSpelled() {
      return spelled;
    }
  }

  private final boolean allowed;
  private final Map<List<Object>, List<Word>> wordsOfTexts = new HashMap<>();
  private final IdentityHashMap<Symbol, Word> wordsOfCells = new IdentityHashMap<>();
  private boolean marked;

  private Transliteration(boolean allowed) {
    this.allowed = allowed;
  }

  /** For a reading in which no word is spelled. */
  public static Transliteration none() {
    return new Transliteration(false);
  }

  /** Reads a layout as often as it takes. Only the last reading's messages are kept. */
  public static <T> T settle(
      boolean allowed,
      Diagnostics diagnostics,
      BiFunction<Transliteration, Diagnostics, T> reading) {
    Transliteration words = new Transliteration(allowed);
    for (boolean again = allowed; again; again = words.marked) {
      words.marked = false;
      words.wordsOfCells.clear();
      Diagnostics trial = new Diagnostics();
      trial.attempt(() -> reading.apply(words, trial));
    }
    return reading.apply(words, diagnostics);
  }

  /**
   * What stands for each letter of a word that is spelled. A letter stays if the ROM lacks some of
   * its spelling. So does a Latin one that the ROM has, but a word of another script changes whole.
   */
  public static List<String> spelling(List<String> letters, Typesetter typesetter) {
    List<String> spellings = new ArrayList<>(Transliterator.spell(letters));
    for (int i = 0; i < letters.size(); i++) {
      String letter = letters.get(i);
      if ((Transliterator.isLatin(letter) && needsNoSlot(letter, typesetter))
          || !needsNoSlot(spellings.get(i), typesetter)) {
        spellings.set(i, letter);
      }
    }
    return spellings;
  }

  /** Whether the codes of the ROM show all of a text. */
  public static boolean needsNoSlot(String text, Typesetter typesetter) {
    for (String character : Characters.split(text)) {
      Optional<List<Symbol>> cells = typesetter.symbolsOf(character);
      if (cells.isEmpty() || !Symbol.glyphsOf(cells.get()).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code --transliterate} was given. */
  public boolean isAllowed() {
    return allowed;
  }

  /**
   * Marks the fewest words that it can find for a frame to fit, and says whether any word of it is
   * spelled in the next reading. Until then, its glyphs need not be counted.
   *
   * @param cells all that may show the frame's glyphs
   */
  public boolean makeRoom(Set<Glyph> needed, Collection<Symbol> cells, int slots) {
    Map<Glyph, Set<Word>> users = new LinkedHashMap<>();
    Set<Glyph> fixed = new HashSet<>(needed);
    Set<Glyph> outsideWords = new HashSet<>();
    for (Symbol cell : cells) {
      if (cell instanceof Symbol.Custom custom && needed.contains(custom.glyph())) {
        Word word = wordsOfCells.get(cell);
        if (word == null) {
          outsideWords.add(custom.glyph());
        } else {
          users.computeIfAbsent(custom.glyph(), unused -> new LinkedHashSet<>()).add(word);
        }
      }
    }
    users.keySet().removeAll(outsideWords);
    fixed.removeAll(users.keySet());
    boolean helps = !users.isEmpty();
    while (true) {
      users.values().forEach(words -> words.removeIf(Word::isSpelled));
      users.values().removeIf(Set::isEmpty);
      int excess = fixed.size() + users.size() - slots;
      if (excess <= 0 || users.isEmpty()) {
        return helps;
      }
      cheapest(users.values(), excess).forEach(this::mark);
    }
  }

  /** Marks the word of a cell that can have no slot, if it is in a word. */
  public void giveUp(Symbol cell) {
    Word word = wordsOfCells.get(cell);
    if (word != null) {
      mark(word);
    }
  }

  /**
   * The words of a line so far, in its order. A first reading adds to the list. A text whose vars
   * differ by language has other words in each.
   */
  List<Word> wordsOf(Line line) {
    return wordsOfTexts.computeIfAbsent(
        List.of(line.text().locate(0), line.characters()), unused -> new ArrayList<>());
  }

  /** A copy of a glyph's symbol by which its word can be found, and spelled to be rid of it. */
  Symbol traced(Symbol.Custom symbol, Word word, int growth) {
    Symbol copy = new Symbol.Custom(symbol.glyph());
    word.growth = growth;
    wordsOfCells.put(copy, word);
    return copy;
  }

  private void mark(Word word) {
    word.spelled = true;
    marked = true;
  }

  /** The users of one glyph: the fewest, then those that free most slots, then the shortest. */
  private static Set<Word> cheapest(Collection<Set<Word>> users, int excess) {
    return users.stream()
        .min(
            Comparator.<Set<Word>>comparingInt(Set::size)
                .thenComparingLong(
                    words -> -Math.min(excess, users.stream().filter(words::containsAll).count()))
                .thenComparingInt(words -> words.stream().mapToInt(word -> word.growth).sum()))
        .orElseThrow();
  }
}
