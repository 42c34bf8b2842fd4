package lcdc.layout.glyph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.Grid;
import lcdc.font.Icons;
import lcdc.font.Icons.Icon;
import lcdc.font.Symbol;
import lcdc.image.ImageConverter;
import lcdc.image.ImageFrame;
import lcdc.image.SheetFont;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Sequence;
import org.jspecify.annotations.Nullable;

/** Reads the image files and icons that a layout names, with the options beside their names. */
public final class Pictures {
  private final Display display;
  private final LayoutFiles files;
  private final Diagnostics diagnostics;

  /**
   * Each language asks for an animation again, and each named tile for its sheet. The key is the
   * name and its options.
   */
  private final Map<List<Object>, List<ImageFrame>> converted = new HashMap<>();

  public Pictures(Display display, LayoutFiles files, Diagnostics diagnostics) {
    this.display = display;
    this.files = files;
    this.diagnostics = diagnostics;
  }

  /** A picture, or else the tiles or frames that its options pick. */
  List<ImageFrame> stills(Node name, @Nullable KeywordMap options) {
    if (isIcon(name)) {
      return icons(name, options, false);
    }
    return converted.computeIfAbsent(
        key(name, options), unused -> converter(options).stills(file(name)));
  }

  BitmapFont font(Node name, KeywordMap options, String characters) {
    return new SheetFont(converter(options), file(name))
        .read(Values.word(name, "a file name"), characters);
  }

  /** An icon's name means its series only if it stands {@code alone}, and not in a list. */
  public List<ImageFrame> frames(Node name, @Nullable KeywordMap options, boolean alone) {
    if (isIcon(name)) {
      return icons(name, options, alone);
    }
    if (options != null) {
      options.refuse("an animation's frames", "names");
    }
    return converted.computeIfAbsent(
        key(name, options), unused -> converter(options).frames(file(name)));
  }

  private static List<Object> key(Node name, @Nullable KeywordMap options) {
    return List.of(name, options == null ? "" : options.location().toString());
  }

  private boolean isIcon(Node name) {
    String typed = Values.word(name, "a file name");
    return typed.startsWith(Icons.PREFIX) && !files.exists(typed);
  }

  private List<ImageFrame> icons(Node name, @Nullable KeywordMap options, boolean asSeries) {
    if (options != null) {
      options.refuse("an icon", ImageOptions.KEYS.toArray(String[]::new));
      options.check();
    }
    String typed = Values.word(name, "an icon's name");
    List<Icon> single = List.of(Icons.library().icon(typed, name.location()));
    List<ImageFrame> frames = new ArrayList<>();
    for (Icon icon : asSeries ? Icons.library().findSeries(typed).orElse(single) : single) {
      Grid<Symbol> cells = icon.dots().map(dots -> display.rom().symbolFor(dots, display.font()));
      frames.add(new ImageFrame(frames.size(), icon.dots(), cells, 0));
    }
    return frames;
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
      options = map.read(key, before, value -> before.with(key, textOf(value), value.location()));
    }
    map.check();
    return options;
  }

  /** A list is what the command line writes with commas. */
  private static String textOf(Node value) {
    StringJoiner text = new StringJoiner(",");
    for (Node item : value instanceof Sequence list ? list.items() : List.of(value)) {
      text.add(Values.word(item, "a value"));
    }
    return text.toString();
  }
}
