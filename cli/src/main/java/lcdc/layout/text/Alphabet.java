package lcdc.layout.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.font.Characters;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.font.Typesetter;
import org.jspecify.annotations.Nullable;

/** What each character of a layout shows as, and which character or name each symbol came from. */
public final class Alphabet {
  private final Typesetter typesetter;
  private final TextOrder order;
  private final Transliteration transliteration;
  private final @Nullable String replacement;
  private final Symbol replacementSymbol;
  private final Set<String> seen = new HashSet<>();
  private final Map<Symbol, String> characters = new HashMap<>();
  private final Map<Glyph, String> glyphNames = new LinkedHashMap<>();
  private final Map<String, Diagnostic> warnings = new HashMap<>();

  public Alphabet(
      Typesetter typesetter,
      TextOrder order,
      Transliteration transliteration,
      @Nullable String replacement,
      Diagnostics diagnostics) {
    this.order = order;
    this.transliteration = transliteration;
    this.typesetter = typesetter;
    this.replacement = replacement;
    Optional<Symbol> code =
        replacement == null || Characters.split(replacement).size() != 1
            ? Optional.empty()
            : asOneCode(typesetter.symbolsOf(replacement));
    this.replacementSymbol = code.orElse(Symbol.Code.BLANK);
    if (replacement != null && code.isEmpty()) {
      diagnostics.error(
          new Location.WholeFile("--replace"),
          "\"" + replacement + "\" is not one character of the display's ROM; try \"?\"");
    }
  }

  public Optional<List<Symbol>> symbolsOf(String character) {
    Optional<List<Symbol>> symbols = typesetter.symbolsOf(character);
    if (symbols.isPresent() && seen.add(character)) {
      String normal = Characters.normalize(character);
      for (Symbol symbol : symbols.get()) {
        characters.putIfAbsent(symbol, normal);
      }
      name(symbols.get(), normal);
    }
    return symbols;
  }

  /** Gives a name to those of the symbols that are custom glyphs and have none yet. */
  public void name(List<Symbol> symbols, String name) {
    for (Glyph glyph : Symbol.glyphsOf(symbols)) {
      glyphNames.putIfAbsent(glyph, name);
    }
  }

  /** It knows the layout's fonts, and its glyphs that are named by a character. */
  public Typesetter typesetter() {
    return typesetter;
  }

  public TextOrder order() {
    return order;
  }

  public Transliteration transliteration() {
    return transliteration;
  }

  /** Whether {@code --replace} was given. */
  public boolean mayReplace() {
    return replacement != null;
  }

  /** The code of the character that {@code --replace} names. */
  public OptionalInt replacementCode() {
    return mayReplace()
        ? OptionalInt.of(((Symbol.Code) replacementSymbol).value())
        : OptionalInt.empty();
  }

  public Map<Glyph, String> glyphNames() {
    return Collections.unmodifiableMap(glyphNames);
  }

  /** Whether a character that the ROM has stood in some text. */
  public boolean hasSeenRomCharacter(String character) {
    return seen.contains(character) && typesetter.isInRom(character);
  }

  /** The characters of all texts so far. */
  public Set<String> seenCharacters() {
    return Collections.unmodifiableSet(seen);
  }

  public boolean isInRom(String character) {
    return typesetter.isInRom(character);
  }

  /** The first character that was shown as a symbol. */
  public Optional<String> characterOf(Symbol symbol) {
    return Optional.ofNullable(characters.get(symbol));
  }

  /** The characters that may give way: first those that only lose an accent, the rarest first. */
  public List<Symbol> replaceable(List<Symbol> symbols, Set<Symbol> fixed) {
    if (!mayReplace()) {
      return List.of();
    }
    Map<Symbol, Integer> counts = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      if (symbol instanceof Symbol.Custom
          && !fixed.contains(symbol)
          && characterOf(symbol).isPresent()) {
        counts.merge(symbol, 1, Integer::sum);
      }
    }
    List<Symbol> victims = new ArrayList<>(counts.keySet());
    Collections.reverse(victims);
    victims.sort(
        Comparator.<Symbol, Boolean>comparing(
                symbol -> !hasPlainLetter(characterOf(symbol).orElseThrow()))
            .thenComparingInt(symbol -> counts.getOrDefault(symbol, 0)));
    return victims;
  }

  /** The other ROMs with which these symbols would fit the free slots. */
  public List<String> romsThatHold(Collection<Symbol> symbols, Display display) {
    Set<String> written = new LinkedHashSet<>();
    Set<Glyph> drawn = new LinkedHashSet<>();
    for (Symbol symbol : symbols) {
      characterOf(symbol)
          .ifPresentOrElse(
              written::add, () -> drawn.add(display.rom().dotsOf(symbol, display.font())));
    }
    return typesetter.romsThatHold(written, drawn, display.freeSlots().size());
  }

  /** The error for a character that has no glyph or, under {@code --replace}, the warning. */
  Diagnostic lacks(String character, Location location) {
    return replacement == null
        ? new Diagnostic(Diagnostic.Severity.ERROR, location, typesetter.whyMissing(character))
        : replaces(character, "glyph", location);
  }

  /** The warning that a character is replaced. It is given once, at the first place. */
  Diagnostic replaces(String character, String lacking, @Nullable Location location) {
    String shown = hasPlainLetter(character) ? "without its accent" : "as \"" + replacement + "\"";
    String message =
        "there is no "
            + lacking
            + " for "
            + Characters.describe(character)
            + ", so it shows "
            + shown;
    return warnings.computeIfAbsent(
        message, text -> new Diagnostic(Diagnostic.Severity.WARNING, location, text));
  }

  /** The warning that a text may not show in the order that is meant. It is given once. */
  public Optional<Diagnostic> doubtOfOrder(List<String> characters, IntFunction<Location> locator) {
    return order
        .doubtOf(characters)
        .map(
            doubt ->
                warnings.computeIfAbsent(
                    doubt.message(),
                    text ->
                        new Diagnostic(
                            Diagnostic.Severity.WARNING, locator.apply(doubt.index()), text)));
  }

  /** What stands in for a character under {@code --replace}. It never needs a slot. */
  public Symbol substituteFor(String character) {
    return asOneCode(typesetter.withoutAccents(character)).orElse(replacementSymbol);
  }

  private boolean hasPlainLetter(String character) {
    return asOneCode(typesetter.withoutAccents(character)).isPresent();
  }

  private static Optional<Symbol> asOneCode(Optional<List<Symbol>> symbols) {
    return symbols
        .filter(cells -> cells.size() == 1 && cells.get(0) instanceof Symbol.Code)
        .map(cells -> cells.get(0));
  }
}
