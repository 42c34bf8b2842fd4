package lcdc.output.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lcdc.display.Display;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.live.model.LiveLayout;
import lcdc.stream.Instruction;

/**
 * Numbers a layout's glyphs. If they all fit, each gets a slot for good, and is then a character
 * code like any other. Otherwise the slots are shared, and the runtime gives them out.
 */
final class Glyphs {
  /** In a frame, where slots are shared, a glyph is this plus its number. */
  private static final int FIRST_GLYPH_CELL = 0x100;

  private static final int LAST_CGRAM_ADDRESS = FontSize.CGRAM_BYTES - 1;

  private final LiveLayout layout;
  private final Display display;
  private final Map<Glyph, Integer> numbers = new LinkedHashMap<>();
  private boolean shared;

  Glyphs(LiveLayout layout) {
    this.layout = layout;
    this.display = layout.display();
  }

  TextStep stepOf(Symbol symbol) {
    if (symbol instanceof Symbol.Custom custom) {
      numbers.putIfAbsent(custom.glyph(), numbers.size());
      return new TextStep(TextStep.Kind.GLYPH, Objects.requireNonNull(numbers.get(custom.glyph())));
    }
    int code = ((Symbol.Code) symbol).value();
    return new TextStep(
        TextStep.Kind.CODE, code < TextStep.FIRST_CODE ? code + TextStep.FIRST_CODE : code);
  }

  /** Decides, once all glyphs are known. An animation's stream takes whatever slots it likes. */
  void decide(boolean streamsLoadGlyphs) {
    shared =
        numbers.size() > display.freeSlots().size() || (streamsLoadGlyphs && !numbers.isEmpty());
  }

  int count() {
    return numbers.size();
  }

  /** A step as a text holds it. */
  TextStep resolved(TextStep step) {
    return step.kind() == TextStep.Kind.GLYPH && !shared
        ? new TextStep(TextStep.Kind.CODE, codeOf(display.freeSlots().get(step.value())))
        : step;
  }

  /** A code or a glyph as a frame holds it. */
  int cellOf(TextStep step) {
    return resolved(step).value()
        + (resolved(step).kind() == TextStep.Kind.GLYPH ? FIRST_GLYPH_CELL : 0);
  }

  void addTo(Tables tables) {
    FontSize font = display.font();
    List<Tables.Bytes> rows = new ArrayList<>();
    for (Glyph glyph : numbers.keySet()) {
      List<Integer> dots = new ArrayList<>();
      for (int y = 0; y < font.rows(); y++) {
        dots.add(glyph.row(y));
      }
      rows.add(new Tables.Bytes(dots, layout.glyphNames().getOrDefault(glyph, "")));
    }
    tables.array("glyphs", rows);
    tables.fitIndexTo(numbers.size());

    List<Integer> slots =
        display.freeSlots().subList(0, shared ? display.freeSlots().size() : count());
    tables.feature("LAST_SLOT", false);
    for (int i = 0; i < slots.size(); i++) {
      int address = slots.get(i) * font.bytesPerSlot();
      tables.put("slot_code", i, codeOf(slots.get(i)));
      tables.put("slot_address", i, new Instruction.SetCgramAddress(address).code());
      for (int y = 0; y < font.rows(); y++) {
        tables.put(
            "glyph_row_address",
            i * font.rows() + y,
            new Instruction.SetCgramAddress(address + y).code());
        tables.feature("LAST_SLOT", address + y == LAST_CGRAM_ADDRESS);
      }
    }
    int controllers = display.geometry().controllers();
    int cells = display.geometry().rows() * display.geometry().columns();
    // Slots that are kept for good are loaded in both halves of a 40x4 at once.
    int writes = slots.size() * (shared ? font.bytesPerSlot() * controllers : font.rows());
    tables.constant("SLOT_BYTES", font.bytesPerSlot());
    tables.feature("GLYPHS", !numbers.isEmpty());
    tables.feature("SHARED_SLOTS", shared);
    tables.constant("SLOTS", slots.size());
    tables.constant("GLYPH_ROWS", font.rows());
    tables.constant("GLYPH_WRITES", writes);
    tables.constant("FIRST_CELL_BIT", shared ? writes : 0);
    tables.constant("END_OF_WRITES", writes + cells + (shared ? writes : 0));
  }

  private int codeOf(int slot) {
    return display.font().codeOf(slot) + TextStep.FIRST_CODE;
  }
}
