package lcdc.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.command.io.Content;
import lcdc.command.io.Output;
import lcdc.command.io.UsageException;
import lcdc.compiler.LayoutCompiler;
import lcdc.display.Display;
import lcdc.plan.Goal;
import lcdc.preview.Playback;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

/** Compiles a layout's screens and animations, and plays them on the emulator for a preview. */
final class LayoutPreview {
  private final Run run;
  private final Layout layout;
  private final MomentOptions moment;
  private final Previewer previewer;
  private final LayoutCompiler compiler;

  LayoutPreview(Run run, Layout layout, PreviewOptions options, MomentOptions moment) {
    this.run = run;
    this.layout = layout;
    this.moment = moment;
    this.previewer = options.previewer(layout.display(), layout.glyphNames(), run.progress());
    this.compiler = new LayoutCompiler(layout, Goal.DEFAULT, run.progress());
  }

  /** Writes the named screen or animation or, with no name, whatever suits the format. */
  void writeTo(OutputOption output, @Nullable String name, PreviewFormat format) {
    List<String> names =
        name != null ? List.of(StreamOptions.known(name, layout)) : usualNames(format);
    Content content =
        names.size() == 1
            ? contentOf(names.get(0), format)
            : out -> previewer.writeSheet(names, each -> playbackOf(each).frame(0), format, out);
    output.claim(run, format.isBinary()).write(content);
  }

  /** Writes a file for each. Unless a format is given, screens are PNGs and animations GIFs. */
  void writeInto(String folder, @Nullable String name, Optional<PreviewFormat> given) {
    PreviewFiles files = new PreviewFiles();
    Map<String, Content> contents = new LinkedHashMap<>();
    for (String each : name != null ? List.of(StreamOptions.known(name, layout)) : layout.names()) {
      boolean moves = layout.animation(each).isPresent() && !moment.isGiven();
      PreviewFormat format = given.orElse(moves ? PreviewFormat.GIF : PreviewFormat.PNG);
      contents.put(folder + "/" + files.nameFor(each, format.extension()), contentOf(each, format));
    }
    run.diagnostics().throwIfErrors();
    run.outputs().createFolder(folder);
    Map<Output, Content> claimed = new LinkedHashMap<>();
    contents.forEach((file, content) -> claimed.put(run.outputs().claim(file), content));
    int done = 0;
    for (Map.Entry<Output, Content> file : claimed.entrySet()) {
      file.getKey().write(file.getValue());
      run.progress().report("drawing", ++done, claimed.size());
    }
  }

  private List<String> usualNames(PreviewFormat format) {
    List<String> screens = layout.screens().stream().map(Screen::name).toList();
    List<String> animations = layout.animations().stream().map(Animation::name).toList();
    boolean wantsAnimation = format == PreviewFormat.GIF || moment.isGiven();
    if (wantsAnimation && animations.size() > 1 && !moment.isGiven()) {
      throw new UsageException(
          "a GIF shows one animation; pick one of "
              + String.join(", ", animations)
              + " with --screen, or write all with --out-dir");
    }
    if (screens.isEmpty() || (wantsAnimation && !animations.isEmpty())) {
      return animations;
    }
    if (!animations.isEmpty()) {
      run.diagnostics()
          .note(
              null,
              "animations are not shown; name one with --screen, as in --screen "
                  + animations.get(0)
                  + " -o FILE.gif");
    }
    return screens;
  }

  private Content contentOf(String name, PreviewFormat format) {
    Playback playback = playbackOf(name);
    if (playback.frames() > 1 && format != PreviewFormat.GIF) {
      run.diagnostics()
          .note(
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
      return layout.animations().isEmpty() ? moment.pickFrom(still, name) : still;
    }
    Playback playback = Playback.ofAnimation(display, stream);
    playback
        .smearOn(display.look().glass())
        .ifPresent(warning -> run.diagnostics().warning(animation.location(), warning));
    return moment.pickFrom(playback, name);
  }
}
