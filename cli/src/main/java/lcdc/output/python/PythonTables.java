package lcdc.output.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.display.Geometry;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Repertoire;
import lcdc.output.live.LiveLowering.LoweredLive;
import lcdc.output.live.Tables;
import lcdc.output.program.LoweredProgram;
import lcdc.plan.FixedStreams;
import lcdc.stream.BinaryFormat;
import lcdc.stream.ControlBytes;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;

/** The values of the runtime's tables, as Python spells them. */
final class PythonTables {
  private static final int WIDEST_LINE = 100;

  private final Tables tables;
  private final Map<String, String> own = new HashMap<>();

  PythonTables(LoweredProgram program, LoweredLive live) {
    this.tables = live.tables();
    addDisplay(program);
    addNames(live);
    addI2c(program.display());
    own.put("ODD_ASCII", tuple(tables.oddAscii().stream().map(PythonTables::hex).toList()));
  }

  /**
   * A line of the runtime, such as {@code _VIEW_WIDTH: "_Column" = ()}, with the layout's value.
   * The empty value tells what kind of table it names, and stays if the layout has no such table.
   */
  String filledIn(String line) {
    int equals = line.indexOf(" = ");
    String name =
        line.substring(
            line.startsWith("_") ? 1 : 0, line.contains(":") ? line.indexOf(':') : equals);
    String lower = name.toLowerCase(Locale.ROOT);
    String empty = line.substring(equals + " = ".length());
    String value =
        own.containsKey(name)
            ? own.get(name)
            : switch (empty) {
              case "const(0)" ->
                  name.startsWith("HAS_")
                      ? (tables.has(name.substring("HAS_".length())) ? "1" : "0")
                      : String.valueOf(tables.constants().getOrDefault(name, 0));
              case "0" -> String.valueOf(tables.constants().getOrDefault(name, 0));
              case "()" -> column(tables.rowsOf(lower));
              case "b\"\"" ->
                  bytes(
                      tables.arrays().getOrDefault(lower, List.of()).stream()
                          .flatMap(row -> row.values().stream())
                          .toList(),
                      name.equals("TEXTS") || name.equals("PAIRS"));
              default -> empty;
            };
    return line.substring(0, equals)
        + " = "
        + (empty.equals("const(0)") ? "const(" + value + ")" : value);
  }

