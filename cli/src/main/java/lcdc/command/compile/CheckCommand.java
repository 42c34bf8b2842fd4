package lcdc.command.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcdc.command.io.Invocation;
import lcdc.command.option.LayoutInput;
import lcdc.command.option.Subcommand;
import lcdc.layout.LayoutReader;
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
public final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "LAYOUT", description = "YAML layouts, or - for standard input.")
  private List<String> layoutNames = new ArrayList<>();

  @Mixin private PlanningOptions planning;
  @Mixin private LayoutInput input;

  @Override
  public void run(Invocation call) {
    if (layoutNames.isEmpty()) {
      check(call, null);
    }
    for (String name : layoutNames) {
      call.apart(part -> check(part, name));
    }
  }

  private void check(Invocation call, @Nullable String name) {
    LayoutReader.Result layout = input.read(call, name);
    Consumer<String> print =
        table -> call.print(layoutNames.size() > 1 ? name + "\n" + table + "\n" : table);
    call.toolchain().check(layout, planning.chosen(print), planning.prefix(name));
  }
}
