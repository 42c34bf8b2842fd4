package lcdc.command.playback;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;
import lcdc.api.PreviewRequest;
import lcdc.api.UsageException;
import lcdc.command.io.Host;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import lcdc.command.io.Terminal;
import lcdc.command.option.Candidates;
import lcdc.command.option.LayoutInput;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.Nanos;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Spelling;
import lcdc.display.Durations;
import lcdc.layout.Editions;
import lcdc.layout.LayoutReader;
import lcdc.live.Walkthrough;
import lcdc.live.model.Place;
import lcdc.output.text.Writable;
import lcdc.preview.Appearance;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
import lcdc.preview.Previewer.TerminalView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "preview",
    header = "Show a layout, a stream or a bus capture as a picture.",
    description = {
      "The picture shows what lcdc's emulator of the display shows, after it has run the compiled instructions.",
      "Several screens give one labelled sheet, and an animation gives a GIF. A stream or a capture needs --display, and shows how it ends unless the output is a GIF."
    },
    footer = {
      "  lcdc preview samples/thermostat.yaml",
      "  lcdc preview samples/thermostat.yaml -o thermostat.png",
      "  lcdc preview samples/thermostat.yaml --look blue --out-dir screens",
      "  lcdc preview samples/kiln.yaml --keys ok,down,ok --language de --at 2s",
      "  lcdc preview samples/washer.yaml --language all -o washer.png",
      "  lcdc preview samples/kiln.yaml --keys ok,down,ok,up,ok --style glass -o kiln.gif",
      "  lcdc preview samples/kiln.yaml --flow -o kiln.svg",
      "  lcdc preview -d WH1602B-TMI-JT -t 'Hello, world!' -o hello.svg",
      "  lcdc compile -d 16x2 -t Hello -f bin | lcdc preview - -d 16x2 -f dots"
    })
