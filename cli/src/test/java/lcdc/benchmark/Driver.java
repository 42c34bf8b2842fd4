package lcdc.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.screen.Animation;
import lcdc.screen.Screen;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * A model of what a driver sends to one controller with 5x8 glyphs. Each keeps a glyph in its slot
 * while it can, and else replaces the one unused for longest.
 */
enum Driver {
  /** Every row of every frame, as most Arduino sketches do. */
  REWRITE,
  /** In each row, from the first changed cell to the last. */
  LCDPROC,
  /** The changed cells of each DDRAM line and of CGRAM, joined across small gaps. */
  KLIPPER;

  private static final int UNKNOWN = -1;
  private static final int SLOTS = 8;
  private static final int ROWS = 8;
  private static final int KLIPPER_WIDEST_GAP = 3;
  private static final int KLIPPER_LONG_RUN = 16;

  /** The cells from {@code start} up to but not including {@code end}. */
  private record Span(int start, int end) {}

  /** The codes in DDRAM, by index, and the rows in CGRAM. */
  private static final class Image {
    final int[] ddram;
    final int[] cgram;

    Image(int[] ddram, int[] cgram) {
      this.ddram = ddram.clone();
      this.cgram = cgram.clone();
    }
  }

  InstructionStream play(Animation animation, Display display) {
    Geometry geometry = display.geometry();
    Image shown = new Image(unknown(geometry.ddram().size()), unknown(FontSize.CGRAM_BYTES));
    Map<Glyph, Integer> slotsByLastUse = new LinkedHashMap<>(SLOTS, 1, true);
    List<Op> ops = new ArrayList<>();
    int frameTime = 0;
    for (Animation.Frame frame : animation.frames()) {
      Image wanted = new Image(shown.ddram, shown.cgram);
      draw(frame.screen(), geometry, slotsByLastUse, wanted);
      send(cgramSpans(shown, wanted), wanted.cgram, Instruction.SetCgramAddress::new, ops);
      send(
          ddramSpans(geometry, shown, wanted),
          wanted.ddram,
          index -> new Instruction.SetDdramAddress(geometry.ddram().addressOf(index)),
          ops);
      if (frame.holdMillis() != frameTime) {
        frameTime = frame.holdMillis();
        ops.add(new Op.FrameTime(frameTime));
      }
      ops.add(Op.Mark.HOLD);
      shown = wanted;
    }
    return new InstructionStream(ops);
  }

  private static void draw(Screen screen, Geometry geometry, Map<Glyph, Integer> slots, Image to) {
    List<Symbol> cells = screen.cells().cells();
    // The glyphs that are loaded count as used first, so that none of them is replaced.
    for (Symbol symbol : cells) {
      if (symbol instanceof Symbol.Custom custom && slots.containsKey(custom.glyph())) {
        slots.put(custom.glyph(), slots.remove(custom.glyph()));
      }
    }
    for (int cell = 0; cell < cells.size(); cell++) {
      to.ddram[geometry.indexOf(cell / geometry.columns(), cell % geometry.columns())] =
          cells.get(cell) instanceof Symbol.Custom custom
              ? load(custom.glyph(), slots, to.cgram)
              : ((Symbol.Code) cells.get(cell)).value();
    }
  }

  private static int load(Glyph glyph, Map<Glyph, Integer> slots, int[] cgram) {
    if (!slots.containsKey(glyph)) {
      int slot =
          slots.size() < SLOTS ? slots.size() : slots.remove(slots.keySet().iterator().next());
      slots.put(glyph, slot);
      for (int y = 0; y < ROWS; y++) {
        cgram[slot * ROWS + y] = glyph.row(y);
      }
    }
    return slots.get(glyph);
  }

  private List<Span> cgramSpans(Image shown, Image wanted) {
    if (this == KLIPPER) {
      return joined(changes(shown.cgram, wanted.cgram, 0, FontSize.CGRAM_BYTES));
    }
    List<Span> spans = new ArrayList<>();
    for (int start = 0; start < FontSize.CGRAM_BYTES; start += ROWS) {
      if (!changes(shown.cgram, wanted.cgram, start, ROWS).isEmpty()) {
        spans.add(new Span(start, start + ROWS));
      }
    }
    return spans;
  }

  private List<Span> ddramSpans(Geometry geometry, Image shown, Image wanted) {
    List<Span> spans = new ArrayList<>();
    if (this == KLIPPER) {
      int length = geometry.ddram().lineLength();
      for (int line = 0; line < geometry.ddram().lines(); line++) {
        spans.addAll(joined(changes(shown.ddram, wanted.ddram, line * length, length)));
      }
      return spans;
    }
    for (int row = 0; row < geometry.rows(); row++) {
      int start = geometry.indexOf(row, 0);
      List<Span> changes = changes(shown.ddram, wanted.ddram, start, geometry.columns());
      if (this == REWRITE) {
        spans.add(new Span(start, start + geometry.columns()));
      } else if (!changes.isEmpty()) {
        spans.add(new Span(changes.get(0).start(), changes.get(changes.size() - 1).end()));
      }
    }
    return spans;
  }

  private static List<Span> changes(int[] shown, int[] wanted, int start, int length) {
    List<Span> changes = new ArrayList<>();
    for (int cell = start; cell < start + length; cell++) {
      if (shown[cell] != wanted[cell]) {
        changes.add(new Span(cell, cell + 1));
      }
    }
    return changes;
  }

  private static List<Span> joined(List<Span> changes) {
    for (int i = changes.size() - 2; i >= 0; i--) {
      Span left = changes.get(i);
      Span right = changes.get(i + 1);
      if (right.start() - left.end() <= KLIPPER_WIDEST_GAP
          && right.end() - right.start() < KLIPPER_LONG_RUN) {
        changes.set(i, new Span(left.start(), changes.remove(i + 1).end()));
      }
    }
    return changes;
  }

  private static void send(
      List<Span> spans, int[] values, IntFunction<Instruction> address, List<Op> ops) {
    for (Span span : spans) {
      ops.add(address.apply(span.start()).op());
      for (int cell = span.start(); cell < span.end(); cell++) {
        ops.add(new Op.Data(values[cell]));
      }
    }
  }

  private static int[] unknown(int size) {
    int[] cells = new int[size];
    Arrays.fill(cells, UNKNOWN);
    return cells;
  }
}
