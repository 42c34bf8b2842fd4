package lcdc.compiler;

import java.util.List;
import java.util.Map;
import lcdc.plan.Slots;
import lcdc.screen.Layout;

/**
 * Every stream of a layout.
 *
 * @param streams reset, setup and rest; then the screens, transitions and animations, each in the
 *     layout's order
 * @param slots where the glyphs are while each screen or animation shows, by its name
 */
public record Program(Layout layout, List<CompiledStream> streams, Map<String, Slots> slots) {}
