package lcdc.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lcdc.diagnostic.SourceText;
import lcdc.display.Geometry.Ddram;
import lcdc.display.When.Line;
import lcdc.font.Resources;

/**
 * What a kind of controller needs and promises, as a {@link ProfileFile} gives it. The planner uses
 * nothing else, and the emulator reports a fault when a stream does.
 *
 * @param name as a layout names it, or else the name of its file; state files hold it too
 * @param about the chips or modules that it is for, in words that can follow its name
 * @param rom the name of the ROM that it is taken to have
 * @param buses its own, by their keywords; the first is the default
 * @param address where it answers if {@code i2c} is among them
 * @param memories the shapes that its DDRAM can take, and the modes in which it takes each
 * @param refusals why it cannot serve some displays
 */
public record ControllerProfile(
    String name,
    String about,
    String rom,
    List<String> buses,
    int address,
    Set<Capability> capabilities,
    Timings timings,
    List<Line<Ddram>> memories,
    List<Line<String>> refusals,
    StartUp startUp,
    Extras extras) {

  /** The profiles that {@code controller:} can name. The first is the default. */
  public static final List<String> NAMES =
      List.of("hd44780", "plain", "st7032", "st7036", "aip31068", "ws0010", "us2066");

  private static final Map<String, ControllerProfile> LOADED = new ConcurrentHashMap<>();

  /** Something that one controller does, and that a look-alike may not. */
  public enum Capability {
    /** The picture can be shifted, by an instruction or by auto-shift, and Home undoes that. */
    SHIFTS_DISPLAY("shift"),
    /** The address counter runs on from the end of a line into the next. */
    CARRIES_ACROSS_LINES("carry"),
    /** Clear leaves the address counter at 0. */
    ADDRESS_KNOWN_AFTER_CLEAR("address-after-clear"),
    /** Codes 08 to 0F show the same glyphs as 00 to 07. */
    MIRRORS_CGRAM("mirror"),
    /** On eight lines, a function set cannot make it use four. */
    IGNORES_DATA_LENGTH("ignores-dl"),
    /** On four lines, five pulses of 0 put it back into 8-bit mode. */
    RESYNCS_ON_ZEROS("zero-resync");

    private final String keyword;

    Capability(String keyword) {
      this.keyword = keyword;
    }

    /** As a profile spells it. */
    @Override
    public String toString() {
      return keyword;
    }
  }

  /** How long the controller is busy after an instruction, a data byte, and Clear or Home. */
  public record Timing(int commandMicros, int dataMicros, int clearMicros) {
    /** The HD44780's, for estimates that are made without a display. */
    public static final Timing SAFE = new Timing(56, 62, 3000);

    /** The longest of each, which is what the generated code can wait at once. */
    public static final int MOST_MICROS = 65_535;
  }

  /**
   * The timings that have names.
   *
   * @param quickest the emulator loses a byte that comes sooner than this
   */
  public record Timings(Timing safe, Timing typical, Timing quickest) {}

  /**
   * What only the emulator needs to know.
   *
   * @param powerOn instructions that lead from an HD44780's state at power-on to this one's
   * @param instructions of which the first that fits a byte counts
   * @param faults what is wrong with the states that a driver must not leave it in
   */
  public record Extras(
      List<Integer> powerOn,
      List<Line<ExtraInstruction>> instructions,
      List<Line<String>> faults) {}

  public static ControllerProfile standard() {
    return builtIn(NAMES.get(0));
  }

  /** One of {@link #NAMES}, which is read when it is first asked for. */
  public static ControllerProfile builtIn(String name) {
    // Not computeIfAbsent, which must not be re-entered: one profile loads another as its base.
    ControllerProfile known = LOADED.get(name);
    if (known != null) {
      return known;
    }
    ControllerProfile parsed = ProfileFile.parse(SourceText.of(name, textOf(name)));
    return Objects.requireNonNullElse(LOADED.putIfAbsent(name, parsed), parsed);
  }

  /** The file of a built-in profile. */
  public static String textOf(String name) {
    return Resources.text(ControllerProfile.class, "controllers/" + name + ".txt");
  }

  public boolean isBuiltIn() {
    return NAMES.contains(name);
  }

  public boolean has(Capability capability) {
    return capabilities.contains(capability);
  }

  /**
   * A size as it is wired to this controller, if it can be. Three or four rows get a line each if
   * the controller has so many; otherwise rows share lines as they do on an HD44780.
   */
  public Optional<Geometry> wire(Geometry size) {
    int rows = size.rowsPerController();
    for (Line<Ddram> memory : memories) {
      Ddram ddram = memory.value();
      if (rows > 2 && ddram.lines() == rows && ddram.lineLength() >= size.columns()) {
        List<Integer> starts = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
          starts.add(row * ddram.stride());
        }
        return Optional.of(size.wiredTo(ddram, starts));
      }
    }
    // A size that is not yet wired for three or four lines says how it folds onto two.
    Geometry usual = size.ddram().lines() > 2 ? Geometry.named(size.name()).orElse(size) : size;
    int cellsInLine = rows * size.columns() / usual.ddram().lines();
    for (Line<Ddram> memory : memories) {
      Ddram ddram = memory.value();
      if (ddram.lines() == usual.ddram().lines() && ddram.lineLength() >= cellsInLine) {
        List<Integer> starts = new ArrayList<>();
        for (int start : usual.starts()) {
          starts.add(
              start / usual.ddram().stride() * ddram.stride() + start % usual.ddram().stride());
        }
        return Optional.of(usual.wiredTo(ddram, starts));
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return name;
  }
}
