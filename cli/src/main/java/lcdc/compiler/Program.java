package lcdc.compiler;

import java.util.List;
import lcdc.screen.Layout;

/**
 * All that a header holds.
 *
 * @param streams reset, setup and rest; then the screens, transitions and animations, each in the
 *     layout's order
 */
public record Program(Layout layout, List<CompiledStream> streams, List<BoundField> fields) {}
