package lcdc.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.Location;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.stream.Instruction;
import org.jspecify.annotations.Nullable;

/**
 * What the whole display shows at one time.
 *
 * @param cells as large as the display, and blank where a field stands
 */
public record Screen(
    String name,
    Grid<Symbol> cells,
    List<PlacedField> fields,
    @Nullable Cursor cursor,
    @Nullable Location location) {

  /** A visible cursor. */
  public record Cursor(int row, int column, boolean underline, boolean blink) {
    /** The instruction that shows it. */
    public Instruction.DisplayControl control() {
      return new Instruction.DisplayControl(true, underline, blink);
    }
  }

  /** The cells, with the values that fields were given at build time. */
  public Grid<Symbol> filledCells() {
    Grid<Symbol> filled = cells;
    for (PlacedField placed : fields) {
      if (placed.value() != null) {
        filled = filled.overlaid(placed.row(), placed.column(), placed.value());
      }
    }
    return filled;
  }

  /** The glyphs that need a slot in one controller, with all that its fields may show. */
  public Set<Glyph> glyphs(Geometry geometry, int controller) {
    Set<Glyph> glyphs = Symbol.glyphsOf(geometry.shareOf(controller, cells.cells()));
    for (PlacedField placed : fieldsOn(geometry, controller)) {
      glyphs.addAll(placed.field().glyphs());
    }
    return glyphs;
  }

  /** The fields with at least one cell that a controller drives. */
  public List<PlacedField> fieldsOn(Geometry geometry, int controller) {
    List<PlacedField> driven = new ArrayList<>();
    for (PlacedField placed : fields) {
      if (geometry.controllerOf(placed.row()) <= controller
          && controller <= geometry.controllerOf(placed.row() + placed.field().height() - 1)) {
        driven.add(placed);
      }
    }
    return driven;
  }

  /** The fields that another screen has in the same places. */
  public List<PlacedField> fieldsSharedWith(Screen other) {
    List<PlacedField> shared = new ArrayList<>();
    for (PlacedField placed : fields) {
      for (PlacedField theirs : other.fields) {
        if (placed.coincidesWith(theirs)) {
          shared.add(placed);
        }
      }
    }
    return shared;
  }

  /** The fields that a transition from another screen does not write: shared, and with no value. */
  public List<PlacedField> fieldsLeftAloneAfter(Screen previous) {
    List<PlacedField> alone = new ArrayList<>();
    for (PlacedField placed : fieldsSharedWith(previous)) {
      if (placed.value() == null) {
        alone.add(placed);
      }
    }
    return alone;
  }

  /** This screen with its examples in the fields that have no value. */
  public Screen withExamples() {
    List<PlacedField> filled = new ArrayList<>();
    for (PlacedField placed : fields) {
      Field field = placed.field();
      filled.add(
          placed.value() != null
              ? placed
              : new PlacedField(field, placed.row(), placed.column(), field.example()));
    }
    return new Screen(name, cells, filled, cursor, location);
  }
}
