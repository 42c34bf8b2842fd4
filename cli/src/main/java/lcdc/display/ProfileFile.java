package lcdc.display;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.Spelling;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.ControllerProfile.Extras;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.ControllerProfile.Timings;
import lcdc.display.ExtraInstruction.BitPattern;
import lcdc.display.ExtraInstruction.Register;
import lcdc.display.ExtraInstruction.Sequel;
import lcdc.display.Geometry.Ddram;
import lcdc.display.StartUp.Action;
import lcdc.display.StartUp.Contrast;
import lcdc.display.StartUp.Formula;
import lcdc.display.StartUp.NamedValue;
import lcdc.display.When.Line;
import lcdc.font.LineReader;
import lcdc.font.LineReader.Word;
import lcdc.font.Roms;
import org.jspecify.annotations.Nullable;

/**
 * Reads a controller's profile, which docs/controllers.md describes. This knows what each keyword
 * means, and {@link ProfileLine} how values are spelled.
 */
public final class ProfileFile {

  private static final String FIRST_LINE = "lcdc-controller 1";
  private static final int MOST_LINES = 1000;
  private static final int LONGEST_WAIT_MICROS = 2_000_000;
  private static final int ADDRESSES = 0x80;

  /** The keywords that stand once and take no condition. */
  private static final List<String> SINGLE =
      List.of(
          "about",
          "rom",
          "buses",
          "address",
          "has",
          "safe",
          "typical",
          "quickest",
          "supply",
          "power-on");

  /** The keywords that are settled before the controller runs, and so cannot test its registers. */
  private static final List<String> OF_DISPLAY =
      List.of("refuse", "contrast", "let", "send", "data", "pulse", "wait");

  private static final List<String> OF_EMULATOR = List.of("memory", "extra", "also", "fault");

  private final LineReader reader;
  private @Nullable ControllerProfile base;
  private final Set<String> given = new HashSet<>();
  private final Map<String, Word> valuesUsed = new HashMap<>();
  private final Map<String, Word> registersUsed = new HashMap<>();

  private String about = "";
  private String rom = Roms.NAMES.get(0);
  private List<String> buses = List.of();
  private int address;
  private Set<Capability> capabilities = Set.of();
  private final Map<String, Timing> timings = new HashMap<>();
  private List<String> supplies = List.of();
  private List<Integer> powerOn = List.of();
  private final List<Line<Ddram>> memories = new ArrayList<>();
  private final List<Line<String>> refusals = new ArrayList<>();
  private final List<Line<Contrast>> contrasts = new ArrayList<>();
  private final List<Line<NamedValue>> values = new ArrayList<>();
  private final List<Line<Formula>> steps = new ArrayList<>();
  private final List<Line<ExtraInstruction>> extras = new ArrayList<>();
  private final List<Line<String>> faults = new ArrayList<>();

  private ProfileFile(SourceText source) {
    reader = new LineReader(source);
  }

  /**
   * The profile that a file describes, named after the file.
   *
   * @throws BadInputException with all that is wrong in it
   */
  public static ControllerProfile parse(SourceText source) {
    ProfileFile file = new ProfileFile(source);
    file.readHead();
    file.readBody();
    return file.finish(source.name());
  }

  private void readHead() {
    reader.readSignature(FIRST_LINE, "a controller's profile", "profile");
    if (reader.isAt("base")) {
      ProfileLine line = new ProfileLine(reader.next());
      try {
        line.keyword();
        inherit(ControllerProfile.builtIn(line.choice("controller", ControllerProfile.NAMES)));
        line.end();
      } catch (ProfileLine.Mistake mistake) {
        throw reader.failure(reader.locate(mistake.word), mistake.why);
      }
    }
  }

  /** Takes over the single values and the named ones. The other lists wait for {@link #orBase}. */
  private void inherit(ControllerProfile profile) {
    base = profile;
    about = "based on " + profile.name();
    rom = profile.rom();
    buses = profile.buses();
    address = profile.address();
    capabilities = profile.capabilities();
    timings.put("safe", profile.timings().safe());
    timings.put("typical", profile.timings().typical());
    timings.put("quickest", profile.timings().quickest());
    supplies = profile.startUp().supplies();
    powerOn = profile.extras().powerOn();
    values.addAll(profile.startUp().values());
  }

