package lcdc.command.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcdc.command.io.Invocation;
import lcdc.command.option.LayoutInput;
import lcdc.command.option.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Check layouts as compile would, and write nothing.",
    description =
        "All layouts are checked in all their languages, also after an error. If all is well, nothing is printed.",
    footer = {
      "  lcdc check samples/*.yaml",
      "  lcdc check samples/thermostat.yaml --bus i2c --budget 100ms --stats",
      "  lcdc check samples/washer.yaml --strict --stats"
    })
public final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "LAYOUT", description = "YAML layouts, or - for standard input.")
  private List<String> layoutNames = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Make an error of every warning, such as a missing translation.")
  private boolean strict;

  @Mixin private PlanningOptions planning;
  @Mixin private LayoutInput input;

  @Override
  public void run(Invocation call) {
    if (layoutNames.isEmpty()) {
      call.apart(part -> check(part, null));
    }
    for (String name : layoutNames) {
      call.apart(part -> check(part, name));
    }
    if (strict) {
      call.diagnostics().failOnWarnings();
    }
  }

  private void check(Invocation call, @Nullable String name) {
    Consumer<String> print =
        table -> call.print(layoutNames.size() > 1 ? name + "\n" + table + "\n" : table);
    if (name == null) {
      call.toolchain().check(input.read(call, null), planning.chosen(print), planning.prefix());
    } else {
      call.toolchain()
          .check(input.editions(call, name), planning.chosen(print), planning.prefix(name));
    }
  }
}
