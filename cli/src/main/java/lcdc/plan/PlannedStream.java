package lcdc.plan;

import java.util.List;
import lcdc.stream.InstructionStream;

/**
 * A stream, and what it leaves in each controller.
 *
 * @param optimal whether no stream costs less
 */
public record PlannedStream(InstructionStream stream, List<Memory> end, boolean optimal) {}