  private void readBody() {
    for (int count = 0; reader.hasLine(); count++) {
      if (count == MOST_LINES) {
        throw reader.failure(reader.here(), "a profile has at most " + MOST_LINES + " lines");
      }
      try {
        read(new ProfileLine(reader.next()));
      } catch (ProfileLine.Mistake mistake) {
        reader.error(mistake.word, mistake.why);
      }
    }
    reader.throwIfErrors();
  }

  private void read(ProfileLine line) throws ProfileLine.Mistake {
    Map<String, Word> registers = new HashMap<>();
    When when = line.condition(supplies, registers);
    String keyword = line.keyword();
    if (SINGLE.contains(keyword)) {
      line.require(when.clauses().isEmpty(), "this line cannot have a condition");
      line.require(given.add(keyword), "this is given twice; remove one");
      readSingle(keyword, line);
    } else if (OF_DISPLAY.contains(keyword)) {
      line.require(
          registers.isEmpty(),
          "this line is settled before the controller runs, so it cannot test a register");
      readOfDisplay(keyword, when, line);
    } else {
      registersUsed.putAll(registers);
      readOfEmulator(keyword, when, line);
    }
    line.end();
  }

  private void readSingle(String keyword, ProfileLine line) throws ProfileLine.Mistake {
    switch (keyword) {
      case "about" -> about = line.text();
      case "rom" -> rom = line.choice("ROM", Roms.NAMES);
      case "buses" -> buses = line.choices("bus", ProfileLine.BUSES);
      case "supply" -> supplies = line.choices("supply", Display.SUPPLIES);
      case "address" -> {
        address = line.hexByte();
        line.require(address >= 0x08 && address <= 0x77, "give a 7-bit address, from 08 to 77");
      }
      case "has" -> capabilities = readCapabilities(line);
      case "power-on" -> {
        List<Integer> codes = new ArrayList<>();
        while (line.hasMore()) {
          codes.add(line.hexByte());
        }
        powerOn = List.copyOf(codes);
      }
      default -> {
        int most = Timing.MOST_MICROS;
        Timing timing = new Timing(line.micros(most), line.micros(most), line.micros(most));
        line.require(
            timing.clearMicros() >= timing.commandMicros(),
            "Clear cannot be quicker than other instructions");
        timings.put(keyword, timing);
      }
    }
  }

  private static Set<Capability> readCapabilities(ProfileLine line) throws ProfileLine.Mistake {
    List<Capability> all = List.of(Capability.values());
    List<String> names = new ArrayList<>();
    for (Capability capability : all) {
      names.add(capability.toString());
    }
    Set<Capability> chosen = EnumSet.noneOf(Capability.class);
    while (line.hasMore()) {
      chosen.add(all.get(names.indexOf(line.choice("capability", names))));
    }
    return chosen;
  }

  private void readOfDisplay(String keyword, When when, ProfileLine line)
      throws ProfileLine.Mistake {
    if (keyword.equals("refuse")) {
      refusals.add(new Line<>(when, line.text()));
    } else if (keyword.equals("let")) {
      values.add(new Line<>(when, new NamedValue(line.valueName(), line.hexByte())));
    } else if (keyword.equals("contrast")) {
      int usual = line.decimal(0, 0xFF);
      line.expect("of");
      contrasts.add(new Line<>(when, new Contrast(usual, line.decimal(usual, 0xFF))));
    } else if (keyword.equals("wait")) {
      int micros = line.micros(LONGEST_WAIT_MICROS);
      Action action = line.skip("clear") ? Action.WAIT_OR_CLEAR : Action.WAIT;
      steps.add(new Line<>(when, new Formula(action, micros, List.of())));
    } else {
      Action action =
          switch (keyword) {
            case "send" -> Action.INSTRUCTION;
            case "data" -> Action.DATA;
            default -> Action.PULSE;
          };
      do {
        line.require(steps.size() < MOST_LINES, "a start-up has at most " + MOST_LINES + " steps");
        steps.add(new Line<>(when, line.formula(action, valuesUsed)));
      } while (line.hasMore());
    }
  }

  private void readOfEmulator(String keyword, When when, ProfileLine line)
      throws ProfileLine.Mistake {
    switch (keyword) {
      case "memory" -> memories.add(new Line<>(when, readMemory(line)));
      case "extra", "also" ->
          extras.add(new Line<>(when, readExtra(keyword.equals("extra"), line)));
      case "fault" -> faults.add(new Line<>(when, line.text()));
      case "base" ->
          throw line.mistake("\"base\" can stand only once, straight after the first line");
      default -> {
        List<String> known = new ArrayList<>(SINGLE);
        known.addAll(OF_DISPLAY);
        known.addAll(OF_EMULATOR);
        throw line.unknown("keyword", keyword, known);
      }
    }
  }

