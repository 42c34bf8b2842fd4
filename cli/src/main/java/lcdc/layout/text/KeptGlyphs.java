package lcdc.layout.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.font.Symbol;
import lcdc.screen.Field;

/**
 * The glyphs that fields keep when {@code --replace} takes slots from them. A field has one table
 * for all its screens, so what it loses on one screen it loses on all. That is known only once all
 * screens are read: a first reading of the layout fills this in, and a second one applies it.
 */
public final class KeptGlyphs {
  private final Map<String, Set<Symbol>> byField = new HashMap<>();
  private final Map<Symbol, String> lostCharacters = new HashMap<>();

  /** The symbols that a field keeps, unless it keeps all. */
  public Optional<Set<Symbol>> of(String field) {
    return Optional.ofNullable(byField.get(field));
  }

  /** Those of a field's symbols that it has not lost so far. */
  public Collection<Symbol> symbolsOf(Field field) {
    Set<Symbol> kept = byField.get(field.name());
    return kept == null ? field.content().symbols() : kept;
  }

  /** Takes some symbols from a field, each with the character that it shows. */
  public void take(Field field, Map<Symbol, String> lost) {
    List<Symbol> kept = new ArrayList<>(symbolsOf(field));
    if (kept.removeIf(lost::containsKey)) {
      byField.put(field.name(), new LinkedHashSet<>(kept));
      lostCharacters.putAll(lost);
    }
  }

  /** The character of a symbol that a field has lost, or empty if it has not lost it. */
  public Optional<String> lostBy(String field, Symbol symbol) {
    Set<Symbol> kept = byField.get(field);
    return kept == null || kept.contains(symbol)
        ? Optional.empty()
        : Optional.ofNullable(lostCharacters.get(symbol));
  }
}
