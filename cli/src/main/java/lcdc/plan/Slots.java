package lcdc.plan;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import lcdc.display.Display;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;

/** Which CGRAM slot holds each glyph of a screen, for each controller. */
public record Slots(FontSize font, List<Map<Glyph, Integer>> byController) {
  public static Slots none(Display display) {
    return new Slots(
        display.font(), Collections.nCopies(display.geometry().controllers(), Map.of()));
  }

  /** The character code that shows a symbol. That of a glyph is below 8. */
  public int codeOf(Symbol symbol, int controller) {
    return codeOf(symbol, byController.get(controller), font);
  }

  /** As the other {@code codeOf}, given one controller's slots. */
  public static int codeOf(Symbol symbol, Map<Glyph, Integer> slots, FontSize font) {
    if (symbol instanceof Symbol.Custom custom) {
      return font.codeOf(requireNonNull(slots.get(custom.glyph())));
    }
    return ((Symbol.Code) symbol).value();
  }

  /** The slots in use, in all controllers together. */
  public int count() {
    return byController.stream().mapToInt(Map::size).sum();
  }
}
