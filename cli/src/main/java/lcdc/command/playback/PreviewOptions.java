package lcdc.command.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;
import lcdc.api.PreviewRequest;
import lcdc.api.UsageException;
import lcdc.command.option.Candidates;
import lcdc.command.option.Subcommand.Nanos;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Spelling;
import lcdc.display.Durations;
import lcdc.live.Walkthrough;
import lcdc.live.model.Place;
import lcdc.preview.Appearance;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
import lcdc.preview.Previewer.TerminalView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a preview shows, and what it looks like. */
final class PreviewOptions {
  private static final Map<String, PreviewFormat> BY_EXTENSION =
      Map.of(
          "png", PreviewFormat.PNG,
          "gif", PreviewFormat.GIF,
          "svg", PreviewFormat.SVG,
          "txt", PreviewFormat.TEXT,
          "dots", PreviewFormat.DOTS);

  /** The values of {@code --style}. Text and dots are other names for those formats. */
  enum Style {
    MODULE(Appearance.Style.MODULE),
    GLASS(Appearance.Style.GLASS),
    PLAIN(Appearance.Style.PLAIN),
    TEXT(null),
    DOTS(null);

    private final Appearance.@Nullable Style ofPicture;

    Style(Appearance.@Nullable Style ofPicture) {
      this.ofPicture = ofPicture;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description =
          "${COMPLETION-CANDIDATES}. By default it is what the extension of -o says, or else text; a terminal then gets the real dots.")
  private @Nullable PreviewFormat format;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description =
          "module (the default) draws the part as it looks, glass the glass alone, and plain only its dots, black on white;"
              + " text and dots are the same as -f.")
  private @Nullable Style style;

  @Option(names = "--transparent", description = "Leave the ground of a picture clear, not white.")
  private boolean transparent;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description =
          "Pixels from one dot to the next, from 1 to "
              + Previewer.LARGEST_SCALE
              + ". The default is "
              + Previewer.USUAL_SCALE
              + ", and half that on the sheet of a live layout.")
  private @Nullable Integer scale;

  @Option(
      names = "--screen",
      paramLabel = "NAME",
      description = "Show only this screen, animation, menu or message; with --keys, start there.")
  private @Nullable String screen;

  @Option(
      names = "--keys",
      paramLabel = "KEY,...",
      completionCandidates = Candidates.KeyNames.class,
      description =
          "Show a live layout after these keys: ${COMPLETION-CANDIDATES}. A time such as 2s among them is a wait. A GIF is a film of it all.")
  private @Nullable String keyNames;

  @Option(names = "--frame", paramLabel = "N", description = "Show one frame, counted from 0.")
  private @Nullable Integer frame;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      converter = Nanos.class,
      description = "Show the display at a time, such as 1.5s; with --keys, after the last.")
  private @Nullable Long time;

  /** The format that the options or the output's name ask for, if they do. */
  @Nullable PreviewFormat format(OutputOption output) {
    PreviewFormat named = format != null ? format : BY_EXTENSION.get(output.extension());
    if (style == Style.TEXT || style == Style.DOTS) {
      PreviewFormat styled = style == Style.TEXT ? PreviewFormat.TEXT : PreviewFormat.DOTS;
      if (named != null && named != styled && (format != null || named.isPicture())) {
        throw new UsageException(
            "--style " + style + " cannot be written as " + named + "; leave one of them out");
      }
      return styled;
    }
    if (named == null && !output.extension().isEmpty()) {
      throw new UsageException(
          "a preview cannot be a ."
              + output.extension()
              + " file; name it .png, .gif, .svg or .txt, or give -f");
    }
    return named;
  }

  /** An option that was given and that only a picture heeds, if there is one. */
  @Nullable String pictureOption() {
    if (style != null && style.ofPicture != null) {
      return "--style";
    } else if (scale != null) {
      return "--scale";
    }
    return transparent ? "--transparent" : null;
  }

  PreviewRequest request(@Nullable TerminalView terminal) {
    return new PreviewRequest(
        screen,
        keyNames == null ? null : keysIn(keyNames),
        frame,
        time,
        style == null ? null : style.ofPicture,
        transparent,
        scale,
        terminal);
  }

  private static List<Walkthrough.Step> keysIn(String text) {
    List<Walkthrough.Step> steps = new ArrayList<>();
    for (StringTokenizer words = new StringTokenizer(text, ", \t\r\n"); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      boolean isTime = Character.isDigit(word.charAt(0)) || word.startsWith(".");
      steps.add(isTime ? waitOf(word) : pressOf(word, steps.size() + 1));
    }
    return steps;
  }

  private static Walkthrough.Step pressOf(String word, int position) {
    List<String> names = new ArrayList<>();
    for (Place.Key key : Place.Key.values()) {
      if (key.toString().equalsIgnoreCase(word)) {
        return new Walkthrough.Step.Press(key);
      }
      names.add(key.toString());
    }
    throw new UsageException(
        "key " + position + " of --keys cannot be \"" + word + "\"" + Spelling.hint(word, names));
  }

  private static Walkthrough.Step waitOf(String time) {
    try {
      return new Walkthrough.Step.Wait(TimeUnit.NANOSECONDS.toMillis(Durations.nanos(time, null)));
    } catch (BadInputException e) {
      throw new UsageException("in --keys, " + e.diagnostics().get(0).message());
    }
  }
}
