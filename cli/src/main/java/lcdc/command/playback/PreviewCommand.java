package lcdc.command.playback;

import java.util.LinkedHashMap;
import java.util.Map;
import lcdc.api.PreviewRequest;
import lcdc.api.UsageException;
import lcdc.command.io.Host;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import lcdc.command.io.Terminal;
import lcdc.command.option.LayoutInput;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.diagnostic.Location;
import lcdc.output.text.Writable;
import lcdc.preview.PreviewFormat;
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
    }
    watch.begin(call, source != null || layout.hasTextFile());
    PreviewFormat named = options.format(output);
    String pictureOption = options.pictureOption();
    PreviewFormat usual = pictureOption != null || flow ? PreviewFormat.PNG : PreviewFormat.TEXT;
    PreviewFormat format = named != null ? named : usual;
    if (pictureOption != null && !format.isPicture()) {
      call.diagnostics()
          .warning(
              new Location.WholeFile(pictureOption),
              "this is for a picture, and changes nothing in " + format);
    }
    boolean mayDrawDots =
        named == null && format == PreviewFormat.TEXT && !output.isGiven() && folder == null;
    PreviewRequest request = options.request(mayDrawDots ? viewOf(call.host()) : null);
    if (source != null && !layout.hasText() && !recording.isLayout(source, call.inputs())) {
      showRecording(call, source, request, format);
    } else if (recording.isGiven()) {
      throw new UsageException(
          "--input, --pins, --i2c-address and --from are for a stream or a capture, not a layout");
    } else if (folder != null) {
      writeInto(folder, drawEach(call, request, named), call);
    } else {
      Writable picture = draw(call, request, format);
      output.claim(call, format.isBinary()).write(picture);
    }
  }

  private Writable draw(Invocation call, PreviewRequest request, PreviewFormat format) {
    if (flow && layout.wantsEveryLanguage()) {
      throw new UsageException(
          "--flow draws one language; name it with --language, or leave that out");
    } else if (flow) {
      return call.toolchain().flow(layout.read(call, source), request, format);
    } else if (source != null && layout.wantsEveryLanguage()) {
      return call.toolchain().preview(layout.editions(call, source), request, format);
    }
    return call.toolchain().preview(layout.read(call, source), request, format);
  }

  private Map<String, Writable> drawEach(
      Invocation call, PreviewRequest request, @Nullable PreviewFormat named) {
    if (source != null && layout.wantsEveryLanguage()) {
      PreviewFormat format = named != null ? named : PreviewFormat.PNG;
      return call.toolchain().previewEach(layout.editions(call, source), request, format);
    }
    return call.toolchain().previewEach(layout.read(call, source), request, named);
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
          "--set, --vars, --language, --wrap, --truncate, --transliterate and --replace are for a layout, not a stream or a capture");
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
}
