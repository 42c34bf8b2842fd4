package lcdc.plan.write;

import java.util.List;
import lcdc.plan.Memory;
import lcdc.stream.Op;

/**
 * What one controller is sent.
 *
 * @param views the writes that lead to each view
 * @param end what the controller holds after the last
 * @param direct whether no glyph had to be moved to another slot while it showed
 */
public record Script(List<List<Op>> views, Memory end, boolean direct) {}
