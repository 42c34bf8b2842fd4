package lcdc.display;

/**
 * A kind of liquid-crystal panel.
 *
 * @param negative whether its dots are usually light on a dark ground
 * @param clear what it lets through of white light where it is open
 * @param dark what it lets through where it is shut
 * @param responseMillis the least time that a dot takes to turn on or off
 */
public record GlassKind(
    String name, String title, boolean negative, Colour clear, Colour dark, int responseMillis) {}
