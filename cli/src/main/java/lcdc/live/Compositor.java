package lcdc.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.display.Geometry;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Item;
import lcdc.live.model.Place.Link;
import lcdc.live.model.Place.Menu;
import lcdc.live.model.Repertoire;
import lcdc.screen.Field.Align;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import org.jspecify.annotations.Nullable;

/** Draws one frame of a live layout, from its values. */
final class Compositor {
  /**
   * What a cell is to show.
   *
   * @param fallback for run-time text, what it shows if no slot is left for its glyph
   * @param level for run-time text, its level in the {@link TextOrder}
   */
  private record Cell(Symbol symbol, @Nullable Symbol fallback, int level) {
    static final Cell BLANK = new Cell(Symbol.Code.BLANK);

    Cell(Symbol symbol) {
      this(symbol, null, 0);
    }

    boolean isBlank() {
      return symbol.equals(Symbol.Code.BLANK);
    }
  }

  private final LiveLayout layout;
  private final Geometry geometry;
  private final List<LiveField> fields;
  private final List<Value> values;
  private final Scrolls scrolls;
  private final boolean dark;
  private final List<Cell> cells;
  private @Nullable Cursor cursor;
  private boolean hasBlinking;

  /** While it is {@code dark}, whatever blinks is blank. */
  Compositor(LiveLayout layout, int language, List<Value> values, Scrolls scrolls, boolean dark) {
    this.layout = layout;
    this.geometry = layout.display().geometry();
    this.fields = layout.languages().get(language).fields();
    this.values = values;
    this.scrolls = scrolls;
    this.dark = dark;
    this.cells = blanks(geometry.rows() * geometry.columns());
  }

  void draw(Page page) {
    draw(page, cells);
    cursor = page.cursor();
  }

  void draw(Menu menu, MenuWindow window, boolean editing) {
    List<MenuWindow.Position> shown = window.shown();
    if (menu.title() != null) {
      draw(menu.title());
    }
    for (int i = 0; i < shown.size(); i++) {
      boolean isChosen = shown.get(i).equals(window.chosen());
      int start = (menu.firstRow() + i) * geometry.columns();
      if (isChosen) {
        cells.set(start, new Cell(menu.marker()));
      }
      List<Cell> row = cells.subList(start + 1, start + geometry.columns());
      Item item = menu.items().get(shown.get(i).item());
      List<Cell> value = unpadded(item.value());
      hasBlinking |= editing;
      if (!(isChosen && editing && dark)) {
        copy(value, row, row.size() - value.size());
      }
      int scrollMillis = isChosen ? menu.scrollMillis() : 0;
      copy(label(item, shown.get(i).entry(), row.size(), value.size(), scrollMillis), row, 0);
    }
  }

  /** Whether anything that has been drawn blinks. */
  boolean hasBlinking() {
    return hasBlinking;
  }

  /**
   * The frame. Run-time text gets the slots that the layout's own glyphs leave, first come first.
   */
  Screen toScreen(Place place) {
    int freeSlots = layout.display().freeSlots().size();
    List<Symbol> symbols = new ArrayList<>();
    for (int controller = 0; controller < geometry.controllers(); controller++) {
      List<Cell> share = geometry.shareOf(controller, cells);
      Set<Symbol> glyphs = new HashSet<>();
      for (Cell cell : share) {
        if (cell.symbol() instanceof Symbol.Custom && cell.fallback() == null) {
          glyphs.add(cell.symbol());
        }
      }
      for (Cell cell : share) {
        if (cell.fallback() != null && glyphs.size() < freeSlots) {
          glyphs.add(cell.symbol());
        }
        boolean lacksSlot = cell.fallback() != null && !glyphs.contains(cell.symbol());
        symbols.add(lacksSlot ? cell.fallback() : cell.symbol());
      }
    }
    Grid<Symbol> grid = new Grid<>(geometry.columns(), geometry.rows(), symbols);
    return new Screen(place.name(), grid, List.of(), cursor, place.location());
  }

  private void draw(Page page, List<Cell> target) {
    for (Page.Element element : page.elements()) {
      if (element.shown().holds(values)) {
        Grid<Cell> drawn = cellsOf(element, null);
        for (int y = 0; y < drawn.rows(); y++) {
          copy(drawn.row(y), target, (element.row() + y) * geometry.columns() + element.column());
        }
      }
    }
  }

  /** A menu's value: its fields, and so the whole, start at their first cell that is not blank. */
  private List<Cell> unpadded(Page value) {
    List<Cell> joined = new ArrayList<>();
    for (Page.Element element : value.elements()) {
      List<Cell> drawn = cellsOf(element, Align.RIGHT).cells();
      joined.addAll(element instanceof Page.Variable ? stripped(drawn) : drawn);
    }
    return stripped(joined);
  }

