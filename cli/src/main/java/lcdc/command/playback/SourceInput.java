package lcdc.command.playback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lcdc.capture.Replay;
import lcdc.capture.SourceOptions;
import lcdc.capture.SourceOptions.SourceFormat;
import lcdc.capture.pins.StartState;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.DisplayOptions;
import lcdc.command.option.I2cAddress;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a stream or a capture. */
final class SourceInput {
  private static final int HEAD_BYTES = 1024;

  /** What stands in for an unknown size, as it goes with every font and every bus. */
  private static final String ANY_SIZE = "40x1";

  @Option(
      names = "--input",
      paramLabel = "KIND",
      description =
          "What the source is, if it is taken for the wrong kind: ${COMPLETION-CANDIDATES}.")
  private @Nullable SourceFormat format;

  @Option(
      names = "--pins",
      paramLabel = "PIN=SIGNAL",
      description = "The signals of a capture, as rs=D0,e=D1,d4=D2,... or data=PORTB[3:0].")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "STATE",
      description =
          "The display's state when the source begins: ${COMPLETION-CANDIDATES}. By default it is power-on"
              + " if the source starts with a reset.")
  private @Nullable StartState start;

  @Option(
      names = "--i2c-address",
      paramLabel = "ADDRESS",
      converter = I2cAddress.class,
      description =
          "The display to follow in a capture of SDA and SCL. By default it is the first.")
  private @Nullable Integer address;

  /** Does something with a replay, while its file is open. */
  @FunctionalInterface
  interface Use {
    void accept(Replay replay) throws IOException;
  }

  /** Whether any of these options was given, which only a stream or a capture can use. */
  boolean isGiven() {
    return format != null || start != null || address != null || !pins.isEmpty();
  }

  /**
   * Tells a layout from a stream or a capture: by its name if that will do, or else by its start.
   * The content counts for less than options that only a stream or a capture can use. A picture
   * passes for a layout, whose reader says what to do with one.
   */
  boolean isLayout(String name, Inputs inputs) {
    if (FileNames.isPicture(name)) {
      return true;
    }
    return switch (FileNames.extension(name)) {
      case "yaml", "yml", "json" -> true;
      case "bin", "hex", "ihx", "vcd", "sr", "csv", "raw", "i2c" -> false;
      default ->
          !isGiven() && looksLikeLayout(new String(inputs.peek(name, HEAD_BYTES), ISO_8859_1));
    };
  }

  private static boolean looksLikeLayout(String head) {
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
      return true; // UTF-16
    }
    boolean isBinary = head.chars().anyMatch(c -> c < ' ' && "\t\r\n".indexOf(c) < 0);
    boolean isVcd = head.contains("$end");
    boolean isHex = Pattern.compile("\\s*(0x)?\\p{XDigit}{2,}\\b").matcher(head).lookingAt();
    return !isBinary && !isVcd && !isHex && !Replay.looksLikeCsv(head);
  }

  /** Opens a source for {@code use} to play. */
  void play(Invocation call, String name, DisplayOptions display, Progress progress, Use use) {
    DisplaySettings given = display.settings(call);
    DisplaySettings settings =
        given.namesModule() ? given : given.with(DisplayKey.SIZE, ANY_SIZE, null);
    Display resolved = settings.resolve(call.diagnostics());
    call.diagnostics().throwIfErrors();
    SourceOptions options =
        new SourceOptions(
            resolved,
            given.namesModule(),
            display.namesBus(),
            display.namesBackpack(),
            format,
            start,
            address,
            String.join(",", pins),
            settings.namesController() ? null : settings::withEachOtherController);
    Inputs.Parser<Replay> parser =
        in -> {
          InputStream watched = new ReportingInput(in, sizeOf(name, call.inputs()), progress);
          Replay replay = Replay.open(Inputs.label(name), watched, options);
          use.accept(replay);
          return replay;
        };
    call.inputs().read(name, parser);
  }

  private static long sizeOf(String name, Inputs inputs) throws IOException {
    boolean isFile = !name.equals(Inputs.STANDARD_STREAM) && Files.isRegularFile(inputs.path(name));
    return isFile ? Files.size(inputs.path(name)) : 0;
  }

  /** Reports how much of an input has been read, for work that keeps pace with its reading. */
  static final class ReportingInput extends FilterInputStream {
    private final Progress progress;
    private final long size;
    private long done;

    /** The size is 0 if it is not known, as that of a pipe. */
    ReportingInput(InputStream in, long size, Progress progress) {
      super(in);
      this.size = size;
      this.progress = progress;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      if (count > 0) {
        done += count;
        progress.report("decoding", done, size);
      }
      return count;
    }
  }
}
