package lcdc.layout.glyph;

import java.util.OptionalInt;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.BitmapFont;
import lcdc.font.FontFile;
import lcdc.image.dots.ImageOptions;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;

/**
 * Reads a font that a layout names: a file's name, or a map that says how to read a file or a
 * sheet.
 */
public record FontReader(LayoutFiles files, Pictures pictures, Diagnostics diagnostics) {
  public static final Keys KEYS = Keys.of("a font", "file size image chars").and(ImageOptions.KEYS);

  public BitmapFont read(Node node) {
    if (!(node instanceof Mapping)) {
      return file(node, OptionalInt.empty());
    }
    KeywordMap map = KeywordMap.of(node, KEYS, diagnostics);
    if (map.oneOf("file", "image").equals("image") || map.has("chars")) {
      map.refuse("a sheet", "size", "names", "max-glyphs");
      // Not Values.word, which would drop the space that many sheets begin with.
      Node chars = map.require("chars");
      if (!(chars instanceof Scalar text)) {
        throw chars.isNot("the characters of the tiles, as one text");
      }
      String characters = text.text();
      return pictures.font(map.require(map.has("image") ? "image" : "file"), map, characters);
    }
    map.refuse("a font file", ImageOptions.KEYS.toArray(String[]::new));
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
