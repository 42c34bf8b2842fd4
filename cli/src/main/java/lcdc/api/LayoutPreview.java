package lcdc.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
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

  private final Layout layout;
  private final PreviewRequest request;
  private final Diagnostics diagnostics;
  private final Previewer previewer;
  private final Playbacks playbacks;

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
    this.playbacks = new Playbacks(layout, progress);
  }

  Writable asOne(PreviewFormat format) {
    List<String> names = request.screen() != null ? chosenNames() : usualNames(format);
    if (names.size() == 1) {
      return contentOf(names.get(0), format);
    }
    List<SheetItem> items = new ArrayList<>();
    for (String name : names) {
      items.add(stillOf(name));
    }
    return out -> previewer.writeSheet(items, format, out);
  }

  Map<String, Writable> asFiles(@Nullable PreviewFormat given) {
    FileNamer namer = new FileNamer();
    Map<String, Writable> files = new LinkedHashMap<>();
    for (String name : chosenNames()) {
      PreviewFormat format = formatOf(name, given);
      files.put(namer.next(name, format.extension()), contentOf(name, format));
    }
    return files;
  }

  /** The first picture of each screen and animation, or of the one that was asked for. */
  Map<String, List<SheetItem>> stills() {
    Map<String, List<SheetItem>> stills = new LinkedHashMap<>();
    for (String name : chosenNames()) {
      stills.put(name, List.of(stillOf(name)));
    }
    return stills;
  }

  /** The format that was given, or else GIF for what moves and PNG for the rest. */
  PreviewFormat formatOf(String name, @Nullable PreviewFormat given) {
    if (given != null) {
      return given;
    }
    boolean moves = layout.animation(name).isPresent() && !request.picksMoment();
    return moves ? PreviewFormat.GIF : PreviewFormat.PNG;
  }

  Glass firstGlassOf(String name) {
    return playbackOf(name).frame(0);
  }

  private SheetItem stillOf(String name) {
    return new SheetItem(name, () -> firstGlassOf(name));
  }

  private List<String> chosenNames() {
    String name = request.screen();
    return name != null ? List.of(Compilation.known(name, layout)) : layout.names();
  }

  /** What one file shows if no screen is named: the screens, unless it is to move. */
  private List<String> usualNames(PreviewFormat format) {
    List<String> screens = layout.screens().stream().map(Screen::name).toList();
    List<String> animations = layout.animations().stream().map(Animation::name).toList();
    boolean wantsAnimation = format == PreviewFormat.GIF || request.picksMoment();
    if (format == PreviewFormat.GIF && !request.picksMoment() && animations.size() > 1) {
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

  Writable contentOf(String name, PreviewFormat format) {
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
    Playback playback = playbacks.of(name);
    Animation animation = layout.animation(name).orElse(null);
    if (animation == null) {

      // If the layout has animations, --frame is meant for those, and a screen ignores it.
      return layout.animations().isEmpty() ? request.pickFrom(playback, name) : playback;
    }

    playback
        .smearOn(layout.display().look().glass())
        .ifPresent(warning -> diagnostics.warning(animation.location(), warning));
    return request.pickFrom(playback, name);
  }
}
