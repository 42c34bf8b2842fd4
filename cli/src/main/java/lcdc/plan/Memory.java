package lcdc.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import lcdc.display.Geometry.Ddram;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one controller at rest. Any value may be {@link #UNKNOWN}.
 *
 * @param ddram the codes, by the index of {@link lcdc.display.Geometry.Ddram}
 * @param cgram all 64 bytes
 * @param control the last Display Control instruction, from 0x0C to 0x0F
 */
public record Memory(List<Integer> ddram, List<Integer> cgram, int control) {
  public static final int UNKNOWN = -1;

  public Memory {
    ddram = List.copyOf(ddram);
    cgram = List.copyOf(cgram);
  }

  /** Every cell holding one code, and nothing known of CGRAM. */
  public static Memory filled(Ddram ddram, int code, int control) {
    return new Memory(
        Collections.nCopies(ddram.size(), code),
        Collections.nCopies(FontSize.CGRAM_BYTES, UNKNOWN),
        control);
  }

  /** This memory with glyphs loaded into their slots. */
  public Memory with(Map<Glyph, Integer> slots, FontSize font) {
    List<Integer> loaded = new ArrayList<>(cgram);
    for (Map.Entry<Glyph, Integer> slot : slots.entrySet()) {
      for (int y = 0; y < font.rows(); y++) {
        loaded.set(slot.getValue() * font.bytesPerSlot() + y, slot.getKey().row(y));
      }
    }
    return new Memory(ddram, loaded, control);
  }

  /** The glyph in a slot, if all its rows are known. */
  public @Nullable Glyph glyphIn(int slot, FontSize font) {
    int[] rows = new int[font.rows()];
    for (int y = 0; y < rows.length; y++) {
      rows[y] = cgram.get(slot * font.bytesPerSlot() + y);
      if (rows[y] == UNKNOWN) {
        return null;
      }
    }
    return Glyph.of(rows);
  }

  /**
   * What a stream may count on when it starts. The controllers are at rest.
   *
   * @param justReset whether the reset has only now cleared the display and set the counter
   */
  public record Origin(List<Memory> controllers, boolean justReset) {}
}
