package lcdc.layout.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.Location;
import lcdc.image.ImageFrame;
import lcdc.image.dots.ImageOptions;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.screen.Canvas;
import lcdc.layout.screen.Drawing;
import lcdc.layout.screen.ScreenReader;
import lcdc.layout.screen.Screens;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.screen.PlacedField;

/** Reads an animation: its frames written out, a scroll, or pictures to play. */
public final class AnimationReader {
  public static final Keys KEYS =
      Keys.of("an animation", "frames scroll play screen step loop").andIfLive("keys timeout then");
  public static final Keys FRAME_KEYS =
      Keys.of("a frame", "screen hold").and(ScreenReader.KEYS.names());
  public static final Keys PLAY_KEYS = Keys.of("\"play\"", "image row col").and(ImageOptions.KEYS);

  private static final int DEFAULT_STEP_MILLIS = 300;

  private final Scope scope;
  private final Screens screens;
  private final Pictures pictures;

  public AnimationReader(Scope scope, Screens screens, Pictures pictures) {
    this.scope = scope;
    this.screens = screens;
    this.pictures = pictures;
  }

  /** Reads an animation, whose value is the given map of {@link #KEYS}. */
  public Clip read(Mapping.Entry entry, KeywordMap map) {
    String name = entry.name();
    Location location = entry.key().location();
    int step = map.read("step", DEFAULT_STEP_MILLIS, Values::holdMillis);
    boolean loops = map.flag("loop");
    Drawing blank = new Canvas(scope, null).finish(name, location);
    Drawing behind = map.read("screen", blank, screens::named);
    Drawing background = new Canvas(scope, behind).finish(name, location);
    String kind = map.oneOf("frames", "scroll", "play");
    Node content = map.require(kind);
    List<Clip.Shot> frames =
        switch (kind) {
          case "frames" -> writtenFrames(content, background, step);
          case "scroll" -> new Scrolling(scope, background, loops).frames(content, step);
          default -> playedFrames(content, background, step, map.has("step"));
        };
    if (!scope.live()) {
      checkFieldsStay(frames);
    }
    return new Clip(frames, loops);
  }

  private List<Clip.Shot> writtenFrames(Node list, Drawing background, int step) {
    List<Node> items = Values.items(list);
    if (items.isEmpty()) {
      throw list.error("an animation needs at least one frame");
    }
    scope.limits().addFrames(items.size(), list);
    List<Clip.Shot> frames = new ArrayList<>();
    for (Node item : items) {
      scope.attempt(() -> frames.add(frame(item, background, step)));
    }
    return frames;
  }

  private Clip.Shot frame(Node item, Drawing background, int step) {
    ScreenReader reader = new ScreenReader(scope);
    if (item instanceof Mapping mapping && !ScreenReader.isAlignedRow(mapping)) {
      KeywordMap map = KeywordMap.of(item, FRAME_KEYS, scope.diagnostics());
      Canvas canvas = new Canvas(scope, map.read("screen", background, screens::named));
      reader.draw(canvas, map);
      return new Clip.Shot(
          canvas.finish(background.screen().name(), item.location()),
          map.read("hold", step, Values::holdMillis));
    }
    if (item instanceof Scalar scalar && !scalar.isBlock()) {
      return new Clip.Shot(screens.named(item), step);
    }
    return new Clip.Shot(
        reader.read(background.screen().name(), item, background, item.location()), step);
  }

  /** A GIF brings its own delays, unless the animation has a step. */
  private List<Clip.Shot> playedFrames(
      Node play, Drawing background, int step, boolean stepIsGiven) {
    KeywordMap map =
        play instanceof Mapping ? KeywordMap.of(play, PLAY_KEYS, scope.diagnostics()) : null;
    int row = map == null ? 0 : scope.row(map);
    int column = map == null ? 0 : scope.column(map);
    Node images = map == null ? play : map.require("image");
    if (Values.items(images).isEmpty()) {
      throw images.error("\"play\" needs a GIF or a list of images");
    }
    List<Clip.Shot> frames = new ArrayList<>();
    for (Node image : Values.items(images)) {
      scope.attempt(
          () -> {
            List<ImageFrame> played = pictures.frames(image, map, images instanceof Scalar);
            scope.limits().addFrames(played.size(), image);
            for (ImageFrame picture : played) {
              scope.alphabet().name(picture.cells().cells(), Values.word(image, "a file name"));
              Canvas canvas = new Canvas(scope, background);
              canvas.draw(row, column, picture.cells(), image.location());
              int hold = stepIsGiven || picture.delayMillis() == 0 ? step : picture.delayMillis();
              Drawing screen = canvas.finish(background.screen().name(), image.location());
              for (int left = hold; left > 0; left -= Values.MAX_HOLD_MILLIS) {
                frames.add(new Clip.Shot(screen, Math.min(left, Values.MAX_HOLD_MILLIS)));
              }
            }
          });
    }
    return frames;
  }

  private void checkFieldsStay(List<Clip.Shot> frames) {
    Map<String, PlacedField> places = new HashMap<>();
    Set<String> reported = new HashSet<>();
    for (Clip.Shot frame : frames) {
      for (PlacedField placed : frame.drawing().screen().fields()) {
        String name = placed.field().name();
        PlacedField first = places.putIfAbsent(name, placed);
        if (first != null && !first.coincidesWith(placed) && reported.add(name)) {
          scope
              .diagnostics()
              .error(
                  frame.drawing().screen().location(),
                  "the field \""
                      + name
                      + "\" stands at "
                      + Canvas.positionOf(placed)
                      + " here, and at "
                      + Canvas.positionOf(first)
                      + " in an earlier frame; give it one place, or define a second field");
        }
      }
    }
  }
}