public final class PreviewCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SOURCE",
      description = "A layout, a stream, or a logic analyser's capture.")
  private @Nullable String source;

  @Mixin private OutputOption output;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write a file for each screen, animation, page and menu item into DIR.")
  private @Nullable String folder;

  @Option(
      names = "--flow",
      description =
          "Draw a chart of all screens, menus and messages, joined by the transitions, keys and items that lead from one to another.")
  private boolean flow;

  @Mixin private PreviewOptions options;

  @Mixin private LayoutInput layout;
  @Mixin private SourceInput recording;
  @Mixin private WatchOption watch;

  @Override
  public void run(Invocation call) {
    if (folder != null && output.isGiven()) {
      throw new UsageException("give -o or --out-dir, not both");
    } else if (folder != null && flow) {
      throw new UsageException("--flow draws one picture; name it with -o, not --out-dir");
    } else if (flow && layout.wantsEveryLanguage()) {
      throw new UsageException(
          "--flow draws one language; name it with --language, or leave that out");
    }
    watch.begin(call, source != null || layout.hasTextFile());
    Optional<PreviewFormat> given = options.format(output);
    PreviewFormat format =
        given.orElse(options.wantsPicture() || flow ? PreviewFormat.PNG : PreviewFormat.TEXT);
    boolean isUnasked =
        format == PreviewFormat.TEXT && given.isEmpty() && !output.isGiven() && folder == null;
    PreviewRequest request = options.request(isUnasked ? viewOf(call.host()) : null);
    if (source != null && !layout.hasText() && !recording.isLayout(source, call.inputs())) {
      showRecording(call, source, request, format);
    } else if (recording.isGiven()) {
      throw new UsageException(
          "--input, --pins, --i2c-address and --from are for a stream or a capture, not a layout");
    } else if (source != null && layout.wantsEveryLanguage()) {
      Editions all = layout.editions(call, source);
      if (folder != null) {
        writeInto(
            folder,
            call.toolchain().previewEach(all, request, given.orElse(PreviewFormat.PNG)),
            call);
      } else {
        Writable sheet = call.toolchain().preview(all, request, format);
        output.claim(call, format.isBinary()).write(sheet);
      }
    } else if (folder != null) {
      writeInto(
          folder,
          call.toolchain().previewEach(layout.read(call, source), request, given.orElse(null)),
          call);
    } else {
      LayoutReader.Result read = layout.read(call, source);
      Writable picture =
          flow
              ? call.toolchain().flow(read, request, format)
              : call.toolchain().preview(read, request, format);
      output.claim(call, format.isBinary()).write(picture);
    }
  }

  /** The terminal that standard output leads to, if it is one that can show dots. */
  private static @Nullable TerminalView viewOf(Host host) {
    return Terminal.takesCodes(host, host.out())
        ? new TerminalView(Terminal.paletteOf(host, host.out()), Terminal.columns(host))
        : null;
  }

  private static void writeInto(String folder, Map<String, Writable> files, Invocation call) {
    call.diagnostics().throwIfErrors();
    call.outputs().createFolder(folder);
    Map<Output, Writable> claimed = new LinkedHashMap<>();
    files.forEach(
        (name, content) -> claimed.put(call.outputs().claim(folder + "/" + name), content));
    int done = 0;
    for (Map.Entry<Output, Writable> file : claimed.entrySet()) {
      file.getKey().write(file.getValue());
      call.progress().report("drawing", ++done, claimed.size());
    }
  }

  private void showRecording(
      Invocation call, String name, PreviewRequest request, PreviewFormat format) {
    if (request.screen() != null || request.keys() != null || folder != null || flow) {
      throw new UsageException(
          "--screen, --keys, --flow and --out-dir are for a layout, not a stream or a capture");
    } else if (layout.shapesLayout()) {
      throw new UsageException(
          "--set, --vars, --language, --wrap, --truncate and --replace are for a layout, not a stream or a capture");
    }
    layout.display().requireModule("a stream or a capture");
    recording.play(
        call,
        name,
        layout.display(),
        call.progress(),
        replay -> {
          Writable picture = call.toolchain().preview(replay, Inputs.label(name), request, format);
          // A terminal may show what came before the damage, but no file is replaced by it.
          if (replay.damage().isEmpty() || !output.isGiven()) {
            output.claim(call, format.isBinary()).write(picture);
          }
          replay.damage().forEach(call.diagnostics()::add);
        });
  }

  /** The options that say what a preview shows, and what it looks like. */
  static final class PreviewOptions {
    private static final Map<String, PreviewFormat> BY_EXTENSION =
        Map.of(
            "png", PreviewFormat.PNG,
            "gif", PreviewFormat.GIF,
            "svg", PreviewFormat.SVG,
            "txt", PreviewFormat.TEXT,
            "dots", PreviewFormat.DOTS);

    /** The last two are other names for formats. */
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

    @Option(
        names = "--transparent",
        description = "Leave the ground of a picture clear, not white.")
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
        description =
            "Show only this screen, animation, menu or message; with --keys, start there.")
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
      return style != null || scale != null || transparent;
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
      Map<String, Place.Key> known = new LinkedHashMap<>();
      for (Place.Key key : Place.Key.values()) {
        known.put(key.toString(), key);
      }
      List<Walkthrough.Step> keys = new ArrayList<>();
      for (StringTokenizer words = new StringTokenizer(text, ", \t\r\n"); words.hasMoreTokens(); ) {
        String word = words.nextToken();
        if (Character.isDigit(word.charAt(0)) || word.startsWith(".")) {
          keys.add(waitOf(word));
          continue;
        }
        Place.Key key = known.get(word.toLowerCase(Locale.ROOT));
        if (key == null) {
          throw new UsageException(
              "key "
                  + (keys.size() + 1)
                  + " of --keys cannot be \""
                  + word
                  + "\""
                  + Spelling.hint(word, known.keySet()));
        }
        keys.add(new Walkthrough.Step.Press(key));
      }
      return keys;
    }

    private static Walkthrough.Step waitOf(String time) {
      try {
        return new Walkthrough.Step.Wait(
            TimeUnit.NANOSECONDS.toMillis(Durations.nanos(time, null)));
      } catch (BadInputException e) {
        throw new UsageException("in --keys, " + e.diagnostics().get(0).message());
      }
    }
  }
}
