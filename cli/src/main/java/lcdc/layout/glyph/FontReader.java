package lcdc.layout.glyph;

import java.util.OptionalInt;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.BitmapFont;
import lcdc.font.FontFile;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;

/** Reads a font that a layout names: a file's name, or a map that also says how to read it. */
public record FontReader(LayoutFiles files, Pictures pictures, Diagnostics diagnostics) {
  public static final Keys KEYS = Keys.of("a font", "file size");

  public BitmapFont read(Node node) {
    if (!(node instanceof Mapping)) {
      return file(node, OptionalInt.empty());
    }
    KeywordMap map = KeywordMap.of(node, KEYS, diagnostics);
    OptionalInt size =
        map.read(
            "size",
            OptionalInt.empty(),
            value ->
                OptionalInt.of(
                    Values.integer(value, "size", FontFile.LEAST_SIZE, FontFile.MOST_SIZE)));
    map.check();
    return file(map.require("file"), size);
  }

  private BitmapFont file(Node name, OptionalInt size) {
    String withSize = "{ file: " + Values.word(name, "a file name") + ", size: N }";
    return files.parse(name, (label, bytes) -> new FontFile(label, withSize).read(bytes, size));
  }
}
