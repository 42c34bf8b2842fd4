package lcdc.output.font;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import lcdc.diagnostic.TerminalText;
import lcdc.emulator.Numerals;
import lcdc.font.BitmapFont;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.font.Typesetter;
import org.jspecify.annotations.Nullable;

/**
 * A text as one ROM would show it.
 *
 * @param missing why each character that nothing shows is missing, in the order of the text
 */
public record Specimen(
    Rom rom, FontSize size, List<List<SpecimenCell>> rows, Map<String, String> missing) {
  private static final int CELLS_PER_LINE = 24;
  private static final int DRAWN_CELLS_PER_LINE = 12;

  /** One cell, and the character that it belongs to. It has no symbol if that is missing. */
  record SpecimenCell(String character, @Nullable Symbol symbol) {}

  public static Specimen of(List<String> text, Rom rom, FontSize size, List<BitmapFont> fonts) {
    Typesetter typesetter = new Typesetter(rom, size, fonts, Map.of());
    List<List<SpecimenCell>> rows = new ArrayList<>();
    Map<String, String> missing = new LinkedHashMap<>();
    for (String line : text) {
      List<SpecimenCell> row = new ArrayList<>();
      for (String character : TextOrder.LOGICAL.fromTheLeft(line)) {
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
  private List<String> charactersInSlots() {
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

  /** Specimens one below the other, each under a line that sums it up. */
  public static String print(List<Specimen> specimens, boolean withDots) {
    StringJoiner text = new StringJoiner("\n");
    for (Specimen specimen : specimens) {
      StringBuilder section = new StringBuilder(specimen.summary()).append('\n');
      for (List<SpecimenCell> row : specimen.rows()) {
        for (List<SpecimenCell> cells :
            Columns.inRowsOf(withDots ? DRAWN_CELLS_PER_LINE : CELLS_PER_LINE, row)) {
          section.append(specimen.block(cells, withDots));
        }
      }
      text.add(section);
    }
    return text.toString();
  }

  private String summary() {
    List<String> glyphs = charactersInSlots();
    int slots = size.slots();
    String summary = rom.name() + ": " + glyphs.size() + " of " + slots + " slots";
    if (!glyphs.isEmpty()) {
      summary += " (" + String.join(" ", glyphs) + ")";
    }
    if (glyphs.size() > slots) {
      summary += ", " + (glyphs.size() - slots) + " too many";
    }
    if (!missing.isEmpty()) {
      summary += "; cannot show " + String.join(" ", missing.keySet());
    }
    return TerminalText.printable(summary);
  }

  private String block(List<SpecimenCell> cells, boolean withDots) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Columns.row(" ", cells, cell -> TerminalText.printable(shown(cell))));
    lines.add(Columns.row(" ", cells, Specimen::code));
    if (withDots) {
      lines.addAll(Columns.dots(cells.stream().map(this::dots).toList(), size));
    }
    return Columns.aligned(lines);
  }

  /** The character as typed where the ROM has it, and else the one that stands in for it. */
  private String shown(SpecimenCell cell) {
    if (!(cell.symbol() instanceof Symbol.Code code)
        || rom.codeOf(cell.character().codePointAt(0)).orElse(-1) == code.value()) {
      return cell.character();
    }
    OptionalInt standIn = rom.codePointOf(code.value());
    return standIn.isPresent() ? Character.toString(standIn.getAsInt()) : cell.character();
  }

  private static String code(SpecimenCell cell) {
    if (cell.symbol() instanceof Symbol.Code code) {
      return Numerals.hex(code.value());
    }
    return cell.symbol() == null ? "??" : "**";
  }

  private Glyph dots(SpecimenCell cell) {
    Symbol symbol = cell.symbol();
    return symbol == null ? Glyph.BLANK : rom.dotsOf(symbol, size);
  }
}
