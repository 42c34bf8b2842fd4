package lcdc.output.font;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.font.BitmapFont;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.Typesetter;
import org.jspecify.annotations.Nullable;

/**
 * A text as one ROM would show it.
 *
 * @param missing why each character that nothing shows is missing, in the order of the text
 */
public record Specimen(
    Rom rom, FontSize size, List<List<SpecimenCell>> rows, Map<String, String> missing) {
  /** One cell, and the character that it belongs to. It has no symbol if that is missing. */
  record SpecimenCell(String character, @Nullable Symbol symbol) {}

  public static Specimen of(List<String> text, Rom rom, FontSize size, List<BitmapFont> fonts) {
    Typesetter typesetter = new Typesetter(rom, size, fonts, Map.of());
    List<List<SpecimenCell>> rows = new ArrayList<>();
    Map<String, String> missing = new LinkedHashMap<>();
    for (String line : text) {
      List<SpecimenCell> row = new ArrayList<>();
      for (String typed : Characters.split(line)) {
        String character = Characters.normalize(typed);
        Optional<List<Symbol>> symbols = typesetter.symbolsOf(character);
        if (symbols.isEmpty()) {
          missing.computeIfAbsent(character, typesetter::whyMissing);
          row.add(new SpecimenCell(character, null));
        }
        symbols.orElse(List.of()).forEach(symbol -> row.add(new SpecimenCell(character, symbol)));
      }
      rows.add(row);
    }
    return new Specimen(rom, size, rows, missing);
  }

  /** For each slot, the first character that takes it. */
  List<String> charactersInSlots() {
    Map<Glyph, String> characters = new LinkedHashMap<>();
    for (List<SpecimenCell> row : rows) {
      for (SpecimenCell cell : row) {
        if (cell.symbol() instanceof Symbol.Custom custom) {
          characters.putIfAbsent(custom.glyph(), cell.character());
        }
      }
    }
    return List.copyOf(characters.values());
  }
}
