package lcdc.compiler;

import java.util.List;
import java.util.Map;
import lcdc.plan.Slots;
import lcdc.screen.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Every stream of a layout.
 *
 * @param streams reset, setup and rest; then the screens, transitions and animations, each in the
 *     layout's order
 * @param slots where the glyphs are while each screen or animation shows, by its name
 * @param live the whole interface, if the layout is live; it then has only the fixed streams here
 */
public record Program(
    Layout layout,
    List<CompiledStream> streams,
    Map<String, Slots> slots,
    @Nullable LiveProgram live) {}
