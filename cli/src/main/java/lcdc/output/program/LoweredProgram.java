package lcdc.output.program;

import java.util.List;
import java.util.Map;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.StreamRole;
import lcdc.display.Display;
import lcdc.output.live.LiveLowering.LoweredLive;
import lcdc.stream.BinaryFormat;
import org.jspecify.annotations.Nullable;

/**
 * All that a player needs to know of a layout.
 *
 * @param streams reset, setup and rest; then the screens, transitions and animations
 * @param screens in the order of their numbers
 * @param fields one for each screen or animation that a field stands on
 * @param listLengths how many texts each list has, by its name
 * @param live the tables of a live layout, which has no screens or fields here
 */
public record LoweredProgram(
    Display display,
    AddressMap addresses,
    List<LoweredStream> streams,
    List<Routes> screens,
    List<LoweredField> fields,
    Map<String, Integer> listLengths,
    Captions captions,
    @Nullable LoweredLive live) {

  /**
   * Which address of its controller each cell shows. A row's addresses rise by one from its start,
   * but for the usual 16x1, whose right half is another line of memory.
   *
   * @param splitColumn the column from which a row goes on at {@code splitAddress}; 0 for none
   */
  public record AddressMap(
      int columns, int controllers, List<Integer> rowStarts, int splitColumn, int splitAddress) {
    public int rows() {
      return rowStarts.size();
    }
  }

  /** A cell of the glass, and where it is in memory. */
  public record CellPosition(int row, int column, int controller, int address) {}

  /**
   * A visible cursor.
   *
   * @param style the lowest two bits of Display Control: 2 for the underline, 1 for blinking
   */
  public record LoweredCursor(CellPosition position, int style) {}

  /**
   * The cursor of one frame of an animation.
   *
   * @param offset how many bytes of the stream have been played while the frame is held
   * @param cursor null if the frame hides it
   */
  public record FrameCursor(int offset, @Nullable LoweredCursor cursor) {}

  /**
   * The ways into a screen.
   *
   * @param whole draws it over anything
   * @param transitions the cheaper ways, each from one other screen
   */
  public record Routes(Draws whole, List<Changes> transitions) {}

  /**
   * A stream.
   *
   * @param frameCursors one for each frame, if a field's cursor {@link LoweredField#followsFrames
   *     follows the frames}; else none
   */
  public record LoweredStream(CompiledStream compiled, List<FrameCursor> frameCursors) {
    public StreamRole role() {
      return compiled.role();
    }

    /** The binary form. It is not kept, since a layout may have very many transitions. */
    public List<Integer> bytes() {
      return BinaryFormat.values(compiled.stream());
    }
  }
}
