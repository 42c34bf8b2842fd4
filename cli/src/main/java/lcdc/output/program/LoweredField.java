package lcdc.output.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.output.program.LoweredProgram.CellPosition;
import lcdc.output.program.LoweredProgram.LoweredCursor;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/**
 * A field on one screen or animation, with all that firmware needs to fill it.
 *
 * @param owner the name of that screen or animation
 * @param position that of its first cell
 * @param split how many of its cells come before the address map's split; 0 unless it crosses that
 * @param cursor where a visible cursor must go back to after a put; in an animation, that of the
 *     first frame with this field
 * @param followsFrames whether the frames with this field differ in their cursors, so that it must
 *     go back to that of the frame that shows
 */
public record LoweredField(
    String owner,
    String name,
    CellPosition position,
    int width,
    int height,
    int split,
    FieldKind kind,
    @Nullable LoweredCursor cursor,
    boolean followsFrames) {

  /** What a field shows. */
  public sealed interface FieldKind {
    /** Its name in JSON and in comments. In capitals, it ends the name of a constant in C. */
    String label();

    /** Null where the field shows neither text nor numbers. */
    default @Nullable TextFormat format() {
      return null;
    }

    default @Nullable CodeTable table() {
      return null;
    }

    /**
     * The strings of codes that firmware may put beside ASCII, by name. A code is 0 only on a
     * controller whose code 8 does not show the same glyph.
     */
    default Map<String, List<Integer>> chars() {
      return Map.of();
    }
  }

  /** Text or a number. */
  public record TextKind(TextFormat format, Map<String, List<Integer>> chars) implements FieldKind {
    @Override
    public String label() {
      return "text";
    }
  }

  /** One of several texts, each a row of the table. */
  public record ChoiceKind(CodeTable table) implements FieldKind {
    @Override
    public String label() {
      return "choice";
    }
  }

  /** A bar. The table has, for each row of cells, the codes from an empty cell to a full one. */
  public record BarKind(boolean upright, CodeTable table) implements FieldKind {
    @Override
    public String label() {
      return upright ? "upright bar" : "bar";
    }
  }

  /**
   * Big digits. The table has a row for the places, and then one for each shape. With letters, a
   * row for each of those follows, which starts with its code, and then a 0.
   */
  public record BigKind(
      TextFormat format, CodeTable table, boolean hasLetters, Map<String, List<Integer>> chars)
      implements FieldKind {
    @Override
    public String label() {
      return hasLetters ? "big letters" : "big";
    }
  }

  /** How text and numbers are set. */
  public record TextFormat(Align align, int decimals, char pad, int base) {}

  /**
   * Character codes, as docs/streams.md lays them out. Fields with the same codes share a table,
   * which is named after the first of them.
   *
   * @param count the choices, a bar's steps in one cell, or a big number's places
   */
  public record CodeTable(String owner, String field, int count, List<List<Integer>> rows) {
    public int size() {
      return rows.stream().mapToInt(List::size).sum();
    }
  }

  /** Its table if it is the first field to use that, and so the one to print it. */
  public Optional<CodeTable> ownTable() {
    CodeTable table = kind.table();
    boolean isOwn = table != null && table.owner().equals(owner) && table.field().equals(name);
    return isOwn ? Optional.ofNullable(table) : Optional.empty();
  }
}
