package lcdc.screen;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;

/**
 * Cells that the firmware fills at run time.
 *
 * @param example what a preview shows, which is as large as the field
 */
public record Field(String name, Content content, Grid<Symbol> example) {
  /** What a field can show. */
  public sealed interface Content permits Text, Choices, Bar, BigNumber {
    /** Every symbol that it may need, ASCII aside. */
    List<Symbol> symbols();
  }

  /**
   * Text or a number.
   *
   * @param chars the characters and glyphs beyond ASCII that it may be given, by their names
   */
  public record Text(
      Align align, int decimals, boolean zeroPadded, int base, Map<String, List<Symbol>> chars)
      implements Content {
    @Override
    public List<Symbol> symbols() {
      return chars.values().stream().flatMap(List::stream).toList();
    }
  }

  /** One of several texts, each already padded to the field's width. */
  public record Choices(List<List<Symbol>> texts) implements Content {
    @Override
    public List<Symbol> symbols() {
      return texts.stream().flatMap(List::stream).toList();
    }
  }

  public int width() {
    return example.columns();
  }

  public int height() {
    return example.rows();
  }

  /** The glyphs that hold slots wherever this field stands. */
  public Set<Glyph> glyphs() {
    return Symbol.glyphsOf(content.symbols());
  }
}
