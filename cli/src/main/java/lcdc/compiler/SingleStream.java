package lcdc.compiler;

import java.util.Optional;

/**
 * A stream that counts on nothing but its start.
 *
 * @param end what each controller holds afterwards; nothing, for a loop, which has no end
 */
public record SingleStream(CompiledStream compiled, Optional<Start.Known> end) {}
