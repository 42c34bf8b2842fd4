package lcdc.command.run;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Host;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import lcdc.command.option.Candidates;
import lcdc.command.option.I2cAddress;
import lcdc.command.option.LayoutInput;
import lcdc.command.option.Subcommand;
import lcdc.device.Device;
import lcdc.device.DeviceKind;
import lcdc.device.FileEncoder;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.display.settings.DisplaySettings;
import lcdc.output.Backends;
import lcdc.output.backend.Backend;
import lcdc.run.FileRunner;
import lcdc.run.LayoutShow;
import lcdc.run.Runner;
import lcdc.run.Show;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    header = "Keep a display up to date from lines of input, or simulate one.",
    description = {
      "A line is NAME=VALUE, open NAME, key KEY, wait TIME, backlight on, backlight off, defaults or redraw. Events go to standard output.",
      "With no layout and no text, the lines themselves scroll up the display.",
      "With neither --device nor -o, the display is drawn in the terminal, and worked with the arrow keys, Enter and Escape."
    },
    footer = {
      "  lcdc run samples/kiln.yaml",
      "  lcdc run -d 16x2 -t 'Backup done' -f charlcd -o done.lcd",
      "  printf 'title=Jóga\\nwait 2s\\n' | lcdc run samples/now-playing.yaml -o played.bin"
    })
public final class RunCommand extends Subcommand {
  private static final int MOST_BAUD = 4_000_000;

  @Parameters(arity = "0..1", paramLabel = "LAYOUT", description = "A YAML layout, live or not.")
  private @Nullable String layoutName;

  @Option(
      names = "--device",
      paramLabel = "FILE",
      description = "The display: /dev/i2c-N, /dev/lcd, or the serial port of a backpack.")
  private @Nullable String deviceName;

  @Option(
      names = "--i2c-address",
      paramLabel = "ADDRESS",
      converter = I2cAddress.class,
      description = "For I2C, the address. Without it, a PCF8574 is sought at 0x27 and 0x3F.")
  private @Nullable Integer address;

  @Option(
      names = "--baud",
      paramLabel = "RATE",
      description = "For a serial port, its speed. The default is " + DeviceKind.USUAL_BAUD + ".")
  private @Nullable Integer baud;

  @Option(
      names = "--screen",
      paramLabel = "NAME",
      description = "Start at this screen, animation, menu or message.")
  private @Nullable String screenName;

