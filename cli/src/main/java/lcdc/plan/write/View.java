package lcdc.plan.write;

import java.util.List;
import java.util.Map;
import lcdc.font.Glyph;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;

/**
 * A screen, with the choices that settle what one controller's memory must hold for it.
 *
 * @param slots the slot of each glyph that must be loaded
 * @param shift how far left the display is shifted; 0 if the view is at rest
 * @param keptFields the fields that are already there, and are left alone
 * @param atRest whether the firmware takes over afterwards
 */
public record View(
    Screen screen,
    Map<Glyph, Integer> slots,
    int shift,
    List<PlacedField> keptFields,
    boolean atRest) {}
