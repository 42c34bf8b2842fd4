package lcdc.output.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import lcdc.compiler.ScreenChange;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * Says in a protocol what differs from one screen to the next. It remembers what it has sent.
 *
 * <p>Codes 08 to 0F would be taken for control characters, so 00 to 07 stand in for them. The code
 * that begins a command gives way to another with the same dots, or else to a glyph.
 */
public final class CellEncoder {
  private static final int SLOTS = FontSize.DOTS_5X8.slots();

  /**
   * The visible part of a controller's memory.
   *
   * @param codes in reading order; any may be {@link Memory#UNKNOWN}
   * @param glyphs those that the codes show, by their slots
   */
  private record Picture(List<Integer> codes, Map<Integer, Glyph> glyphs) {}

  private final CellProtocol protocol;
  private final Display display;
  private final Geometry geometry;
  private final Map<Integer, Glyph> loaded = new HashMap<>();
  private List<Integer> shown;
  private int control = Memory.UNKNOWN;
  private @Nullable Boolean light;

  /**
   * For a display of which nothing is known.
   *
   * @throws BadInputException if the protocol cannot drive such a display
   */
  public CellEncoder(CellProtocol protocol, Display display) {
    String reason = protocol.whyUnfit(display);
    if (reason != null) {
      throw new BadInputException(null, protocol + " cannot drive this display: " + reason);
    }
    this.protocol = protocol;
    this.display = display;
    this.geometry = display.geometry();
    this.shown = everywhere(Memory.UNKNOWN);
  }

  /** Takes it that an earlier encoder has brought the display to this. */
  void assume(Memory memory, @Nullable Boolean backlight) {
    Picture picture = pictureOf(memory, code -> {});
    shown = picture.codes();
    loaded.putAll(picture.glyphs());
    control = memory.control();
    light = backlight;
  }

  /** The bytes of a change. A code that can neither be sent nor drawn shows as a question mark. */
  public byte[] encode(ScreenChange change, boolean backlight) {
    return encode(change, backlight, code -> {});
  }

  /**
   * The same.
   *
   * @param onLost hears of each such code
   */
  byte[] encode(ScreenChange change, boolean backlight, IntConsumer onLost) {
    Memory end = change.end().get(0);
    Picture picture = pictureOf(end, onLost);
    StringBuilder out = new StringBuilder();
    if (change.origin().justReset()) {
      out.append(protocol.start());
      shown = everywhere(Symbol.Code.BLANK.value());
      loaded.clear();
      control = Memory.UNKNOWN;
      light = null;
    }
    Screen.Cursor cursor = change.cursor();
    if (control != end.control()) {
      out.append(
          protocol.cursor(cursor != null && cursor.underline(), cursor != null && cursor.blink()));
      control = end.control();
    }
    if (light == null || light != backlight) {
      out.append(protocol.backlight(backlight));
      light = backlight;
    }
    picture
        .glyphs()
        .forEach(
            (slot, glyph) -> {
              if (!glyph.equals(loaded.put(slot, glyph))) {
                out.append(protocol.define(slot, glyph));
              }
            });
    int stretch = protocol.stretch(geometry);
    for (int start = 0; start < shown.size(); start += stretch) {
      writeChanges(picture.codes(), start, start + stretch, out);
    }
    shown = picture.codes();
    if (cursor != null) {
      out.append(protocol.moveTo(cursor.row(), cursor.column(), geometry));
    }
    return out.toString().getBytes(ISO_8859_1);
  }

  private void writeChanges(List<Integer> codes, int start, int end, StringBuilder out) {
    int next = -1;
    for (int cell = start; cell < end; cell++) {
      if (codes.get(cell) == Memory.UNKNOWN || codes.get(cell).equals(shown.get(cell))) {
        continue;
      }
      if (next < 0
          || cell - next > protocol.widestGap()
          || codes.subList(next, cell).contains(Memory.UNKNOWN)) {
        out.append(protocol.moveTo(cell / geometry.columns(), cell % geometry.columns(), geometry));
        next = cell;
      }
      for (; next <= cell; next++) {
        out.append((char) codes.get(next).intValue());
      }
    }
  }

  private Picture pictureOf(Memory memory, IntConsumer onLost) {
    List<Integer> codes = new ArrayList<>();
    Map<Integer, Glyph> glyphs = new TreeMap<>();
    for (int cell = 0; cell < shown.size(); cell++) {
      int code =
          memory
              .ddram()
              .get(geometry.indexOf(cell / geometry.columns(), cell % geometry.columns()));
      if (code != Memory.UNKNOWN && code < Rom.FIRST_CODE) {
        code %= SLOTS;
        Glyph glyph = memory.glyphIn(code, display.font());
        if (glyph != null) {
          glyphs.put(code, glyph);
        }
      }
      codes.add(code);
    }
    if (codes.contains(protocol.escapeCode())) {
      Collections.replaceAll(codes, protocol.escapeCode(), standIn(codes, glyphs, onLost));
    }
    return new Picture(codes, glyphs);
  }

  /** The code that shows the dots of the escape code. If it is a slot's, the glyphs gain them. */
  private int standIn(List<Integer> codes, Map<Integer, Glyph> glyphs, IntConsumer onLost) {
    Glyph dots = display.rom().glyph(protocol.escapeCode(), display.font());
    for (int code = Symbol.Code.BLANK.value(); code <= Rom.LAST_CODE; code++) {
      if (code != protocol.escapeCode() && display.rom().glyph(code, display.font()).equals(dots)) {
        return code;
      }
    }
    // The planner fills the slots from the first, so the last is the likeliest to stay free.
    for (int slot = SLOTS - 1; slot >= 0; slot--) {
      if (!codes.contains(slot) && !display.reservedSlots().contains(slot)) {
        glyphs.put(slot, dots);
        return slot;
      }
    }
    onLost.accept(protocol.escapeCode());
    return '?';
  }

  private List<Integer> everywhere(int code) {
    return Collections.nCopies(geometry.rows() * geometry.columns(), code);
  }
}