  @Option(names = "--stay", description = "Go on at the end of input, until a signal comes.")
  private boolean stay;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE what a display would be sent. Then wait takes no real time.")
  private @Nullable String outputName;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      completionCandidates = Candidates.RunFormats.class,
      description =
          "What -o writes, or what a device of an unusual name takes: ${COMPLETION-CANDIDATES}.")
  private @Nullable String formatName;

  @Mixin private LayoutInput input;

  @Override
  public void run(Invocation call) {
    if (deviceName != null && outputName != null) {
      throw new UsageException("give --device or -o, not both");
    } else if (deviceName != null) {
      drive(call, deviceName);
    } else if (address != null || baud != null) {
      throw new UsageException(
          (address != null ? "--i2c-address" : "--baud") + " needs a --device");
    } else if (outputName != null || formatName != null) {
      record(call, outputName == null ? Inputs.STANDARD_STREAM : outputName);
    } else {
      new Simulation(call, reading -> readShow(reading, DisplaySettings.NONE)).run(stay);
    }
  }

  private void drive(Invocation call, String name) {
    Host host = call.host();
    Path file = host.path(name);
    DeviceKind kind = kindOf(file, name);
    if (address != null && kind != DeviceKind.I2C) {
      throw new UsageException("--i2c-address is only for an I2C bus, such as /dev/i2c-1");
    } else if (baud != null && kind != DeviceKind.SERIAL) {
      throw new UsageException("--baud is only for a serial port, such as /dev/ttyUSB0");
    } else if (baud != null && (baud <= 0 || baud > MOST_BAUD)) {
      throw new UsageException("--baud cannot be " + baud + "; give the backpack's, such as 9600");
    }
    Show show =
        read(
            new Invocation(host),
            kind == DeviceKind.I2C
                ? LayoutInput.onI2c("--device " + name)
                : DisplaySettings.BYPASSING_DRIVER);
    Consumer<Diagnostic> messages = message -> host.tell(List.of(message));
    Device.Opener opener =
        kind.opener(
            file,
            show.display(),
            address,
            baud == null ? DeviceKind.USUAL_BAUD : baud,
            (severity, text) ->
                messages.accept(new Diagnostic(severity, new Location.WholeFile(name), text)));
    Runner runner = new Runner(show, name, opener, event -> call.print(event + "\n"), messages);
    Signals.finishing(runner::stop, () -> runner.run(linesFor(show, host), stay));
  }

  private DeviceKind kindOf(Path file, String name) {
    if (formatName != null) {
      return DeviceKind.ofFormat(format(formatName).name())
          .orElseThrow(
              () -> new UsageException("no device takes -f " + formatName + "; write it with -o"));
    }
    Optional<DeviceKind> byName = DeviceKind.of(file);
    if (byName.isPresent()) {
      return byName.get();
    } else if (address != null) {
      return DeviceKind.I2C;
    } else if (baud != null) {
      return DeviceKind.SERIAL;
    } else if (!Files.exists(file)) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "no such device; name one like /dev/i2c-1, /dev/lcd or /dev/ttyUSB0");
    }
    throw new UsageException(
        "the name of "
            + name
            + " does not tell what it is; give -f i2c-raw for an I2C bus, -f charlcd for the kernel's driver, or -f matrix-orbital for a serial port");
  }

  private void record(Invocation call, String name) {
    if (stay) {
      throw new UsageException("--stay is not for -o, where time passes only at \"wait\"");
    } else if (formatName == null && !FileNames.extension(name).equals("bin")) {
      throw new UsageException("-o needs -f" + Spelling.hint("", FileEncoder.FORMATS));
    }
    Backend format = format(formatName == null ? "bin" : formatName);
    Host host = call.host();
    Invocation reading = new Invocation(host);
    Show show =
        read(
            reading,
            format.is(Backend.Trait.I2C)
                ? LayoutInput.onI2c("-f " + format)
                : DisplaySettings.NONE);
    FileEncoder encoder = FileEncoder.of(format, show.display());
    Output output = reading.outputs().claim(name).forBinary();
    // Events must not get among the bytes.
    Consumer<String> events = output.isStandard(host.out()) ? host::tell : call::print;
    FileRunner runner =
        new FileRunner(
            show,
            encoder,
            event -> events.accept(event + "\n"),
            message -> host.tell(List.of(message)));
    Signals.finishing(
        runner::stop, () -> output.inPlace().write(out -> runner.run(linesFor(show, host), out)));
  }

  /** Reads the show, and prints its warnings now rather than when the run ends. */
  private Show read(Invocation reading, DisplaySettings implied) {
    Show show = readShow(reading, implied);
    reading.tell(reading.diagnostics().all());
    return show;
  }

  private Show readShow(Invocation reading, DisplaySettings implied) {
    if (screenName != null && layoutName == null) {
      throw new UsageException("--screen needs a layout");
    }
    Show show = input.readShow(reading, layoutName, implied);
    if (screenName != null && show instanceof LayoutShow layout) {
      layout.open(screenName);
    }
    return show;
  }

  private static InputStream linesFor(Show show, Host host) {
    return show instanceof Show.Fixed ? InputStream.nullInputStream() : host.in();
  }

  private static Backend format(String name) {
    return Backends.named(name)
        .filter(format -> FileEncoder.FORMATS.contains(format.name()))
        .orElseThrow(
            () ->
                new UsageException(
                    "--format cannot be \""
                        + name
                        + "\""
                        + Spelling.hint(name, FileEncoder.FORMATS)));
  }
}
