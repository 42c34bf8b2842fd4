package lcdc.command.playback;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lcdc.api.PreviewRequest;
import lcdc.api.UsageException;
import lcdc.command.option.Nanos;
import lcdc.command.option.OutputOption;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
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

  /** The last two are other names for formats. */
  enum Style {
    MODULE,
    PLAIN,
    TEXT,
    DOTS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description =
          "${COMPLETION-CANDIDATES}. By default it is what the extension of -o says, or else text.")
  private @Nullable PreviewFormat format;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description =
          "module (the default) draws the part as it looks, plain only its dots, black on white;"
              + " text and dots are the same as -f.")
  private @Nullable Style style;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description =
          "Pixels from one dot to the next, from 1 to "
              + Previewer.LARGEST_SCALE
              + ". The default is "
              + Previewer.USUAL_SCALE
              + ".")
  private @Nullable Integer scale;

  @Option(
      names = "--screen",
      paramLabel = "NAME",
      description = "Show only this screen or animation.")
  private @Nullable String screen;

  @Option(names = "--frame", paramLabel = "N", description = "Show one frame, counted from 0.")
  private @Nullable Integer frame;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      converter = Nanos.class,
      description = "Show the display at a time, such as 1.5s.")
  private @Nullable Long time;

  /** The format that the options or the output's name ask for, if they do. */
  Optional<PreviewFormat> format(OutputOption output) {
    PreviewFormat named = format != null ? format : BY_EXTENSION.get(output.extension());
    if (style == Style.TEXT || style == Style.DOTS) {
      PreviewFormat styled = style == Style.TEXT ? PreviewFormat.TEXT : PreviewFormat.DOTS;
      if (named != null && named != styled && (format != null || named.isPicture())) {
        throw new UsageException(
            "--style " + style + " cannot be written as " + named + "; leave one of them out");
      }
      return Optional.of(styled);
    }
    if (named == null && !output.extension().isEmpty()) {
      throw new UsageException(
          "a preview cannot be a ."
              + output.extension()
              + " file; name it .png, .gif, .svg or .txt, or give -f");
    }
    return Optional.ofNullable(named);
  }

  /** Whether an option was given that only a picture heeds. */
  boolean wantsPicture() {
    return style != null || scale != null;
  }

  PreviewRequest request() {
    int pixels = Objects.requireNonNullElse(scale, Previewer.USUAL_SCALE);
    return new PreviewRequest(screen, frame, time, style == Style.PLAIN, pixels);
  }
}
