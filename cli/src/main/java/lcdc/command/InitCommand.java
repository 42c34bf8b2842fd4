package lcdc.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lcdc.api.CompileRequest;
import lcdc.api.Toolchain;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Invocation;
import lcdc.command.option.Candidates;
import lcdc.command.option.DisplayOptions;
import lcdc.command.option.Subcommand;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.layout.LayoutOptions;
import lcdc.output.Backends;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.text.Writable;
import lcdc.starter.Platform;
import lcdc.starter.Starter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    header = "Start a project: a layout, and a program that shows it.",
    description =
        "The project is a counter with a menu, ready to build. If any of its files is there already, nothing is written.",
    footer = {
      "  lcdc init Counter --for arduino",
      "  lcdc init counter-pi --for cmake --display 20x4 --bus 4bit"
    })
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The project's folder, which is made if need be. The default is this one.")
  private String folder = ".";

  @Option(
      names = "--for",
      required = true,
      paramLabel = "PLATFORM",
      description = "What it is to run on: ${COMPLETION-CANDIDATES}.")
  private Platform platform;

  @Option(
      names = {"-d", "--display"},
      paramLabel = "SIZE",
      completionCandidates = Candidates.Sizes.class,
      description = "A size or a part number. The default is 16x2.")
  private String module = "16x2";

  @Option(
      names = "--bus",
      paramLabel = "BUS",
      completionCandidates = Candidates.Buses.class,
      description = "${COMPLETION-CANDIDATES}. The default is i2c, where the display can have it.")
  private @Nullable String bus;

  @Option(
      names = "--backpack",
      paramLabel = "NAME",
      completionCandidates = Candidates.Backpacks.class,
      description = "The I2C backpack: ${COMPLETION-CANDIDATES}.")
  private @Nullable String backpack;

  @Option(
      names = "--controller",
      paramLabel = "KIND",
      completionCandidates = Candidates.Controllers.class,
      description = "The controller: ${COMPLETION-CANDIDATES}.")
  private @Nullable String controller;

  @Option(
      names = "--supply",
      paramLabel = "VOLTS",
      completionCandidates = Candidates.Supplies.class,
      description = "The module's supply, for a chip that must be told: ${COMPLETION-CANDIDATES}.")
  private @Nullable String supply;

  @Override
  public void run(Invocation call) {
    if (controller != null && DisplayOptions.isProfileFile(controller, call)) {
      throw new UsageException(
          "\"init\" takes no profile's file; start without --controller, and then name the file in "
              + Starter.LAYOUT);
    }
    Map<DisplayKey, String> typed = typedKeys();
    Display display = resolve(typed, call.diagnostics());
    call.diagnostics().throwIfErrors();
    Path path = call.host().path(folder).toAbsolutePath().normalize();
    Starter starter =
        new Starter(platform, Objects.toString(path.getFileName(), ""), typed, display);

    Map<String, Writable> files = new LinkedHashMap<>();
    starter.files().forEach((name, text) -> files.put(name, Writable.of(text)));
    platform.compiled().ifPresent(name -> files.put(name, compile(starter, name, path)));
    call.outputs().createAll(folder, files);

    call.print(
        "Wrote %s. The display is %s, and its bus is %s. Next:\n\n  %s\n"
            .formatted(
                String.join(", ", files.keySet()),
                display.geometry(),
                display.bus().keyword(),
                String.join("\n  ", starter.nextCommands(folder))));
  }

  /** The keys of the display. Its bus is I2C, unless another is named or it cannot have that. */
  private Map<DisplayKey, String> typedKeys() {
    Map<DisplayKey, String> typed = new EnumMap<>(DisplayKey.class);
    typed.put(DisplayKey.SIZE, module);
    typed.put(DisplayKey.BUS, Objects.requireNonNullElse(bus, "i2c"));
    typed.computeIfAbsent(DisplayKey.BACKPACK, key -> backpack);
    typed.computeIfAbsent(DisplayKey.CONTROLLER, key -> controller);
    typed.computeIfAbsent(DisplayKey.SUPPLY, key -> supply);
    Diagnostics trial = new Diagnostics();
    trial.attempt(() -> resolve(typed, trial));
    if (bus == null && trial.hasErrors()) {
      typed.remove(DisplayKey.BUS);
    }
    return typed;
  }

  private static Display resolve(Map<DisplayKey, String> typed, Diagnostics diagnostics) {
    DisplaySettings settings = DisplaySettings.NONE;
    for (Map.Entry<DisplayKey, String> key : typed.entrySet()) {
      settings = DisplayOptions.with(settings, key.getKey(), key.getValue());
    }
    return settings.resolve(diagnostics);
  }

  /** Its warnings would only repeat those of the options. */
  private static Writable compile(Starter starter, String name, Path folder) {
    Toolchain toolchain = new Toolchain(new Diagnostics(), Progress.SILENT);
    SourceText layout = SourceText.of(Starter.LAYOUT, starter.layout());
    PrintOptions options =
        new PrintOptions(name, FileNames.stem(name), false, PrintOptions.I2cTarget.USUAL, null);
    List<Writable> compiled = new ArrayList<>();
    toolchain.compile(
        toolchain.read(layout, folder, LayoutOptions.NONE),
        new CompileRequest(Backends.forExtension(FileNames.extension(name)), options),
        written -> compiled.add(written.get(0).content()));
    return compiled.get(0);
  }
}
