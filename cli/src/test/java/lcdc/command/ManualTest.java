package lcdc.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.TreeSet;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class ManualTest {
  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    String manual = Files.readString(Needs.PROJECT.resolve("docs/commands.md"));

    assertThat(names(Parsers.whole()))
        .contains("lcdc font chart", "--depfile")
        .allSatisfy(name -> assertThat(manual).containsPattern("[` ]" + name + "[` ]"));
  }

  private static Set<String> names(CommandLine command) {
    Set<String> names = new TreeSet<>();
    for (OptionSpec option : command.getCommandSpec().options()) {
      names.add(option.longestName());
    }
    for (CommandLine subcommand : command.getSubcommands().values()) {
      names.add(subcommand.getCommandSpec().qualifiedName());
      names.addAll(names(subcommand));
    }
    return names;
  }
}
