package lcdc.output.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.compiler.BoundField;
import lcdc.display.Geometry;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.screen.Bar;
import lcdc.screen.BigNumber;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.Instruction;

/**
 * A field as the player's {@code lcdc_field_spec} has it.
 *
 * @param count the choices, a bar's steps in one cell, or a big number's places
 * @param table character codes, in the rows that they are best read in
 */
public record FieldSpec(
    BoundField bound, Kind kind, Format format, int count, List<List<Integer>> table) {
  /** The order of a big number's shapes, which big.h counts on. */
  private static final char[] BIG_CHARACTERS = "0123456789-.: ".toCharArray();

  private static final int WIDE_PLACE = 3;
  private static final int CGRAM_ALIAS = 8;

  /** Named as the player's {@code LCDC_KIND_...}. */
  public enum Kind {
    TEXT,
    CHOICE,
    BAR,
    UPRIGHT_BAR,
    BIG;

    public boolean showsNumbers() {
      return this == TEXT || this == BIG;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** How text and numbers are set. */
  public record Format(Align align, int decimals, boolean zeroPadded, int base) {
    static final Format PLAIN = new Format(Align.LEFT, 0, false, 10);

    public char pad() {
      return zeroPadded ? '0' : ' ';
    }
  }

  public static FieldSpec of(BoundField bound, Geometry geometry) {
    Field.Content content = bound.placed().field().content();
    List<List<Integer>> table = new ArrayList<>();
    if (content instanceof Field.Text text) {
      Format format =
          new Format(
              text.align(),
              text.format().decimals(),
              text.format().zeroPadded(),
              text.format().base());
      return new FieldSpec(bound, Kind.TEXT, format, 0, table);
    } else if (content instanceof Field.Choices choices) {
      choices.texts().forEach(text -> table.add(codesOf(text, bound, 0, geometry)));
      return new FieldSpec(bound, Kind.CHOICE, Format.PLAIN, table.size(), table);
    } else if (content instanceof Bar bar) {
      // Each row has its own pieces: the halves of a 40x4 may keep them in different slots.
      for (int y = 0; y < bar.height(); y++) {
        table.add(codesOf(bar.pieces(), bound, y, geometry));
      }
      Kind kind = bar.upright() ? Kind.UPRIGHT_BAR : Kind.BAR;
      return new FieldSpec(bound, kind, Format.PLAIN, bar.pieces().size() - 1, table);
    }
    BigNumber big = (BigNumber) content;
    Format format = new Format(Align.RIGHT, big.format().decimals(), big.format().zeroPadded(), 10);
    return new FieldSpec(
        bound, Kind.BIG, format, big.places().size(), bigTable(big, bound, geometry));
  }

  public PlacedField placed() {
    return bound.placed();
  }

  public Field field() {
    return bound.placed().field();
  }

  public int tableSize() {
    return table.stream().mapToInt(List::size).sum();
  }

  /** The lowest two bits of Display Control on this field's screen. */
  public int cursorStyle() {
    Cursor cursor = bound.cursor();
    return cursor == null
        ? 0
        : new Instruction.DisplayControl(false, cursor.underline(), cursor.blink()).code() & 3;
  }

  /** The codes of each of a text field's {@code chars}. None is 0, which would end a string. */
  public Map<String, List<Integer>> characters(Geometry geometry) {
    Map<String, List<Integer>> characters = new LinkedHashMap<>();
    if (field().content() instanceof Field.Text text) {
      for (Map.Entry<String, List<Symbol>> entry : text.chars().entrySet()) {
        List<Integer> codes = codesOf(entry.getValue(), bound, 0, geometry);
        codes.replaceAll(code -> code < CGRAM_ALIAS ? code + CGRAM_ALIAS : code);
        characters.put(entry.getKey(), codes);
      }
    }
    return characters;
  }

  private static List<List<Integer>> bigTable(BigNumber big, BoundField bound, Geometry geometry) {
    int height = bound.placed().field().height();
    List<Integer> places = new ArrayList<>();
    for (BigNumber.Place place : big.places()) {
      places.add(place.column());
      places.add(place.wide() ? 0 : (int) markAt(place, big, bound.placed().field().example()));
    }
    List<List<Integer>> table = new ArrayList<>(List.of(places));
    for (char character : BIG_CHARACTERS) {
      Grid<Symbol> cells = Grid.filled(WIDE_PLACE + 1, height, Symbol.Code.BLANK);
      cells = cells.overlaid(0, 0, big.wideShapes().getOrDefault(character, cells));
      Grid<Symbol> narrow = big.narrowShapes().get(character);
      cells = narrow == null ? cells : cells.overlaid(0, WIDE_PLACE, narrow);
      List<Integer> shape = new ArrayList<>();
      for (int y = 0; y < height; y++) {
        shape.addAll(codesOf(cells.row(y), bound, y, geometry));
      }
      table.add(shape);
    }
    return table;
  }

  /** What the example shows in a narrow place, and so what a number shows there. */
  private static char markAt(BigNumber.Place place, BigNumber big, Grid<Symbol> example) {
    for (char mark : List.of('.', ':')) {
      Grid<Symbol> shape = big.narrowShapes().get(mark);
      if (shape != null
          && example.overlaid(0, place.column(), shape).cells().equals(example.cells())) {
        return mark;
      }
    }
    return ' ';
  }

  private static List<Integer> codesOf(
      List<Symbol> symbols, BoundField bound, int y, Geometry geometry) {
    int controller = geometry.controllerOf(bound.placed().row() + y);
    List<Integer> codes = new ArrayList<>();
    for (Symbol symbol : symbols) {
      codes.add(bound.slots().codeOf(symbol, controller));
    }
    return codes;
  }
}
