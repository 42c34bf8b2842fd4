package lcdc.command.option;

import java.nio.file.Files;
import lcdc.api.UsageException;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.display.ControllerProfile;
import lcdc.display.ProfileFile;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.font.Roms;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a display. Each overrides the layout's key of the same name. */
public final class DisplayOptions {
  @Option(
      names = {"-d", "--display"},
      paramLabel = "SIZE",
      completionCandidates = Candidates.Sizes.class,
      description = "A size such as 16x2, or a part number such as WH1602B-TMI-ET.")
  private @Nullable String module;

  @Option(
      names = "--rom",
      paramLabel = "ROM",
      completionCandidates = Candidates.RomNames.class,
      description = "The character ROM: ${COMPLETION-CANDIDATES}, or a ROM file.")
  private @Nullable String rom;

  @Option(
      names = "--bus",
      paramLabel = "BUS",
      completionCandidates = Candidates.Buses.class,
      description = "How the display is wired: ${COMPLETION-CANDIDATES}.")
  private @Nullable String bus;

  @Option(
      names = "--backpack",
      paramLabel = "NAME",
      completionCandidates = Candidates.Backpacks.class,
      description = "The I2C backpack: ${COMPLETION-CANDIDATES}, or its pins as rs=0,rw=1,...")
  private @Nullable String backpack;

  @Option(
      names = "--clock",
      paramLabel = "RATE",
      completionCandidates = Candidates.Clocks.class,
      description = "The I2C clock: ${COMPLETION-CANDIDATES}. A PCF8574 is rated for 100kHz.")
  private @Nullable String clock;

  @Option(
      names = "--font",
      paramLabel = "DOTS",
      completionCandidates = Candidates.Fonts.class,
      description = "The size of a character: ${COMPLETION-CANDIDATES}.")
  private @Nullable String font;

  @Option(
      names = "--controller",
      paramLabel = "KIND",
      completionCandidates = Candidates.Controllers.class,
      description =
          "The controller: ${COMPLETION-CANDIDATES}, or a profile's file. Take plain for an unknown one.")
  private @Nullable String controller;

  @Option(
      names = "--supply",
      paramLabel = "VOLTS",
      completionCandidates = Candidates.Supplies.class,
      description = "The module's supply, for a chip that must be told: ${COMPLETION-CANDIDATES}.")
  private @Nullable String supply;

  @Option(
      names = "--contrast",
      paramLabel = "N",
      description = "For a chip that sets it: up to 63, or 255 on a US2066.")
  private @Nullable String contrast;

  @Option(
      names = "--timing",
      paramLabel = "TIMING",
      completionCandidates = Candidates.Timings.class,
      description = "safe, typical, or times as command=56us,data=62us,clear=3ms.")
  private @Nullable String timing;

  @Option(
      names = "--driver",
      paramLabel = "DRIVER",
      completionCandidates = Candidates.Drivers.class,
      description =
          "The library that the firmware writes through: ${COMPLETION-CANDIDATES}, or the time of a write, as 300us.")
  private @Nullable String driver;

  @Option(
      names = "--reserve",
      paramLabel = "SLOTS",
      description = "CGRAM slots that the firmware keeps for itself, as 6,7.")
  private @Nullable String reserve;

  @Option(
      names = "--look",
      paramLabel = "LOOK",
      completionCandidates = Candidates.LookNames.class,
      description = "The glass and backlight of a preview; \"lcdc display\" lists them.")
  private @Nullable String look;

  /** A built-in ROM by its name, or else the one in that file. */
  public static Rom romNamed(String name, Invocation call) {
    return isRomFile(name, call)
        ? RomFile.parse(call.inputs().text(name))
        : Roms.builtIn(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        new Location.WholeFile("--rom"),
                        "unknown ROM \"" + name + "\"" + Spelling.hint(name, Roms.NAMES)));
  }

  /** What these options say, to be laid over a layout's settings. */
  public DisplaySettings settings(Invocation call) {
    DisplaySettings settings = with(DisplaySettings.NONE, DisplayKey.SIZE, module);
    settings =
        rom != null && isRomFile(rom, call)
            ? settings.withRom(romNamed(rom, call))
            : with(settings, DisplayKey.ROM, rom);
    settings = with(settings, DisplayKey.BUS, bus);
    settings = with(settings, DisplayKey.BACKPACK, backpack);
    settings = with(settings, DisplayKey.CLOCK, clock);
    settings = with(settings, DisplayKey.FONT, font);
    settings =
        controller != null && isProfileFile(controller, call)
            ? settings.withProfile(ProfileFile.parse(call.inputs().text(controller)))
            : with(settings, DisplayKey.CONTROLLER, controller);
    settings = with(settings, DisplayKey.SUPPLY, supply);
    settings = with(settings, DisplayKey.CONTRAST, contrast);
    settings = with(settings, DisplayKey.TIMING, timing);
    settings = with(settings, DisplayKey.DRIVER, driver);
    settings = with(settings, DisplayKey.RESERVE, reserve);
    return with(settings, DisplayKey.LOOK, look);
  }

  public boolean namesBackpack() {
    return backpack != null;
  }

  boolean namesDriver() {
    return driver != null;
  }

  public boolean namesBus() {
    return bus != null;
  }

  /** Refuses to go on without {@code --display}, for an input that cannot name its own. */
  public void requireModule(String input) {
    if (module == null) {
      throw new UsageException(input + " needs a display; name it, as in --display 16x2");
    }
  }

  /** Whether a value of {@code --controller} names a file, rather than a built-in profile. */
  public static boolean isProfileFile(String name, Invocation call) {
    return !ControllerProfile.NAMES.contains(name) && isFile(name, call);
  }

  private static boolean isRomFile(String name, Invocation call) {
    return Roms.builtIn(name).isEmpty() && isFile(name, call);
  }

  private static boolean isFile(String name, Invocation call) {
    return name.equals(Inputs.STANDARD_STREAM)
        || name.contains(".")
        || name.contains("/")
        || Files.exists(call.host().path(name));
  }

  /** The settings with the value of a key's option, if that was given. */
  public static DisplaySettings with(
      DisplaySettings settings, DisplayKey key, @Nullable String value) {
    String option = key == DisplayKey.SIZE ? "--display" : "--" + key;
    return value == null ? settings : settings.with(key, value, new Location.WholeFile(option));
  }
}
