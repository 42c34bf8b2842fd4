package lcdc.api;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdc.compiler.LayoutCompiler;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.output.text.Writable;
import lcdc.plan.Goal;
import lcdc.preview.Playback;
import lcdc.preview.Previewer;
import lcdc.preview.Previewer.PreviewFormat;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

/** Compiles a layout's screens and animations, and plays them on the emulator for a preview. */
final class LayoutPreview {
  private static final int LONGEST_FILE_STEM = 60;

  private final Layout layout;
  private final PreviewRequest request;
  private final Diagnostics diagnostics;
  private final Previewer previewer;
  private final LayoutCompiler compiler;

  LayoutPreview(Layout layout, PreviewRequest request, Diagnostics diagnostics, Progress progress) {
    this.layout = layout;
    this.request = request;
    this.diagnostics = diagnostics;
    this.previewer = request.previewer(layout.display(), layout.glyphNames(), progress);
    this.compiler = new LayoutCompiler(layout, Goal.DEFAULT, progress);
  }

  Writable asOne(PreviewFormat format) {
    String name = request.screen();
    List<String> names =
        name != null ? List.of(Compilation.known(name, layout)) : usualNames(format);
    return names.size() == 1
        ? contentOf(names.get(0), format)
        : out -> previewer.writeSheet(names, each -> playbackOf(each).frame(0), format, out);
  }

  Map<String, Writable> asFiles(@Nullable PreviewFormat given) {
    String name = request.screen();
    Set<String> taken = new HashSet<>();
    Map<String, Writable> files = new LinkedHashMap<>();
    for (String each : name != null ? List.of(Compilation.known(name, layout)) : layout.names()) {
      boolean moves = layout.animation(each).isPresent() && !request.picksMoment();
      PreviewFormat format = given != null ? given : moves ? PreviewFormat.GIF : PreviewFormat.PNG;
      files.put(fileName(each, format.extension(), taken), contentOf(each, format));
    }
    return files;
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
    InstructionStream stream = compiler.preview(name);
    Animation animation = layout.animation(name).orElse(null);
    if (animation == null) {
      Playback still = Playback.ofScreen(display, stream);
      // Among animations, a screen is the same at any moment.
      return layout.animations().isEmpty() ? request.pickFrom(still, name) : still;
    }
    Playback playback = Playback.ofAnimation(display, stream);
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