  /** A label that does not fit beside its value is cut or scrolled, a cell short of the value. */
  private List<Cell> label(Item item, int entry, int width, int valueWidth, int scrollMillis) {
    Value.Bytes text = Value.Bytes.EMPTY;
    List<Cell> label;
    if (item.list() == Link.NONE) {
      label = blanks(item.label().width());
      draw(item.label(), label);
    } else {
      text = ((Value.Entries) values.get(item.list())).labels().get(entry);
      label = spell(text, (Format.Letters) fields.get(item.list()).format());
    }
    int room = width - valueWidth;
    if (label.size() > room && valueWidth > 0 && room > 0) {
      room--;
    }
    return visiblePart(label, room, Scrolls.LABEL, text, scrollMillis);
  }

  /** The cells of an element. A field takes the given alignment in place of its own. */
  private Grid<Cell> cellsOf(Page.Element element, @Nullable Align align) {
    boolean blinks = element.blink().holds(values);
    Grid<Cell> drawn;
    if (element instanceof Page.Variable variable) {
      drawn = cellsOf(variable.field(), align);
      blinks |= fields.get(variable.field()).blink().holds(values);
    } else {
      drawn = Grid.ofRow(asCells(((Page.Fixed) element).cells()));
    }
    hasBlinking |= blinks;
    return blinks && dark ? Grid.filled(drawn.columns(), drawn.rows(), Cell.BLANK) : drawn;
  }

  private Grid<Cell> cellsOf(int field, @Nullable Align align) {
    Format format = fields.get(field).format();
    int width = format.width();
    if (format instanceof Format.Letters letters) {
      Value.Bytes text = (Value.Bytes) values.get(field);
      List<Cell> shown =
          visiblePart(spell(text, letters), width, field, text, letters.scrollMillis());
      return padded(shown, width, align == null ? letters.align() : align);
    }
    if (values.get(field) instanceof Value.Bytes text) {
      return inPlaceOfNumber(text, format);
    }
    int number = ((Value.Whole) values.get(field)).number();
    if (format instanceof Format.Digits digits) {
      List<Symbol> spelled =
          digits.spell(number).orElse(Collections.nCopies(width, Format.Digits.LEADING));
      return padded(stripped(asCells(spelled)), width, align == null ? digits.align() : align);
    } else if (format instanceof Format.Choices choices) {
      boolean exists = number >= 0 && number < choices.texts().size();
      List<Symbol> text = exists ? choices.texts().get(number) : List.of();
      return padded(asCells(text), width, align == null ? choices.align() : align);
    }
    Grid<Symbol> symbols =
        format instanceof Format.Gauge gauge
            ? gauge.draw(number)
            : ((Format.Big) format).draw(number);
    return new Grid<>(width, symbols.rows(), asCells(symbols.cells()));
  }

  /** A layout that is not live may be given text, such as "--.-", for any digits. */
  private Grid<Cell> inPlaceOfNumber(Value.Bytes text, Format format) {
    if (format instanceof Format.Big big) {
      // Slots are kept only for the digits, so a letter's piece may have to give way to a #.
      return big.number()
          .draw(text.text(), null)
          .map(
              symbol ->
                  new Cell(
                      symbol, symbol instanceof Symbol.Custom ? Format.Digits.LEADING : null, 0));
    }
    int width = format.width();
    Align align = ((Format.Digits) format).align();
    List<Cell> spelled = spell(text, new Format.Letters(width, align, 0, Map.of(), Map.of()));
    return padded(visiblePart(spelled, width, 0, text, 0), width, align);
  }

  /** The part of a text that shows in so many cells, from the left. */
  private List<Cell> visiblePart(
      List<Cell> text, int room, int scroll, Value.Bytes bytes, int stepMillis) {
    int hidden = Math.max(0, text.size() - room);
    int offset = stepMillis == 0 ? 0 : scrolls.offset(scroll, bytes, hidden, stepMillis);
    return TextOrder.arranged(text.subList(offset, offset + text.size() - hidden), Cell::level);
  }

  private List<Cell> spell(Value.Bytes text, Format.Letters format) {
    List<Cell> spelled = new ArrayList<>();
    for (Repertoire.Letter letter : layout.repertoire().spell(text, format.glyphs())) {
      Symbol code = new Symbol.Code(letter.code());
      spelled.add(
          letter.glyph() == null
              ? new Cell(code, null, letter.level())
              : new Cell(new Symbol.Custom(letter.glyph()), code, letter.level()));
    }
    return spelled;
  }

  private static Grid<Cell> padded(List<Cell> text, int width, Align align) {
    List<Cell> padded = blanks(width);
    copy(text, padded, align.cellsBefore(width - text.size()));
    return Grid.ofRow(padded);
  }

  private static List<Cell> stripped(List<Cell> text) {
    int start = 0;
    while (start < text.size() && text.get(start).isBlank()) {
      start++;
    }
    return text.subList(start, text.size());
  }

  private static List<Cell> asCells(List<Symbol> symbols) {
    List<Cell> made = new ArrayList<>(symbols.size());
    for (Symbol symbol : symbols) {
      made.add(new Cell(symbol));
    }
    return made;
  }

  private static List<Cell> blanks(int count) {
    return new ArrayList<>(Collections.nCopies(count, Cell.BLANK));
  }

  private static void copy(List<Cell> from, List<Cell> to, int start) {
    Collections.copy(to.subList(start, start + from.size()), from);
  }
}
