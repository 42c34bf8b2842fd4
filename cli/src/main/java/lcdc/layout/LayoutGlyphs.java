package lcdc.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.display.settings.DisplaySettings;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.layout.glyph.GlyphReader;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.YamlReader;

/** The dots of a layout's {@code glyphs}, by name, and the display that they are for. */
public record LayoutGlyphs(Display display, Map<String, Grid<Glyph>> glyphs) {
  /**
   * Reads no more of a layout than its display and its glyphs, so it need have no screens.
   *
   * @param otherwise the display for a layout that names none
   */
  public static LayoutGlyphs read(
      SourceText source, LayoutFiles files, Display otherwise, Diagnostics diagnostics) {
    Node root = YamlReader.read(source, LayoutReader.keysOfListItems(), diagnostics);
    KeywordMap layout = KeywordMap.of(root, LayoutFile.KEYS.when(true), diagnostics);
    Display display =
        layout.has("display")
            ? new DisplayReader(files, diagnostics).read(layout, DisplaySettings.NONE)
            : otherwise;
    GlyphReader reader =
        new GlyphReader(display, new Pictures(display, files, diagnostics), diagnostics);
    Map<String, Grid<Glyph>> glyphs = new LinkedHashMap<>();
    for (Mapping.Entry entry : Values.named(layout.get("glyphs"), "glyphs")) {
      List<Mapping.Entry> tiles = GlyphReader.namedTiles(entry);
      for (Mapping.Entry each : tiles.isEmpty() ? List.of(entry) : tiles) {
        diagnostics
            .attempt(
                () -> reader.read(each).map(cell -> display.rom().dotsOf(cell, display.font())))
            .ifPresent(dots -> glyphs.put(each.name(), dots));
      }
    }
    diagnostics.throwIfErrors();
    return new LayoutGlyphs(display, glyphs);
  }
}
