package lcdc.command.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.api.CompileRequest;
import lcdc.api.CompileRequest.Planning;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import lcdc.command.option.Candidates;
import lcdc.command.option.I2cAddress;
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
  @Mixin private I2cOptions i2c;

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
    i2c.checkAgainst(format);
    requireTrait(split, "--split is", format, Backend.Trait.SPLITS);
    if (depfileName != null && !output.isGiven()) {
      throw new UsageException("--depfile needs -o, which names the target of its rule");
    }
    if (input.display().namesDriver()
        && (format.is(Backend.Trait.I2C) || format.is(Backend.Trait.ALWAYS_LIVE))) {
      call.diagnostics()
          .warning(
              new Location.WholeFile("--driver"),
              "-f " + format + " keeps its own pace, and is not planned for a driver");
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
        new PrintOptions(output.name(), prefix, split, i2c.chosen(), stream.claimStateFile(call));
    CompileRequest request = stream.request(format, options, planning.chosen(call::tell));
    call.toolchain().compile(layout, request, files -> write(call, files, destination, depfile));
    if (chosenFormat == null) {
      Backends.warnIfForeign(output.name(), output.extension(), call.diagnostics());
    }
  }

  /** Refuses options that were given for a format that would not heed them. */
  private static void requireTrait(
      boolean given, String subject, Backend format, Backend.Trait trait) {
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

  /** The options that choose a single stream: what it shows, and what it starts from. */
  static final class StreamOptions {
    @Option(
        names = "--screen",
        paramLabel = "NAME",
        description = "The screen or animation of a single stream, where the layout has several.")
    private @Nullable String screen;

    @Option(
        names = "--from",
        paramLabel = "START",
        completionCandidates = Candidates.Starts.class,
        description = "Where a single stream starts: power-on (the default), ready, or a screen.")
    private @Nullable String from;

    @Option(
        names = "--state",
        paramLabel = "FILE",
        description = "Start from what FILE says that the display holds, and then update FILE.")
    private @Nullable String stateName;

    void checkAgainst(Backend format) {
      if (format.holdsProgram() && (screen != null || from != null || stateName != null)) {
        List<String> singles = Backends.names(backend -> !backend.holdsProgram());
        String option = screen != null ? "--screen" : from != null ? "--from" : "--state";
        throw new UsageException(
            option
                + " is for a single stream, but -f "
                + format
                + " holds them all; choose -f "
                + String.join(", ", singles.subList(0, singles.size() - 1))
                + " or "
                + singles.get(singles.size() - 1));
      }
    }

    CompileRequest request(Backend format, PrintOptions options, Planning planning) {
      return new CompileRequest(format, options, planning, screen, from, stateName);
    }

    /** Checks the name of the state file, if there is one. */
    @Nullable Path claimStateFile(Invocation call) {
      if (stateName == null) {
        return null;
      }
      Optional<Path> file = call.outputs().claim(stateName).file();
      if (file.isEmpty()) {
        throw new UsageException("--state needs an ordinary file, not " + stateName);
      }
      return file.get();
    }
  }

  /** The options of the formats that talk to a device. */
  static final class I2cOptions {
    /** The state of the backlight. */
    enum Light {
      ON,
      OFF;

      @Override
      public String toString() {
        return name().toLowerCase(Locale.ROOT);
      }
    }

    @Option(
        names = "--i2c-bus",
        paramLabel = "N",
        converter = BusNumber.class,
        description = "For an I2C script, the N of /dev/i2c-N. The default is 1.")
    private @Nullable Integer bus;

    @Option(
        names = "--i2c-address",
        paramLabel = "ADDRESS",
        converter = I2cAddress.class,
        description =
            "For an I2C script, the address. The default is the chip's: 0x27 for a PCF8574.")
    private @Nullable Integer address;

    @Option(
        names = "--backlight",
        paramLabel = "on|off",
        description = "For the formats of devices, the backlight. The default is on.")
    private @Nullable Light light;

    void checkAgainst(Backend format) {
      requireTrait(light != null, "--backlight is", format, Backend.Trait.BACKLIGHT);
      requireTrait(
          bus != null || address != null,
          "--i2c-bus and --i2c-address are",
          format,
          Backend.Trait.ADDRESSED);
    }

    PrintOptions.I2cTarget chosen() {
      PrintOptions.I2cTarget usual = PrintOptions.I2cTarget.USUAL;
      return new PrintOptions.I2cTarget(
          bus == null ? usual.bus() : bus, address, light != Light.OFF);
    }

    static final class BusNumber implements ITypeConverter<Integer> {
      @Override
      public Integer convert(String text) {
        Matcher number = Pattern.compile("(?:/dev/)?(?:i2c-)?(\\d{1,6})").matcher(text);
        if (!number.matches()) {
          throw new TypeConversionException(
              "give the number that \"i2cdetect -l\" shows, such as 1");
        }
        return Integer.valueOf(number.group(1));
      }
    }
  }
}
