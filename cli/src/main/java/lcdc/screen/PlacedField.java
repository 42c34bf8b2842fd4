package lcdc.screen;

import java.util.List;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A field on a screen.
 *
 * @param value what it was filled with at build time, as large as the field
 */
public record PlacedField(Field field, int row, int column, @Nullable Grid<Symbol> value) {
  /** Whether the other is the same field in the same place, whatever their values. */
  public boolean coincidesWith(PlacedField other) {
    return row == other.row && column == other.column && field.name().equals(other.field.name());
  }

  public boolean covers(int cellRow, int cellColumn) {
    return cellRow >= row
        && cellRow < row + field.height()
        && cellColumn >= column
        && cellColumn < column + field.width();
  }

  public static boolean anyCovers(List<PlacedField> fields, int row, int column) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).covers(row, column)) {
        return true;
      }
    }
    return false;
  }
}
