package lcdc.command.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.api.CompileRequest;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import lcdc.command.option.Candidates;
import lcdc.command.option.LayoutInput;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.display.settings.DisplaySettings;
import lcdc.layout.LayoutReader;
import lcdc.output.Backends;
import lcdc.output.backend.Backend;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "compile",
    header = "Compile a layout to a C header, a Python module or streams of instructions.",
    description = {
      "A stream is a list of writes that shows a screen or plays an animation. The formats c, python, asm and json hold the whole layout, and the others one stream. For a live layout, c and python hold a runtime that draws it.",
      "Each stream is replayed in the emulator before it is written."
    },
    footer = {
      "  lcdc compile samples/thermostat.yaml -o thermostat.h --stats",
      "  lcdc compile samples/thermostat.yaml --screen main --from ready -f list",
      "  lcdc compile -d 16x2 -t 'Hello, world!' -t '21.5 C' -o hello.bin",
      "  date +%%H:%%M | lcdc compile -d 16x2 --text-file - --state lcd.state -f i2c-sh"
    })
public final class CompileCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "LAYOUT",
      description = "A YAML layout, or - for standard input.")
  private @Nullable String layoutName;

  @Mixin private OutputOption output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      converter = FormatName.class,
      completionCandidates = Candidates.Formats.class,
      description =
          "What to write: ${COMPLETION-CANDIDATES}. The default follows the extension of -o, or is c.")
  private @Nullable Backend chosenFormat;

  @Option(
      names = "--split",
      description = "For c, write a header and beside it a .c file with the data and the runtime.")
  private boolean split;

  @Mixin private StreamOptions stream;
  @Mixin private PlanningOptions planning;
  @Mixin private LayoutInput input;
  @Mixin private DeviceOptions device;

  @Option(
      names = "--depfile",
      paramLabel = "FILE",
      description = "Also write a Make rule that names every file read.")
  private @Nullable String depfileName;

  @Mixin private WatchOption watch;

  @Override
  public void run(Invocation call) {
    watch.begin(call, layoutName != null || input.hasTextFile());
    if (chosenFormat == null && FileNames.isPicture(output.name())) {
      throw new UsageException(
          output.name()
              + " would be a picture, which \"lcdc preview\" draws; name a .h file, or give -f");
    }
    Backend format =
        chosenFormat != null ? chosenFormat : Backends.forExtension(output.extension());
    stream.checkAgainst(format);
    device.checkAgainst(format);
    requireTrait(split, "--split is", format, Backend.Trait.SPLITS);
    if (depfileName != null && !output.isGiven()) {
      throw new UsageException("--depfile needs -o, which names the target of its rule");
    }
    LayoutReader.Result layout =
        format.is(Backend.Trait.ALWAYS_LIVE)
            ? input.readAsLive(call, layoutName)
            : input.read(call, layoutName, impliedSettings(format));
    Output destination = output.claim(call, format.is(Backend.Trait.BINARY));
    if (split && destination.file().isEmpty()) {
      throw new UsageException("--split writes two files; name the header with -o, as -o ui.h");
    }
    Output depfile = depfileName == null ? null : call.outputs().claim(depfileName);
    String prefix = planning.prefix(layoutName, output.name());
    PrintOptions options =
        new PrintOptions(
            output.name(), prefix, split, device.chosen(), stream.claimStateFile(call));
    CompileRequest request = stream.request(format, options, planning.chosen(call::tell));
    call.toolchain().compile(layout, request, files -> write(call, files, destination, depfile));
    if (chosenFormat == null) {
      Backends.warnIfForeign(output.name(), output.extension(), call.diagnostics());
    }
  }

  /** Refuses options that were given for a format that would not heed them. */
  static void requireTrait(boolean given, String subject, Backend format, Backend.Trait trait) {
    if (given && !format.is(trait)) {
      List<String> names = Backends.names(backend -> backend.is(trait));
      String last = names.get(names.size() - 1);
      String others = String.join(", -f ", names.subList(0, names.size() - 1));
      throw new UsageException(
          subject + " only for -f " + (others.isEmpty() ? "" : others + " and -f ") + last);
    }
  }

  private static DisplaySettings impliedSettings(Backend format) {
    return format.is(Backend.Trait.I2C) ? LayoutInput.onI2c("-f " + format) : DisplaySettings.NONE;
  }

  /** The depfile goes first, or a failure could leave a new output with its old dependencies. */
  private void write(
      Invocation call, List<OutputFile> files, Output named, @Nullable Output depfile) {
    Map<String, Output> places = new LinkedHashMap<>();
    for (OutputFile file : files) {
      String name = file.name();
      places.put(name, name.equals(output.name()) ? named : claimBeside(call, name));
    }
    if (depfile != null) {
      List<String> targets = List.copyOf(places.keySet());
      depfile.write(Writable.of(Depfile.of(targets, call.inputs().files(), call.diagnostics())));
    }
    for (OutputFile file : files) {
      requireNonNull(places.get(file.name())).write(file.content());
    }
  }

  /** The user did not name this file, so it may replace only one that lcdc wrote. */
  private static Output claimBeside(Invocation call, String name) {
    Output place = call.outputs().claim(name);
    Path file = place.file().filter(Files::exists).orElse(null);
    if (file != null && !isGenerated(file)) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "cannot write: it is there, and not from lcdc; move it, or give -o another name");
    }
    return place;
  }

  private static boolean isGenerated(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(80), UTF_8);
      return start.isEmpty() || start.contains(OutputFile.MARK);
    } catch (IOException unreadable) {
      return false;
    }
  }

  static final class FormatName implements ITypeConverter<Backend> {
    @Override
    public Backend convert(String name) {
      Optional<Backend> format = Backends.named(name);
      if (format.isEmpty()) {
        throw new TypeConversionException(
            Spelling.hint(name, Backends.names()).substring("; ".length()));
      }
      return format.get();
    }
  }
}