  private static Ddram readMemory(ProfileLine line) throws ProfileLine.Mistake {
    int length = line.decimal(1, ADDRESSES);
    line.expect("at");
    line.require(line.hexByte() == 0, "the first line starts at 00");
    int stride = Ddram.SECOND_LINE;
    int lines = 1;
    for (; line.hasMore(); lines++) {
      int start = line.hexByte();
      stride = lines == 1 ? start : stride;
      line.require(lines < 4, "a controller has at most four lines");
      line.require(stride >= length, "this line would start inside the one before");
      line.require(start == lines * stride, "the lines must be evenly spaced");
      line.require(start + length <= ADDRESSES, "this line would end past address 7F");
    }
    return new Ddram(lines, length, stride);
  }

  private static ExtraInstruction readExtra(boolean replaces, ProfileLine line)
      throws ProfileLine.Mistake {
    BitPattern bits = line.bits();
    Sequel sequel = Sequel.NONE;
    BitPattern argument = null;
    if (replaces && line.skip("then")) {
      String kind = line.choice("sequel", List.of("data", "instruction", "ram"));
      sequel = Sequel.valueOf(kind.toUpperCase(Locale.ROOT));
      argument = sequel == Sequel.RAM ? null : line.bits();
    }
    line.expect(":");
    return new ExtraInstruction(bits, replaces, sequel, argument, line.text());
  }

  private ControllerProfile finish(String name) {
    if (base != null) {
      orBase(memories, base.memories());
      orBase(refusals, base.refusals());
      orBase(contrasts, base.startUp().contrasts());
      orBase(steps, base.startUp().formulas());
      orBase(extras, base.extras().instructions());
      orBase(faults, base.extras().faults());
    }
    checkNames();
    Timing safe = timings.get("safe");
    if (safe == null || buses.isEmpty() || memories.isEmpty() || steps.isEmpty()) {
      throw reader.failure(
          reader.here(),
          "a profile needs \"buses\", \"memory\", \"safe\" and a start-up; to take them from another,"
              + " make its second line \"base hd44780\"");
    } else if (buses.contains("i2c") && address == 0) {
      throw reader.failure(reader.here(), "a controller on I2C needs a line like \"address 3E\"");
    }
    Timing typical = timings.getOrDefault("typical", safe);
    return new ControllerProfile(
        name,
        about,
        rom,
        buses,
        address,
        capabilities,
        new Timings(safe, typical, timings.getOrDefault("quickest", typical)),
        List.copyOf(memories),
        List.copyOf(refusals),
        new StartUp(supplies, List.copyOf(contrasts), List.copyOf(values), List.copyOf(steps)),
        new Extras(powerOn, List.copyOf(extras), List.copyOf(faults)));
  }

  private static <T> void orBase(List<T> own, List<T> ofBase) {
    if (own.isEmpty()) {
      own.addAll(ofBase);
    }
  }

  /** A name that nothing sets would silently be 0, and so a slip of the finger a wrong byte. */
  private void checkNames() {
    List<String> named = new ArrayList<>(StartUp.GIVEN);
    for (Line<NamedValue> value : values) {
      named.add(value.value().name());
    }
    if (contrasts.isEmpty()) {
      named.remove(StartUp.CONTRAST);
    }
    List<String> registers = new ArrayList<>(List.of("N"));
    for (Line<ExtraInstruction> extra : extras) {
      addNames(extra.value().bits(), registers);
      addNames(extra.value().argument(), registers);
    }
    reportUnknown(valuesUsed, named, "no line gives a value to ");
    reportUnknown(registersUsed, registers, "no instruction sets a register ");
    reader.throwIfErrors();
  }

  private static void addNames(@Nullable BitPattern bits, List<String> names) {
    if (bits != null) {
      for (Register register : bits.registers()) {
        names.add(register.name());
      }
    }
  }

  private void reportUnknown(Map<String, Word> used, List<String> known, String complaint) {
    for (Map.Entry<String, Word> use : used.entrySet()) {
      if (!known.contains(use.getKey())) {
        reader.error(
            use.getValue(),
            complaint
                + use.getValue().quoted()
                + Spelling.hint(use.getKey(), new TreeSet<>(known)));
      }
    }
  }
}
