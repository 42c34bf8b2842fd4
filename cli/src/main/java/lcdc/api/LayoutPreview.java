package lcdc.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.output.text.Writable;
import lcdc.preview.Playback;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
import lcdc.preview.Previewer.SheetItem;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** Compiles a layout's screens and animations, and plays them on the emulator for a preview. */
final class LayoutPreview {
  private static final int LONGEST_FILE_STEM = 60;

  private final Layout layout;
  private final PreviewRequest request;
  private final Diagnostics diagnostics;
  private final Previewer previewer;
  private final Player player;

  LayoutPreview(Layout layout, PreviewRequest request, Diagnostics diagnostics, Progress progress) {
    this(
        layout,
        request,
        request.previewer(layout.display(), layout.glyphNames(), progress),
        diagnostics,
        progress);
  }

  LayoutPreview(
      Layout layout,
      PreviewRequest request,
      Previewer previewer,
      Diagnostics diagnostics,
      Progress progress) {
    if (request.keys() != null) {
      throw new UsageException(
          "--keys is for a layout with \"live: true\"; here, name a screen with --screen");
    }
    this.layout = layout;
    this.request = request;
    this.diagnostics = diagnostics;
    this.previewer = previewer;
    this.player = new Player(layout, progress);
  }

  Writable asOne(PreviewFormat format) {
    String name = request.screen();
    List<String> names =
        name != null ? List.of(Compilation.known(name, layout)) : usualNames(format);
    if (names.size() == 1) {
      return contentOf(names.get(0), format);
    }
    List<SheetItem> items = new ArrayList<>();
    for (String each : names) {
      items.add(new SheetItem(each, () -> firstGlassOf(each)));
    }
    return out -> previewer.writeSheet(items, format, out);
  }

  Map<String, Writable> asFiles(@Nullable PreviewFormat given) {
    String name = request.screen();
    Set<String> taken = new HashSet<>();
    Map<String, Writable> files = new LinkedHashMap<>();
    for (String each : name != null ? List.of(Compilation.known(name, layout)) : layout.names()) {
      addFile(each, each, given, taken, files);
    }
    return files;
  }

  /** Adds the file of one screen or animation, named after {@code title}. */
  void addFile(
      String name,
      String title,
      @Nullable PreviewFormat given,
      Set<String> taken,
      Map<String, Writable> files) {
    boolean moves = layout.animation(name).isPresent() && !request.picksMoment();
    PreviewFormat format = given != null ? given : moves ? PreviewFormat.GIF : PreviewFormat.PNG;
    files.put(fileName(title, format.extension(), taken), contentOf(name, format));
  }

  /** The first picture of each screen and animation, or of the one that was asked for. */
  Map<String, List<SheetItem>> stills() {
    String name = request.screen();
    Map<String, List<SheetItem>> stills = new LinkedHashMap<>();
    for (String each : name != null ? List.of(Compilation.known(name, layout)) : layout.names()) {
      stills.put(each, List.of(new SheetItem(each, () -> firstGlassOf(each))));
    }
    return stills;
  }

  Glass firstGlassOf(String name) {
    return playbackOf(name).frame(0);
  }

  private List<String> usualNames(PreviewFormat format) {
    List<String> screens = layout.screens().stream().map(Screen::name).toList();
    List<String> animations = layout.animations().stream().map(Animation::name).toList();
    boolean wantsAnimation = format == PreviewFormat.GIF || request.picksMoment();
    if (wantsAnimation && animations.size() > 1 && !request.picksMoment()) {
      throw new UsageException(
          "a GIF shows one animation; pick one of "
              + String.join(", ", animations)
              + " with --screen, or write all with --out-dir");
    }
    if (screens.isEmpty() || (wantsAnimation && !animations.isEmpty())) {
      return animations;
    }
    if (!animations.isEmpty()) {
      diagnostics.note(
          null,
          "animations are not shown; name one with --screen, as in --screen "
              + animations.get(0)
              + " -o FILE.gif");
    }
    return screens;
  }

  private Writable contentOf(String name, PreviewFormat format) {
    Playback playback = playbackOf(name);
    if (playback.frames() > 1 && format != PreviewFormat.GIF) {
      diagnostics.note(
          null,
          "this is the first of the "
              + playback.frames()
              + " frames of "
              + name
              + "; pick one with --frame, or write a GIF");
    }
    return out -> previewer.write(playback, format, out);
  }

  private Playback playbackOf(String name) {
    Display display = layout.display();
    Playback playback = player.play(name);
    Animation animation = layout.animation(name).orElse(null);
    if (animation == null) {

      // Among animations, a screen is the same at any moment.
      return layout.animations().isEmpty() ? request.pickFrom(playback, name) : playback;
    }

    playback
        .smearOn(display.look().glass())
        .ifPresent(warning -> diagnostics.warning(animation.location(), warning));
    return request.pickFrom(playback, name);
  }

  /** A name that is safe, and not yet taken, on any file system. */
  static String fileName(String screen, String extension, Set<String> taken) {
    String stem = stemOf(screen);
    String name = stem + "." + extension;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy + "." + extension;
    }
    return name;
  }

  private static String stemOf(String screen) {
    StringBuilder stem = new StringBuilder();
    for (int c : screen.codePoints().limit(LONGEST_FILE_STEM).toArray()) {
      boolean isSafe = Character.isLetterOrDigit(c) || (c == '-' && !stem.isEmpty());
      stem.appendCodePoint(isSafe ? c : '_');
    }
    boolean isWindowsDevice = stem.toString().matches("(?i)con|prn|aux|nul|(com|lpt)\\d");
    return isWindowsDevice || stem.isEmpty() ? stem + "_" : stem.toString();
  }
}
