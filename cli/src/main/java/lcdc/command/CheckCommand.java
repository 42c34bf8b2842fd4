package lcdc.command;

import java.util.ArrayList;
import java.util.List;
import lcdc.compiler.Program;
import lcdc.output.program.NameCheck;
import lcdc.screen.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Check layouts as compile would, and write nothing.",
    description =
        "All layouts are checked, also after an error. If all is well, nothing is printed.",
    footer = {
      "  lcdc check samples/*.yaml",
      "  lcdc check samples/thermostat.yaml --bus i2c --budget 100ms --stats"
    })
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "LAYOUT", description = "YAML layouts, or - for standard input.")
  private List<String> layoutNames = new ArrayList<>();

  @Mixin private PlanningOptions planning;
  @Mixin private LayoutInput input;

  @Override
  void run(Run run) {
    if (layoutNames.isEmpty()) {
      check(run, null);
    }
    for (String name : layoutNames) {
      run.apart(part -> check(part, name));
    }
  }

  private void check(Run run, @Nullable String name) {
    Layout layout = input.read(run, name);
    Program program = planning.compiler(layout, run).program();
    String statistics = planning.review(program.streams(), layout.display(), run.diagnostics());
    if (!statistics.isEmpty()) {
      run.print(layoutNames.size() > 1 ? name + "\n" + statistics + "\n" : statistics);
    }
    NameCheck.run(program, planning.prefix(name), run.diagnostics());
  }
}
