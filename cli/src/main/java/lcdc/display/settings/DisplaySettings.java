package lcdc.display.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.Driver.Library;
import lcdc.display.settings.Setting.Token;
import lcdc.font.Rom;
import lcdc.font.Roms;
import org.jspecify.annotations.Nullable;

/** What a layout or a command line says about the display. Any part of it may be missing. */
public final class DisplaySettings {
  public static final DisplaySettings NONE =
      new DisplaySettings(new EnumMap<>(DisplayKey.class), null, null, false);

  /**
   * For a bus that lcdc or its Python module drives. The firmware's driver may still tell how the
   * display is wired, but it sets no pace.
   */
  public static final DisplaySettings BYPASSING_DRIVER =
      new DisplaySettings(new EnumMap<>(DisplayKey.class), null, null, true);

  private final EnumMap<DisplayKey, Setting> values;
  private final @Nullable Rom romFile;
  private final @Nullable ControllerProfile profileFile;
  private final boolean bypassesDriver;

  private DisplaySettings(
      EnumMap<DisplayKey, Setting> values,
      @Nullable Rom romFile,
      @Nullable ControllerProfile profileFile,
      boolean bypassesDriver) {
    this.values = values;
    this.romFile = romFile;
    this.profileFile = profileFile;
    this.bypassesDriver = bypassesDriver;
  }

  public DisplaySettings with(DisplayKey key, String text, @Nullable Location location) {
    return with(key, new Token(text, location));
  }

  public DisplaySettings with(DisplayKey key, Setting value) {
    EnumMap<DisplayKey, Setting> changed = new EnumMap<>(values);
    changed.put(key, value);
    return new DisplaySettings(
        changed,
        key == DisplayKey.ROM ? null : romFile,
        key == DisplayKey.CONTROLLER ? null : profileFile,
        bypassesDriver);
  }

  /** These settings with a ROM that was read from a file. */
  public DisplaySettings withRom(Rom rom) {
    EnumMap<DisplayKey, Setting> changed = new EnumMap<>(values);
    changed.remove(DisplayKey.ROM);
    return new DisplaySettings(changed, rom, profileFile, bypassesDriver);
  }

  /** These settings with a controller's profile that was read from a file. */
  public DisplaySettings withProfile(ControllerProfile profile) {
    EnumMap<DisplayKey, Setting> changed = new EnumMap<>(values);
    changed.remove(DisplayKey.CONTROLLER);
    return new DisplaySettings(changed, romFile, profile, bypassesDriver);
  }

  /** Whether there is a size or a part number, without which nothing can be resolved. */
  public boolean namesModule() {
    return has(DisplayKey.SIZE) || has(DisplayKey.PART);
  }

  /** Whether the controller is given, by itself or by a part number. */
  public boolean namesController() {
    return hasController() || partNumber().isPresent();
  }

  /**
   * The display with each built-in controller that has instructions of its own and can drive it.
   * Unless a ROM is given, one that holds several comes with each.
   */
  public List<Display> withEachOtherController() {
    List<Display> displays = new ArrayList<>();
    for (String name : ControllerProfile.NAMES) {
      ControllerProfile profile = ControllerProfile.builtIn(name);
      for (String rom : Roms.NAMES) {
        boolean isOwn = rom.equals(profile.rom()) || (!hasRom() && rom.startsWith(name));
        if (isOwn && !profile.extras().instructions().isEmpty()) {
          DisplaySettings settings = withProfile(profile);
          Diagnostics doubts = new Diagnostics();
          Display display =
              (hasRom() ? settings : settings.with(DisplayKey.ROM, rom, null)).resolve(doubts);
          if (!doubts.hasErrors()) {
            displays.add(display);
          }
        }
      }
    }
    return displays;
  }

