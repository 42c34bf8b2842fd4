package lcdc.output.c;

import static lcdc.output.c.CSource.byteLines;
import static lcdc.output.c.CSource.comment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Driver;
import lcdc.output.c.CTemplate.PublicFunction;
import lcdc.output.program.LoweredField;
import lcdc.output.program.LoweredField.BarKind;
import lcdc.output.program.LoweredField.BigKind;
import lcdc.output.program.LoweredField.ChoiceKind;
import lcdc.output.program.LoweredField.TextKind;
import lcdc.output.program.LoweredProgram;
import lcdc.output.program.LoweredProgram.AddressMap;
import lcdc.output.program.SourceNames;
import lcdc.output.text.HexText;

/** Writes the parts of the runtime that a program needs, under its prefix and for its display. */
final class CRuntime {
  private static final String BUS_PARAMETER = "const lcdc_bus *bus";

  private final LoweredProgram program;
  private final SourceNames names;
  private final CSource out;
  private final CI2cBus i2cBus;
  private final CTemplate template;

  CRuntime(LoweredProgram program, SourceNames names, CSource out) {
    this.program = program;
    this.names = names;
    this.out = out;
    this.i2cBus = new CI2cBus(program.display(), names, out);
    Map<String, Boolean> settings = new HashMap<>(i2cBus.settings());
    settings.put(
        "HAS_MIRRORED_CODES", program.display().controller().has(Capability.MIRRORS_CGRAM));
    settings.put("HAS_DRIVER", program.display().driver() != null);
    settings.put("HAS_TWO_CONTROLLERS", program.addresses().controllers() > 1);
    settings.put("HAS_SPLIT_ROW", program.addresses().splitColumn() != 0);
    settings.put("HAS_SCREENS", !program.screens().isEmpty());
    settings.put("HAS_FIELDS", !program.fields().isEmpty());
    settings.put("HAS_TEXT", has(TextKind.class));
    settings.put("HAS_CHOICES", has(ChoiceKind.class));
    settings.put("HAS_BARS", has(BarKind.class));
    settings.put("HAS_BIG_DIGITS", has(BigKind.class));
    settings.put(
        "HAS_BIG_LETTERS",
        program.fields().stream()
            .anyMatch(field -> field.kind() instanceof BigKind big && big.hasLetters()));
    settings.put(
        "HAS_FRAME_CURSORS", program.fields().stream().anyMatch(LoweredField::followsFrames));
    this.template = new CTemplate(names.prefix(), settings);
  }

  void writeTypes() {
    out.toHeader("\n" + template.load("types.h").text());
  }

  void writeFunctions() {
    // The player calls this one, and so it goes first.
    if (program.display().bus() instanceof Bus.NativeI2c i2c) {
      i2cBus.writeNative(i2c, template);
    }
    out.runtime(template.load("player.h"));
    if (!program.fields().isEmpty()) {
      writeAddressMap(program.addresses());
      out.runtime(template.load("cells.h"));
      out.runtime(template.load("text.h"));
    }
    if (program.display().bus() instanceof Bus.Expander i2c) {
      i2cBus.writeBackpack(i2c, template);
    }
  }

  /** Gives each public function that takes a bus an overload that takes a library's object. */
  void writeArduinoOverloads() {
    out.toHeader("\n#if defined(ARDUINO) && defined(__cplusplus)\nextern \"C++\" {");
    out.toHeader(template.load("arduino.h").text());
    // No library's "command" chooses between the halves of a 40x4.
    if (program.addresses().controllers() == 1) {
      out.functions().forEach(this::writeOverload);
    }
    out.toHeader("}\n#endif");
  }

  private void writeOverload(PublicFunction function) {
    List<String> parameters = new ArrayList<>(function.parameters());
    List<String> arguments = new ArrayList<>(function.parameterNames());
    int bus = parameters.indexOf(BUS_PARAMETER);
    if (bus >= 0) {
      parameters.set(bus, "Lcd &lcd");
      arguments.set(bus, "Bus(lcd)");
      out.toHeader("\ntemplate <class Lcd, class Bus = lcdc_library_bus<Lcd>>");
      out.toHeader(
          "static " + function.resultAndName() + "(" + String.join(", ", parameters) + ") {");
      out.toHeader("  return " + function.name() + "(" + String.join(", ", arguments) + ");\n}");
    }
  }

  private boolean has(Class<? extends LoweredField.FieldKind> kind) {
    return program.fields().stream().anyMatch(field -> kind.isInstance(field.kind()));
  }

  void writeDisplay() {
    Timing timing = program.display().timing();
    out.toHeader(comment("The display and the layout, as the runtime sees them."));
    define("columns", program.addresses().columns());
    define("controllers", program.addresses().controllers());
    define("command_us", timing.commandMicros());
    define("data_us", timing.dataMicros());
    define("clear_us", timing.clearMicros());
    Driver driver = program.display().driver();
    if (driver != null) {
      define("driver_covers_us", driver.coveredMicros());
    }
    // The runtime has no use for these three, but firmware may test them.
    define("has_screens", program.screens().isEmpty() ? 0 : 1);
    define("has_fields", program.fields().isEmpty() ? 0 : 1);
    define("has_big_digits", has(BigKind.class) ? 1 : 0);
  }

  private void writeAddressMap(AddressMap addresses) {
    out.toHeader(comment("The column (if any) from which a row goes on at another address."));
    define("split", addresses.splitColumn());
    if (addresses.splitColumn() != 0) {
      define("split_address", HexText.literal(addresses.splitAddress()));
    }
    out.toImplementation(comment("The address at which each row starts."));
    out.privateArray(
        "uint8_t", names.internal("row_starts"), byteLines(List.of(addresses.rowStarts())));
  }

  private void define(String name, Object value) {
    out.define(names.internalConstant(name), value);
  }
}