  /** A string that is only text, whatever the user typed. */
  static String string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int character : text.codePoints().toArray()) {
      if (character == '"' || character == '\\') {
        literal.append('\\').append((char) character);
      } else if (character == ' '
          || Character.isLetterOrDigit(character)
          || Repertoire.isAscii(character)) {
        literal.appendCodePoint(character);
      } else {
        literal.append(
            String.format(Locale.ROOT, character > 0xFFFF ? "\\U%08x" : "\\u%04x", character));
      }
    }
    return literal.append('"').toString();
  }

  static String tuple(List<String> items) {
    return items.size() == 1 ? "(" + items.get(0) + ",)" : enclosed("(", items, ")");
  }

  private void addDisplay(LoweredProgram program) {
    Display display = program.display();
    Geometry geometry = display.geometry();
    put("COLUMNS", geometry.columns());
    put("CONTROLLERS", geometry.controllers());
    put("COMMAND_US", display.timing().commandMicros());
    put("DATA_US", display.timing().dataMicros());
    put("CLEAR_US", display.timing().clearMicros());
    own.put("RESET_STREAM", bytes(FixedStreams.reset(display)));
    own.put("REST_STREAM", bytes(FixedStreams.rest(display, true)));
    Long[] addresses = new Long[geometry.rowsPerController() * geometry.columns()];
    for (int row = 0; row < geometry.rowsPerController(); row++) {
      int start = tables.rowsOf("row_start").get(row).intValue();
      for (int column = 0; column < geometry.columns(); column++) {
        addresses[start + column] =
            (long) new Instruction.SetDdramAddress(geometry.addressOf(row, column)).code();
      }
    }
    own.put("CELL_ADDRESS", column(List.of(addresses)));
  }

  private void addNames(LoweredLive live) {
    LiveLayout layout = live.layout();
    own.put(
        "PLACES",
        tuple(
            live.numbering().places().stream()
                .map(place -> string(layout.places().get(place).name()))
                .toList()));
    own.put(
        "LANGUAGES",
        tuple(layout.languages().stream().map(language -> string(language.code())).toList()));
    List<String> events = new ArrayList<>(List.of("None"));
    layout.actions().forEach(action -> events.add("(\"action\", " + string(action) + ")"));
    for (int field : live.numbering().edited()) {
      events.add("(\"changed\", " + string(layout.fields().get(field).name()) + ")");
    }
    own.put("EVENTS", tuple(events));
    put("LANGUAGE_FIELD", live.numbering().offsetOf(LiveLayout.LANGUAGE_FIELD));
  }

  /** A layout for four lines, which names no backpack, gets the common one. */
  private void addI2c(Display display) {
    Bus.I2c bus =
        display.bus() instanceof Bus.I2c i2c ? i2c : new Bus.Expander(Bus.Backpack.COMMON, 100);
    if (display.geometry().controllers() > 1) {
      own.put("I2C_FAULT", string("a backpack has one enable line, and a 40x4 needs two"));
    } else if (display.bus() == Bus.Parallel.EIGHT_BIT) {
      own.put("I2C_FAULT", string("this layout is for eight lines; compile it with --bus i2c"));
    }
    own.put("I2C_ADDRESS", hex(bus.usualAddress()));
    if (!(bus instanceof Bus.Expander expander)) {
      own.put(
          "I2C_PACKING",
          string(ControlBytes.Packing.of(bus, display.timing()).name().toLowerCase(Locale.ROOT)));
      return;
    }
    Bus.Backpack backpack = expander.backpack();
    ExpanderChip chip = backpack.chip();
    own.put("PORT_HALVES", bytes(IntStream.range(0, 16).mapToObj(backpack::portBitsOf).toList()));
    own.put("PORT_RS", hex(backpack.rs()));
    own.put("PORT_ENABLE", hex(backpack.enable()));
    own.put(
        "PORT_LIGHT",
        tuple(List.of(hex(backpack.lightBits(false)), hex(backpack.lightBits(true)))));
    put("PORT_NS", expander.nanosPerPortByte());
    own.put(
        "PORT_REGISTER",
        bytes(
            chip == ExpanderChip.PCF8574 ? List.of() : List.of(chip.register(ExpanderChip.GPIO))));
    own.put("PORT_TAKES_BURSTS", flag(chip.takesBursts()));
    List<String> byLight = new ArrayList<>();
    for (boolean light : List.of(false, true)) {
      byLight.add(tuple(backpack.startUp(light).stream().map(PythonTables::bytes).toList()));
    }
    own.put("PORT_START_UP", tuple(byLight));
  }

  private void put(String name, int value) {
    own.put(name, String.valueOf(value));
  }

  private static String flag(boolean value) {
    return value ? "True" : "False";
  }

  private static String hex(int value) {
    return String.format(Locale.ROOT, "0x%02X", value);
  }

  /** As bytes where it can be, since a tuple takes MicroPython four or eight times the memory. */
  private static String column(List<Long> numbers) {
    return !numbers.isEmpty() && numbers.stream().allMatch(number -> number >= 0 && number <= 0xFF)
        ? bytes(numbers.stream().map(Long::intValue).toList())
        : tuple(numbers.stream().map(String::valueOf).toList());
  }

  private static String bytes(InstructionStream stream) {
    return bytes(BinaryFormat.values(stream));
  }

  private static String bytes(List<Integer> values) {
    return bytes(values, false);
  }

  /** In a table of texts, letters and digits stand as themselves, so that a reader finds them. */
  private static String bytes(List<Integer> values, boolean isText) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int value : values) {
      if (line.length() > WIDEST_LINE - "    b''\\x00".length()) {
        lines.add("b\"" + line + "\"");
        line.setLength(0);
      }
      if (isText && value < 0x80 && (value == ' ' || Character.isLetterOrDigit(value))) {
        line.append((char) value);
      } else {
        line.append("\\x").append(HexFormat.of().toHexDigits((byte) value));
      }
    }
    lines.add("b\"" + line + "\"");
    return lines.size() == 1 && line.length() < WIDEST_LINE / 2
        ? lines.get(0)
        : "(\n    " + String.join("\n    ", lines) + "\n)";
  }

  private static String enclosed(String open, List<String> items, String close) {
    String joined = String.join(", ", items);
    if (joined.length() <= WIDEST_LINE / 2) {
      return open + joined + close;
    }
    StringBuilder text = new StringBuilder(open);
    int lineStart = -WIDEST_LINE;
    for (String item : items) {
      if (text.length() - lineStart + item.length() + 2 > WIDEST_LINE) {
        lineStart = text.length() + 1;
        text.append("\n   ");
      }
      text.append(' ').append(item).append(',');
    }
    return text + "\n" + close;
  }
}
