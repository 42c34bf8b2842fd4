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
import java.util.Set;
import java.util.function.BiFunction;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.Glyph;
import lcdc.font.Symbol;

/**
 * The words that {@code --transliterate} spells in other letters for want of slots.
 *
 * <p>That want shows only when a frame is finished, and a spelled word has another width, so that
 * its text must be wrapped and placed anew. So a frame that does not fit marks some of its words,
 * and the layout is read again, until a reading marks none. A frame finds its words by the identity
 * of its symbols, as each word has instances of its own.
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

  /** The words of a text so far, in its order. A first reading adds to the list. */
  List<Word> wordsOf(LocatedText text) {
    return wordsOfTexts.computeIfAbsent(
        List.of(text.locate(0), text.value()), unused -> new ArrayList<>());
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
