package lcdc.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.command.io.Content;
import lcdc.command.io.Output;
import lcdc.command.io.UsageException;
import lcdc.compiler.Program;
import lcdc.compiler.SingleStream;
import lcdc.compiler.Start;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.display.DisplayKey;
import lcdc.display.settings.DisplaySettings;
import lcdc.output.HexDump;
import lcdc.output.IntelHex;
import lcdc.output.i2c.I2cRaw;
import lcdc.output.listing.Listing;
import lcdc.output.program.Assembly;
import lcdc.output.program.CHeader;
import lcdc.output.program.ProgramJson;
import lcdc.screen.Layout;
import lcdc.stream.BinaryFormat;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compile",
    header = "Compile a layout to instruction streams.",
    description = {
      "The formats c, asm and json hold every stream of the layout, and the others hold one.",
      "Each stream is replayed in the emulator before it is written."
    },
    footer = {
      "  lcdc compile samples/thermostat.yaml -o thermostat.h --stats",
      "  lcdc compile samples/thermostat.yaml --screen main --from ready -f list",
      "  lcdc compile -d 16x2 -t 'Hello, world!' -t '21.5 C' -o hello.bin",
      "  date +%%H:%%M | lcdc compile -d 16x2 --text-file - --state lcd.state -f i2c-sh"
    })
final class CompileCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "LAYOUT",
      description = "A YAML layout, or - for standard input.")
  private @Nullable String layoutName;

  @Mixin private OutputOption output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description =
          "What to write: ${COMPLETION-CANDIDATES}. The default follows the extension of -o, or is c.")
  private @Nullable CompileFormat chosenFormat;

  @Mixin private StreamOptions stream;
  @Mixin private PlanningOptions planning;
  @Mixin private LayoutInput input;
  @Mixin private I2cOptions i2c;

  @Option(
      names = "--depfile",
      paramLabel = "FILE",
      description = "Also write a Make rule that names every file read.")
  private @Nullable String depfileName;

  @Override
  void run(Run run) {
    if (chosenFormat == null && FileNames.isPicture(output.name())) {
      throw new UsageException(
          output.name()
              + " would be a picture, which \"lcdc preview\" draws; name a .h file, or give -f");
    }
    stream.checkAgainst(format());
    i2c.checkAgainst(format());
    if (depfileName != null && !output.isGiven()) {
      throw new UsageException("--depfile needs -o, which names the target of its rule");
    }
    Layout layout = input.read(run, layoutName, impliedSettings());
    Output destination = output.claim(run, format().isBinary());
    Consumer<Content> writer = withDepfile(run, destination);
    if (format().holdsAllStreams()) {
      writer.accept(compileProgram(run, layout));
    } else {
      compileStream(run, layout, writer);
    }
  }

  private CompileFormat format() {
    return output.format(chosenFormat, CompileFormat.BY_EXTENSION, CompileFormat.C);
  }

  private DisplaySettings impliedSettings() {
    return format().isForI2c()
        ? DisplaySettings.NONE.with(DisplayKey.BUS, "i2c", new Location.WholeFile("-f " + format()))
        : DisplaySettings.NONE;
  }

  /** The depfile goes first, or a failure could leave a new output with its old dependencies. */
  private Consumer<Content> withDepfile(Run run, Output destination) {
    if (depfileName == null) {
      return destination::write;
    }
    Output depfile = run.outputs().claim(depfileName);
    return content -> {
      depfile.write(Content.of(Depfile.of(output.name(), run.inputs().files(), run.diagnostics())));
      destination.write(content);
    };
  }

  private Content compileProgram(Run run, Layout layout) {
    Program program = planning.compiler(layout, run).program();
    run.tell(planning.review(program.streams(), layout.display(), run.diagnostics()));
    String prefix = planning.prefix(layoutName, output.name());
    String text =
        switch (format()) {
          case ASM -> Assembly.write(program, prefix, run.diagnostics());
          case JSON -> ProgramJson.write(program);
          default -> CHeader.write(program, prefix, run.diagnostics());
        };
    run.diagnostics().throwIfErrors();
    return Content.of(text);
  }

  private void compileStream(Run run, Layout layout, Consumer<Content> writer) {
    String target = stream.target(layout);
    Optional<Start> from = stream.start(layout, run.diagnostics());
    Display display = layout.display();
    String device = format() == CompileFormat.I2C_SH ? i2c.device() : "";
    try (KeptState state = KeptState.open(run, stream.stateName(), display, device)) {
      SingleStream single =
          planning.compiler(layout, run).single(target, from.orElseGet(state::start));
      run.tell(planning.review(List.of(single.compiled()), display, run.diagnostics()));
      Content content = encode(single.compiled().stream(), display, state.file());
      run.diagnostics().throwIfErrors();
      state.changeTo(single.end(), () -> writer.accept(content));
    }
  }

  private Content encode(InstructionStream steps, Display display, @Nullable Path stateFile) {
    return switch (format()) {
      case HEX -> Content.of(HexDump.of(BinaryFormat.encode(steps)));
      case IHEX -> Content.of(IntelHex.of(BinaryFormat.encode(steps)));
      case LIST -> Content.of(Listing.of(steps, display));
      case I2C_RAW -> Content.of(I2cRaw.write(steps, display, i2c.backlight()));
      case I2C_SH -> Content.of(i2c.script(stateFile).write(steps, display));
      default -> Content.of(BinaryFormat.encode(steps));
    };
  }
}
