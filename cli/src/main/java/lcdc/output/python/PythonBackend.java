package lcdc.output.python;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Bus;
import lcdc.font.Resources;
import lcdc.live.model.LiveField;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.output.live.LiveLowering.LoweredLive;
import lcdc.output.program.LoweredProgram;
import lcdc.output.program.NameCheck;
import lcdc.output.text.Conditionals;
import lcdc.output.text.Writable;

/** Writes a layout and its runtime for CPython, MicroPython and CircuitPython. */
public final class PythonBackend implements Printer.OfProgram {
  private static final String FIRST_TABLE = "\n# The layout:";
  private static final String AFTER_TABLES = "\n# The runtime.";

  private static final String USAGE =
      """
      \"""A front panel. The class Panel, at the end, has its fields.

          panel = Panel(I2c(i2c))     # or Library(lcd), or any object with write and wait_us
          panel.FIELD = value
          event = panel.key("ok")     # None, ("action", name) or ("changed", field)
          panel.update()              # call it often
      \"""
      """;

  @Override
  public List<OutputFile> print(
      LoweredProgram program, PrintOptions options, Diagnostics diagnostics) {
    NameCheck.names(program, options.prefix(), diagnostics);
    LoweredLive live = Objects.requireNonNull(program.live());
    PanelClass panel = new PanelClass(live, diagnostics);
    Map<String, Boolean> settings = live.tables().settings();
    settings.put("HAS_CONTROL_BYTES", program.display().bus() instanceof Bus.NativeI2c);
    settings.put(
        "HAS_TEXT_MEMBERS",
        live.layout().fields().stream().anyMatch(field -> field.type() == LiveField.Type.TEXT));
    String runtime =
        new Conditionals(settings, 2).decide(Resources.text(PythonBackend.class, "runtime.py"))
            + "\n";
    int tables = runtime.indexOf(FIRST_TABLE);
    int afterTables = runtime.indexOf(AFTER_TABLES);

    StringBuilder module = new StringBuilder();
    program.captions().ofFile().forEach(line -> module.append("# ").append(line).append('\n'));
    module.append(USAGE).append(runtime, runtime.indexOf("\nimport "), tables);
    PythonTables values = new PythonTables(program, live);
    String code = runtime.substring(afterTables + 1) + panel.text();
    Set<String> words = new HashSet<>(List.of(code.split("\\W+", -1)));
    for (String line : runtime.substring(tables, afterTables).split("\n", -1)) {
      // A private table that no code reads is left out.
      if (!line.startsWith("_") || words.contains(line.split("\\W", 2)[0])) {
        module
            .append(line.isEmpty() || line.startsWith("#") ? line : values.filledIn(line))
            .append('\n');
      }
    }
    module.append(code);
    return List.of(new OutputFile(options.fileName(), Writable.of(module.toString())));
  }
}
