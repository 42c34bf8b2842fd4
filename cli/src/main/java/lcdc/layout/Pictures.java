package lcdc.layout;

import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.image.ImageConverter;
import lcdc.image.ImageFile;
import lcdc.image.ImageFrame;
import lcdc.image.ImageOptions;
import lcdc.layout.yaml.Node;
import org.jspecify.annotations.Nullable;

/** Reads the image files that a layout names, with the options that stand beside their names. */
record Pictures(Display display, LayoutFiles files, Diagnostics diagnostics) {
  Grid<Symbol> still(Node name, @Nullable Section options) {
    return converter(options).still(file(name));
  }

  List<ImageFrame> frames(Node name, @Nullable Section options) {
    return converter(options).frames(file(name));
  }

  private ImageFile file(Node name) {
    return ImageFile.of(Values.word(name, "a file name"), files.path(name), name.location());
  }

  private ImageConverter converter(@Nullable Section section) {
    ImageOptions options = section == null ? ImageOptions.DEFAULT : options(section);
    return new ImageConverter(options, display.rom(), display.font(), diagnostics);
  }

  private static ImageOptions options(Section section) {
    ImageOptions options = ImageOptions.DEFAULT;
    for (String key : ImageOptions.KEYS) {
      ImageOptions before = options;
      options =
          section.read(
              key,
              before,
              value -> before.with(key, Values.word(value, "a value"), value.location()));
    }
    section.check();
    return options;
  }
}
