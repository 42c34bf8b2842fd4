package lcdc.compiler;

import lcdc.plan.Slots;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A field with all that firmware needs to fill it. A field that spans both controllers of a 40x4
 * may have its glyphs in different slots in each.
 *
 * @param owner the name of the screen or animation that it stands on
 * @param cursor where a visible cursor must go back to afterwards
 */
public record BoundField(String owner, PlacedField placed, Slots slots, @Nullable Cursor cursor) {}
