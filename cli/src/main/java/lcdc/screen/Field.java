package lcdc.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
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

    /** The custom glyphs among them. */
    default Set<Glyph> glyphs() {
      return Symbol.glyphsOf(symbols());
    }
  }

  /** Where text stands in a space that is wider than it. */
  public enum Align {
    LEFT,
    CENTER,
    RIGHT;

    /** How many of the spare cells go before the text. An odd one goes after it. */
    public int cellsBefore(int spare) {
      return switch (this) {
        case LEFT -> 0;
        case CENTER -> spare / 2;
        case RIGHT -> spare;
      };
    }

    /** The symbols, with blanks around them up to a width. */
    public List<Symbol> padded(List<Symbol> symbols, int width) {
      int spare = width - symbols.size();
      List<Symbol> padded = new ArrayList<>(Collections.nCopies(spare, Symbol.Code.BLANK));
      padded.addAll(cellsBefore(spare), symbols);
      return List.copyOf(padded);
    }
  }

  /**
   * How firmware writes an integer.
   *
   * @param decimals how many of its digits stand after the point: with 1, 215 shows as 21.5
   */
  public record NumberFormat(int decimals, boolean zeroPadded, int base) {
    public static final NumberFormat PLAIN = new NumberFormat(0, false, 10);
  }

  /**
   * Text or a number.
   *
   * @param chars the characters and glyphs beyond ASCII that it may be given, by their names
   */
  public record Text(Align align, NumberFormat format, Map<String, List<Symbol>> chars)
      implements Content {
    @Override
    public List<Symbol> symbols() {
      return chars.values().stream().flatMap(List::stream).toList();
    }
  }

  /**
   * One of several texts, each already padded to the field's width. Fields that show a list alike
   * share one instance, and its distinct symbols are found once, since a list may be long.
   */
  public record Choices(List<List<Symbol>> texts, List<Symbol> symbols, Set<Glyph> glyphs)
      implements Content {
    public static Choices of(List<List<Symbol>> texts) {
      Set<Symbol> symbols = new LinkedHashSet<>();
      for (List<Symbol> text : texts) {
        symbols.addAll(text);
      }
      return new Choices(
          texts, List.copyOf(symbols), Collections.unmodifiableSet(Symbol.glyphsOf(symbols)));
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
    return content.glyphs();
  }
}
