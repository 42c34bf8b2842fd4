package lcdc.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lcdc.command.shortcut.Shortcut;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The build writes the shortcut's tables, so this needs Maven's classes. */
class ShortcutTest {
  private static final List<String> VALUES =
      List.of(
          "a.yaml",
          "b c",
          "a,b",
          "x=y",
          "-",
          "",
          "3",
          "+3",
          "010",
          "-3",
          "0x27",
          "10ms",
          "bin",
          "BIN",
          "i2c-sh",
          "png",
          "size",
          "off",
          "ready",
          "true",
          "'q'",
          "\"q\"",
          "@a",
          "${user.home}",
          "compile",
          "*",
          "--",
          "-h");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compile ui.yaml -o ui.h --depfile ui.d --set a=1 --set b=2 --budget 10ms --stats",
        "compile -d 16x2 -t a -t b --state=s -f i2c-sh --i2c-address 0x3f",
        "check a.yaml b.yaml",
        "preview - --style plain --scale 1 -o a.png"
      })
  void everydayCommandLinesTakeIt(String line) {
    assertThat(Shortcut.parse(line.split(" "))).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"compile", "check", "preview"})
  void whateverTakesItIsBoundAsPicocliBindsIt(String command) {
    List<OptionSpec> options =
        Parsers.forArguments(command).getSubcommands().get(command).getCommandSpec().options();
    Random random = new Random(1);
    int taken = 0;
    for (int i = 0; i < 400; i++) {
      String[] line = randomLine(command, options, random);
      Optional<Object> bound = Shortcut.parse(line);
      if (bound.isPresent()) {
        taken++;
        CommandLine parser = Parsers.forArguments(line);
        parser.parseArgs(line);

        assertThat(bound.get())
            .as(Arrays.toString(line))
            .usingRecursiveComparison()
            .ignoringFields("spec")
            .isEqualTo(parser.getSubcommands().get(command).getCommand());
      }
    }
    assertThat(taken).isGreaterThan(100);
  }

  private static String[] randomLine(String command, List<OptionSpec> options, Random random) {
    List<String> line = new ArrayList<>(List.of(command));
    for (int count = random.nextInt(4); count > 0; count--) {
      OptionSpec option = options.get(random.nextInt(options.size()));
      String name = option.names()[random.nextInt(option.names().length)];
      String value = VALUES.get(random.nextInt(VALUES.size()));
      line.addAll(
          switch (random.nextInt(6)) {
            case 0 -> List.of(value);
            case 1 -> List.of(name);
            case 2 -> List.of(name + "=" + value);
            default -> List.of(name, value);
          });
    }
    return line.toArray(String[]::new);
  }
}
