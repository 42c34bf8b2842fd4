package lcdc.output.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.output.program.LoweredField.BarKind;
import lcdc.output.program.LoweredField.BigKind;
import lcdc.output.program.LoweredField.ChoiceKind;
import lcdc.output.program.LoweredField.CodeTable;
import lcdc.output.program.LoweredField.FieldKind;
import lcdc.output.program.LoweredField.TextFormat;
import lcdc.output.program.LoweredField.TextKind;
import lcdc.plan.Slots;
import lcdc.screen.Bar;
import lcdc.screen.BigFont;
import lcdc.screen.BigNumber;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;
import lcdc.screen.PlacedField;

/** Turns what fields can show into character codes, and makes each distinct table once. */
final class KindLowering {
  /** On most controllers, codes 8 to 15 show the glyphs of 0 to 7, and do not end a string. */
  private static final int CGRAM_ALIAS = 8;

  private static final char LAST_ASCII = 0x7F;

  private final Geometry geometry;
  private final Rom rom;
  private final boolean hasAliases;
  private final Map<List<List<Integer>>, CodeTable> tables = new HashMap<>();

  /**
   * The tables of each list of choices, by the codes that its symbols have. Lists go by identity:
   * fields share a long one, and to compare it would cost as much as to lower it.
   */
  private final IdentityHashMap<Field.Choices, Map<List<Integer>, CodeTable>> choiceTables =
      new IdentityHashMap<>();

  /** A field where it stands, with the slots that glyphs have there. */
  private record Site(String owner, PlacedField placed, Slots slots) {}

  KindLowering(Display display) {
    this.hasAliases = display.controller().has(Capability.MIRRORS_CGRAM);
    this.rom = display.rom();
    this.geometry = display.geometry();
  }

  FieldKind of(String owner, PlacedField placed, Slots slots) {
    Site site = new Site(owner, placed, slots);
    Field.Content content = placed.field().content();
    if (content instanceof Field.Text text) {
      return new TextKind(formatOf(text.align(), text.format()), charsOf(text, site));
    } else if (content instanceof Field.Choices choices) {
      return new ChoiceKind(choiceTable(choices, site));
    } else if (content instanceof Bar bar) {
      // Each row has its own pieces: the halves of a 40x4 may keep them in different slots.
      List<List<Integer>> rows = new ArrayList<>();
      for (int y = 0; y < bar.height(); y++) {
        rows.add(codesOf(bar.pieces(), site, y));
      }
      return new BarKind(bar.upright(), shared(rows, bar.pieces().size() - 1, site));
    }
    BigNumber big = (BigNumber) content;
    Map<String, List<Integer>> chars = new LinkedHashMap<>();
    for (char letter : big.letters()) {
      if (letter > LAST_ASCII) {
        chars.put(String.valueOf(letter), List.of(codeOfBig(letter)));
      }
    }
    return new BigKind(
        formatOf(Align.RIGHT, big.format()),
        shared(bigRows(big, site), big.places().size(), site),
        !big.letters().isEmpty(),
        chars);
  }

  private static TextFormat formatOf(Align align, Field.NumberFormat format) {
    return new TextFormat(align, format.decimals(), format.zeroPadded() ? '0' : ' ', format.base());
  }

  private Map<String, List<Integer>> charsOf(Field.Text text, Site site) {
    Map<String, List<Integer>> chars = new LinkedHashMap<>();
    for (Map.Entry<String, List<Symbol>> entry : text.chars().entrySet()) {
      List<Integer> codes = codesOf(entry.getValue(), site, 0);
      codes.replaceAll(code -> hasAliases && code < CGRAM_ALIAS ? code + CGRAM_ALIAS : code);
      chars.put(entry.getKey(), codes);
    }
    return chars;
  }

  private CodeTable choiceTable(Field.Choices choices, Site site) {
    return choiceTables
        .computeIfAbsent(choices, unused -> new HashMap<>())
        .computeIfAbsent(
            codesOf(choices.symbols(), site, 0),
            unused -> {
              List<List<Integer>> rows =
                  choices.texts().stream().map(text -> codesOf(text, site, 0)).toList();
              return shared(rows, rows.size(), site);
            });
  }

  /** The same rows may be one choice to one field and five steps of a bar to another. */
  private CodeTable shared(List<List<Integer>> rows, int count, Site site) {
    CodeTable table = new CodeTable(site.owner(), site.placed().field().name(), count, rows);
    CodeTable first = tables.putIfAbsent(rows, table);
    return first == null ? table : new CodeTable(first.owner(), first.field(), count, first.rows());
  }

  private List<List<Integer>> bigRows(BigNumber big, Site site) {
    Field field = site.placed().field();
    List<Integer> places = new ArrayList<>();
    for (BigFont.BigPlace place : big.places()) {
      places.add(place.column());
      places.add(place.wide() ? 0 : (int) markAt(place, big, field.example()));
    }
    List<List<Integer>> rows = new ArrayList<>(List.of(places));
    for (int i = 0; i < BigFont.DIGITS.length(); i++) {
      rows.add(bigShape(big, BigFont.DIGITS.charAt(i), site));
    }
    for (char letter : big.letters()) {
      List<Integer> row = new ArrayList<>(List.of(codeOfBig(letter)));
      row.addAll(bigShape(big, letter, site));
      rows.add(row);
    }
    if (!big.letters().isEmpty()) {
      rows.add(List.of(0));
    }
    return rows;
  }

  /** Each row of cells as three codes for a wide place and one for a narrow place. */
  private List<Integer> bigShape(BigNumber big, char character, Site site) {
    Grid<Symbol> cells = Grid.filled(BigFont.WIDTH + 1, big.font().height(), Symbol.Code.BLANK);
    cells = cells.overlaid(0, 0, big.wideShapes().getOrDefault(character, cells));
    Grid<Symbol> narrow = big.narrowShapes().get(character);
    cells = narrow == null ? cells : cells.overlaid(0, BigFont.WIDTH, narrow);
    List<Integer> shape = new ArrayList<>();
    for (int y = 0; y < cells.rows(); y++) {
      shape.addAll(codesOf(cells.row(y), site, y));
    }
    return shape;
  }

  /** What firmware puts for a big letter: ASCII, and for the degree sign the ROM's code. */
  private int codeOfBig(char letter) {
    int inRom = rom.codeOf(letter).orElse(0);
    return letter > LAST_ASCII && inRom > LAST_ASCII ? inRom : letter;
  }

  /** What the example shows in a narrow place, and so what a number shows there. */
  private static char markAt(BigFont.BigPlace place, BigNumber big, Grid<Symbol> example) {
    for (char mark : List.of('.', ':')) {
      Grid<Symbol> shape = big.narrowShapes().get(mark);
      if (shape != null
          && example.overlaid(0, place.column(), shape).cells().equals(example.cells())) {
        return mark;
      }
    }
    return ' ';
  }

  /** The codes of symbols in the row {@code y} of a field. */
  private List<Integer> codesOf(List<Symbol> symbols, Site site, int y) {
    int controller = geometry.controllerOf(site.placed().row() + y);
    List<Integer> codes = new ArrayList<>(symbols.size());
    for (Symbol symbol : symbols) {
      codes.add(site.slots().codeOf(symbol, controller));
    }
    return codes;
  }
}
