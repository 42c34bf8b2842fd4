package lcdc.layout.glyph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.image.ImageConverter;
import lcdc.image.ImageFrame;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import org.jspecify.annotations.Nullable;

/** Reads the image files that a layout names, with the options that stand beside their names. */
public final class Pictures {
  private final Display display;
  private final LayoutFiles files;
  private final Diagnostics diagnostics;

  /** Each language asks for an animation's pictures again. The key is the name and its options. */
  private final Map<List<Object>, List<ImageFrame>> played = new HashMap<>();

  public Pictures(Display display, LayoutFiles files, Diagnostics diagnostics) {
    this.display = display;
    this.files = files;
    this.diagnostics = diagnostics;
  }

  Grid<Symbol> still(Node name, @Nullable KeywordMap options) {
    return converter(options).still(file(name));
  }

  public List<ImageFrame> frames(Node name, @Nullable KeywordMap options) {
    List<Object> key = List.of(name, options == null ? "" : options.location().toString());
    return played.computeIfAbsent(key, unused -> converter(options).frames(file(name)));
  }

  private ImageFile file(Node name) {
    return ImageFile.of(Values.word(name, "a file name"), files.path(name), name.location());
  }

  private ImageConverter converter(@Nullable KeywordMap map) {
    ImageOptions options = map == null ? ImageOptions.DEFAULT : options(map);
    return new ImageConverter(options, display.rom(), display.font(), diagnostics);
  }

  private static ImageOptions options(KeywordMap map) {
    ImageOptions options = ImageOptions.DEFAULT;
    for (String key : ImageOptions.KEYS) {
      ImageOptions before = options;
      options =
          map.read(
              key,
              before,
              value -> before.with(key, Values.word(value, "a value"), value.location()));
    }
    map.check();
    return options;
  }
}
