package lcdc.command.playback;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import lcdc.command.io.Invocation;
import lcdc.command.option.DisplayOptions;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.diagnostic.Progress;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    header = "Explain a stream or a bus capture, and find its faults.",
    description = {
      "Plays a stream (binary or hex), a backpack's port bytes or an analyser's capture (VCD, a sigrok session, Saleae's CSV) on the emulator, and lists each instruction with its time and meaning.",
      "Faults go to standard error, each with its place, cause and cure. With --display, the listing ends on what the display shows."
    },
    footer = {
      "  lcdc compile -d 16x2 --text Hello -f bin | lcdc decode - -d 16x2",
      "  lcdc compile -d 16x2 --text Hello --bus i2c -f i2c-raw | lcdc decode - -f json"
    })
public final class DecodeCommand extends Subcommand {
  enum ListingFormat {
    LIST,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(paramLabel = "SOURCE", description = "A stream, port bytes or a capture.")
  private String source;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. The default is list.")
  private @Nullable ListingFormat format;

  @Mixin private OutputOption output;

  @Option(names = "--strict", description = "Fail on warnings too.")
  private boolean strict;

  @Mixin private SourceInput input;
  @Mixin private DisplayOptions display;

  @Override
  public void run(Invocation call) {
    // A listing that scrolls by is progress enough, and would run into the line.
    boolean scrolls = !output.isGiven() && call.outputs().standard().isTerminal();
    Progress progress = scrolls ? Progress.SILENT : call.progress();
    boolean asJson =
        output.format(format, Map.of("json", ListingFormat.JSON), ListingFormat.LIST)
            == ListingFormat.JSON;
    Consumer<Writable> writer = listing -> output.claim(call).write(listing);
    input.play(
        call,
        source,
        display,
        progress,
        replay -> call.toolchain().decode(replay, asJson, strict, writer));
  }
}
