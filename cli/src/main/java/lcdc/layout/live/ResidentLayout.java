package lcdc.layout.live;

import lcdc.layout.field.RunTimeValues;
import lcdc.live.model.LiveLayout;

/**
 * A layout that lcdc runs itself. Its run-time text knows every character that lcdc does.
 *
 * @param values reads what its fields are given
 */
public record ResidentLayout(LiveLayout layout, RunTimeValues values) {}
