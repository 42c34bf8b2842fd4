package lcdc.preview;

/** A terminal that previews are shown in: its colours, and its width in characters. */
public record TerminalView(TerminalPainter.Palette palette, int columns) {}
