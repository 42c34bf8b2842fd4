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
import lcdc.output.text.HexText;
import lcdc.plan.FixedStreams;
import lcdc.stream.BinaryFormat;
import lcdc.stream.ControlBytes;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;

/** The values of the runtime's tables, as Python spells them. */
final class PythonTables {
  private static final int WIDEST_LINE = 100;
  private static final String CONST = "const(0)";
  private static final String FEATURE = "HAS_";

  private final Tables tables;

  /** The values that only Python needs, and so the tables lack. */
  private final Map<String, String> named = new HashMap<>();

  PythonTables(LoweredProgram program, LoweredLive live) {
    this.tables = live.tables();
    addDisplay(program);
    addNames(live);
    addI2c(program.display());
    named.put("ODD_ASCII", tuple(tables.oddAscii().stream().map(HexText::literal).toList()));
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
    String empty = line.substring(equals + " = ".length());
    String value = named.containsKey(name) ? named.get(name) : fromTables(name, empty);
    return line.substring(0, equals)
        + " = "
        + (empty.equals(CONST) ? "const(" + value + ")" : value);
  }

  private String fromTables(String name, String empty) {
    if (name.startsWith(FEATURE)) {
      return tables.has(name.substring(FEATURE.length())) ? "1" : "0";
    }
    String lower = name.toLowerCase(Locale.ROOT);
    return switch (empty) {
      case CONST, "0" -> String.valueOf(tables.constants().getOrDefault(name, 0));
      case "()" -> column(tables.rowsOf(lower));
      case "b\"\"" ->
          bytes(
              tables.arrays().getOrDefault(lower, List.of()).stream()
                  .flatMap(row -> row.values().stream())
                  .toList(),
              name.equals("TEXTS") || name.equals("PAIRS"));
      default -> empty;
    };
  }

  /** A string that is only text, whatever the user typed. */
  static String string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int character : text.codePoints().toArray()) {
      if (character == '"' || character == '\\') {
        literal.append('\\').append((char) character);
      } else if (Character.isLetterOrDigit(character) || Repertoire.isAscii(character)) {
        literal.appendCodePoint(character);
      } else {
        literal.append(
            String.format(Locale.ROOT, character > 0xFFFF ? "\\U%08x" : "\\u%04x", character));
      }
    }
    return literal.append('"').toString();
  }

  static String tuple(List<String> items) {
    String joined = String.join(", ", items);
    if (items.size() == 1 || joined.length() <= WIDEST_LINE / 2) {
      return "(" + joined + (items.size() == 1 ? ",)" : ")");
    }
    StringBuilder text = new StringBuilder("(");
    int lineStart = -WIDEST_LINE;
    for (String item : items) {
      if (text.length() - lineStart + item.length() + 2 > WIDEST_LINE) {
        lineStart = text.length() + 1;
        text.append("\n   ");
      }
      text.append(' ').append(item).append(',');
    }
    return text + "\n)";
  }

  private void addDisplay(LoweredProgram program) {
    Display display = program.display();
    Geometry geometry = display.geometry();
    put("COLUMNS", geometry.columns());
    put("CONTROLLERS", geometry.controllers());
    put("COMMAND_US", display.timing().commandMicros());
    put("DATA_US", display.timing().dataMicros());
    put("CLEAR_US", display.timing().clearMicros());
    named.put("RESET_STREAM", bytes(FixedStreams.reset(display)));
    named.put("REST_STREAM", bytes(FixedStreams.rest(display, true)));
    Long[] addresses = new Long[geometry.rowsPerController() * geometry.columns()];
    for (int row = 0; row < geometry.rowsPerController(); row++) {
      int start = tables.rowsOf("row_start").get(row).intValue();
      for (int column = 0; column < geometry.columns(); column++) {
        addresses[start + column] =
            (long) new Instruction.SetDdramAddress(geometry.addressOf(row, column)).code();
      }
    }
    named.put("CELL_ADDRESS", column(List.of(addresses)));
  }

  private void addNames(LoweredLive live) {
    LiveLayout layout = live.layout();
    named.put(
        "PLACES",
        tuple(
            live.numbering().places().stream()
                .map(place -> string(layout.places().get(place).name()))
                .toList()));
    named.put(
        "LANGUAGES",
        tuple(layout.languages().stream().map(language -> string(language.code())).toList()));
    List<String> events = new ArrayList<>(List.of("None"));
    layout.actions().forEach(action -> events.add("(\"action\", " + string(action) + ")"));
    for (int field : live.numbering().edited()) {
      events.add("(\"changed\", " + string(layout.fields().get(field).name()) + ")");
    }
    named.put("EVENTS", tuple(events));
    put("LANGUAGE_FIELD", live.numbering().offsetOf(LiveLayout.LANGUAGE_FIELD));
  }

  /** A layout for four lines, which names no backpack, gets the common one. */
  private void addI2c(Display display) {
    Bus.I2c bus = display.bus() instanceof Bus.I2c i2c ? i2c : Bus.Expander.COMMON;
    if (display.geometry().controllers() > 1) {
      named.put("I2C_FAULT", string("a backpack has one enable line, and a 40x4 needs two"));
    } else if (display.bus() == Bus.Parallel.EIGHT_BIT) {
      named.put("I2C_FAULT", string("this layout is for eight lines; compile it with --bus i2c"));
    }
    named.put("I2C_ADDRESS", HexText.literal(bus.usualAddress()));
    if (!(bus instanceof Bus.Expander expander)) {
      named.put(
          "I2C_PACKING",
          string(ControlBytes.Packing.of(bus, display.timing()).name().toLowerCase(Locale.ROOT)));
      return;
    }
    Bus.Backpack backpack = expander.backpack();
    ExpanderChip chip = backpack.chip();
    named.put("PORT_HALVES", bytes(IntStream.range(0, 16).mapToObj(backpack::portBitsOf).toList()));
    named.put("PORT_RS", HexText.literal(backpack.rs()));
    named.put("PORT_ENABLE", HexText.literal(backpack.enable()));
    named.put(
        "PORT_LIGHT",
        tuple(
            List.of(
                HexText.literal(backpack.lightBits(false)),
                HexText.literal(backpack.lightBits(true)))));
    put("PORT_NS", expander.nanosPerPortByte());
    named.put(
        "PORT_REGISTER",
        bytes(chip.hasRegisters() ? List.of(chip.register(ExpanderChip.GPIO)) : List.of()));
    named.put("PORT_TAKES_BURSTS", chip.takesBursts() ? "True" : "False");
    List<String> byLight = new ArrayList<>();
    for (boolean light : List.of(false, true)) {
      byLight.add(tuple(backpack.startUp(light).stream().map(PythonTables::bytes).toList()));
    }
    named.put("PORT_START_UP", tuple(byLight));
  }

  private void put(String name, int value) {
    named.put(name, String.valueOf(value));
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
}
