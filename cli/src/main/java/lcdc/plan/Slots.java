package lcdc.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;

/** Which CGRAM slot holds each glyph of a screen, for each controller. */
public record Slots(FontSize font, List<Map<Glyph, Integer>> byController) {
  /** The character code that shows a symbol. That of a glyph is below 8. */
  public int codeOf(Symbol symbol, int controller) {
    if (symbol instanceof Symbol.Custom custom) {
      return font.codeOf(requireNonNull(byController.get(controller).get(custom.glyph())));
    }
    return ((Symbol.Code) symbol).value();
  }

  /** The slots in use, in all controllers together. */
  public int count() {
    return byController.stream().mapToInt(Map::size).sum();
  }
}
