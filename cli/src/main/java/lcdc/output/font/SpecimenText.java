package lcdc.output.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.StringJoiner;
import lcdc.diagnostic.TerminalText;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Symbol;

/** Writes specimens one below the other, each under a line that sums it up. */
public final class SpecimenText {
  private static final int CELLS_PER_LINE = 24;
  private static final int DRAWN_CELLS_PER_LINE = 12;

  private SpecimenText() {}

  public static String of(List<Specimen> specimens, boolean withDots) {
    StringJoiner text = new StringJoiner("\n");
    for (Specimen specimen : specimens) {
      StringBuilder section = new StringBuilder(summary(specimen)).append('\n');
      for (List<Specimen.SpecimenCell> row : specimen.rows()) {
        for (List<Specimen.SpecimenCell> cells :
            Columns.inRowsOf(withDots ? DRAWN_CELLS_PER_LINE : CELLS_PER_LINE, row)) {
          section.append(block(specimen, cells, withDots));
        }
      }
      text.add(section);
    }
    return text.toString();
  }

  private static String summary(Specimen specimen) {
    List<String> glyphs = specimen.charactersInSlots();
    int slots = specimen.size().slots();
    String summary = specimen.rom().name() + ": " + glyphs.size() + " of " + slots + " slots";
    if (!glyphs.isEmpty()) {
      summary += " (" + String.join(" ", glyphs) + ")";
    }
    if (glyphs.size() > slots) {
      summary += ", " + (glyphs.size() - slots) + " too many";
    }
    if (!specimen.missing().isEmpty()) {
      summary += "; cannot show " + String.join(" ", specimen.missing().keySet());
    }
    return TerminalText.printable(summary);
  }

  private static String block(
      Specimen specimen, List<Specimen.SpecimenCell> cells, boolean withDots) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Columns.row(" ", cells, cell -> TerminalText.printable(shown(cell, specimen.rom()))));
    lines.add(Columns.row(" ", cells, SpecimenText::code));
    if (withDots) {
      lines.addAll(
          Columns.dots(cells.stream().map(cell -> dots(cell, specimen)).toList(), specimen.size()));
    }
    return Columns.aligned(lines);
  }

  /** The character as typed where the ROM has it, and else the one that stands in for it. */
  private static String shown(Specimen.SpecimenCell cell, Rom rom) {
    if (!(cell.symbol() instanceof Symbol.Code code)
        || rom.codeOf(cell.character().codePointAt(0)).orElse(-1) == code.value()) {
      return cell.character();
    }
    OptionalInt standIn = rom.codePointOf(code.value());
    return standIn.isPresent() ? Character.toString(standIn.getAsInt()) : cell.character();
  }

  private static String code(Specimen.SpecimenCell cell) {
    if (cell.symbol() instanceof Symbol.Code code) {
      return String.format(Locale.ROOT, "%02X", code.value());
    }
    return cell.symbol() == null ? "??" : "**";
  }

  private static Glyph dots(Specimen.SpecimenCell cell, Specimen specimen) {
    Symbol symbol = cell.symbol();
    return symbol == null ? Glyph.BLANK : specimen.rom().dotsOf(symbol, specimen.size());
  }
}