  /**
   * These settings, less whatever the others replace or rule out: a part number brings its own ROM,
   * look and controller, a backpack brings I2C, a parallel bus has no backpack, and a library has
   * one kind of bus.
   */
  public DisplaySettings overriddenBy(DisplaySettings others) {
    EnumMap<DisplayKey, Setting> merged = new EnumMap<>(values);
    Optional<PartNumber> part = others.partNumber();
    if (others.namesModule()) {
      merged.remove(DisplayKey.SIZE);
      merged.remove(DisplayKey.PART);
    }
    boolean partHasController =
        part.isPresent() && part.get().implied().containsKey(DisplayKey.CONTROLLER);
    boolean replacesRom =
        others.hasRom() || partHasController || (part.isPresent() && part.get().rom() != null);
    if (replacesRom) {
      merged.remove(DisplayKey.ROM);
    }
    if (part.isPresent() && part.get().look() != null) {
      merged.remove(DisplayKey.LOOK);
    }
    if (partHasController && "i2c".equals(part.get().implied().get(DisplayKey.BUS))) {
      merged.remove(DisplayKey.BUS);
      merged.remove(DisplayKey.BACKPACK);
      if (DriverSettings.libraryOf(get(DisplayKey.DRIVER)) != null) {
        merged.remove(DisplayKey.DRIVER);
      }
    }
    boolean replacesController = partHasController || others.hasController();
    if (replacesController) {
      merged.remove(DisplayKey.CONTROLLER);
    }
    Boolean i2c = others.asksForI2c();
    if (i2c != null) {
      if (get(DisplayKey.BUS) instanceof Token bus && BusSettings.isI2c(bus) != i2c) {
        merged.remove(DisplayKey.BUS);
      }
      if (!i2c) {
        merged.remove(DisplayKey.BACKPACK);
        merged.remove(DisplayKey.CLOCK);
      }
      Library library = DriverSettings.libraryOf(get(DisplayKey.DRIVER));
      if (library != null && library.usesBackpack() != i2c) {
        merged.remove(DisplayKey.DRIVER);
      }
    }
    merged.putAll(others.values);
    return new DisplaySettings(
        merged,
        replacesRom ? others.romFile : romFile,
        replacesController ? others.profileFile : profileFile,
        bypassesDriver || others.bypassesDriver);
  }

  /** Whether these settings ask for I2C, for a parallel bus, or (null) for neither. */
  private @Nullable Boolean asksForI2c() {
    Library library = DriverSettings.libraryOf(get(DisplayKey.DRIVER));
    if (get(DisplayKey.BUS) instanceof Token bus) {
      return BusSettings.isI2c(bus);
    } else if (has(DisplayKey.BACKPACK) || has(DisplayKey.CLOCK)) {
      return true;
    }
    return library == null ? null : library.usesBackpack();
  }

  /**
   * The display, with defaults for what is missing. A wrong value is reported and gives way to its
   * default, so that the caller can go on to find other errors.
   *
   * @throws BadInputException with all that has been reported, if the size cannot be told
   */
  public Display resolve(Diagnostics diagnostics) {
    return new DisplayResolver(this, diagnostics).resolve();
  }

  @Nullable Setting get(DisplayKey key) {
    return values.get(key);
  }

  boolean has(DisplayKey key) {
    return values.containsKey(key);
  }

  public boolean bypassesDriver() {
    return bypassesDriver;
  }

  boolean hasRom() {
    return romFile != null || has(DisplayKey.ROM);
  }

  boolean hasController() {
    return profileFile != null || has(DisplayKey.CONTROLLER);
  }

  @Nullable ControllerProfile profileFile() {
    return profileFile;
  }

  @Nullable Rom romFile() {
    return romFile;
  }

  private Optional<PartNumber> partNumber() {
    // A wrong number is reported once, when the merged settings are resolved.
    return get(has(DisplayKey.PART) ? DisplayKey.PART : DisplayKey.SIZE) instanceof Token word
            && PartNumber.isMeant(word.text())
        ? new Diagnostics().attempt(() -> PartNumber.parse(word.text(), word.location()))
        : Optional.empty();
  }

  /** The keys under {@code display:}. Both {@code SIZE} and {@code PART} take either. */
  public enum DisplayKey {
    SIZE,
    PART,
    ROM,
    BUS,
    BACKPACK,
    CLOCK,
    FONT,
    CONTROLLER,
    SUPPLY,
    CONTRAST,
    TIMING,
    DRIVER,
    LOOK,
    RESERVE;

    /** The key as a layout spells it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
