package lcdc.screen;

/** A visible cursor. */
public record Cursor(int row, int column, boolean underline, boolean blink) {}
