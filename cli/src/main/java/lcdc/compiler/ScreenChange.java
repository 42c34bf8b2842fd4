package lcdc.compiler;

import java.util.List;
import lcdc.display.Display;
import lcdc.plan.Memory;
import lcdc.screen.Screen;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

/**
 * What takes a display to one screen, both as instructions and as what they leave in its memory.
 *
 * @param origin what the display holds before; if it is just reset, the stream begins with that
 * @param end what each controller holds afterwards
 */
public record ScreenChange(
    Display display,
    Memory.Origin origin,
    InstructionStream stream,
    List<Memory> end,
    Screen.@Nullable Cursor cursor) {}
