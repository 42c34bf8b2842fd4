package lcdc.screen;

import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** A change between two screens that gets a stream of its own. */
public record Transition(Screen from, Screen to, @Nullable Location location) {}
