package lcdc.plan;

import java.util.List;

/**
 * What a stream may count on when it starts. The controllers are at rest.
 *
 * @param justReset whether the reset has only now cleared the display and set the counter
 */
public record Origin(List<Memory> controllers, boolean justReset) {}
