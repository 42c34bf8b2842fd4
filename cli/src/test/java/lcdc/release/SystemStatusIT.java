package lcdc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.emulator.Bench;
import lcdc.emulator.LcdModule;
import lcdc.font.DotArt;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs samples/system-status.sh against a stand-in for i2ctransfer, which feeds the emulator. */
class SystemStatusIT {
  private static final String PERIOD = "7";
  private static final Display DISPLAY =
      Displays.of(Geometry.named("16x2").orElseThrow()).withBus(Bus.Expander.COMMON);

  /** The display at the end of a round, and what it took to get there. */
  private record Round(String dots, int portBytes) {}

  private Installed shell;

  @BeforeEach
  void install(@TempDir Path folder) {
    Needs.programs("awk", "mktemp");
    shell = new Installed(folder);
    shell.standIn("uname", "echo greenhouse-controller");
    shell.standIn("date", "echo >>minutes; echo 09:4$(($(wc -l <minutes)))");
    shell.standIn("uptime", "echo ' 09:41:07 up 3 days,  1 user,  load average: 0.42, 0.30, 0.11'");
    shell.standIn("df", "printf 'Filesystem\\n/dev/root 100 37 63 37%% /\\n'");
    shell.standIn("sleep", "echo sleep \"$1\" >>bus");
  }

  @Test
  void afterTheFirstRoundOnlyTheChangeIsSent() {
    shell.standIn(
        "i2ctransfer", "[ \"$2 $3\" = \"1 w$(($# - 3))@0x27\" ] && shift 3 && " + send("$@"));

    assertThat(runRounds(3).err()).isEmpty();

    List<Round> rounds = replay();
    assertThat(rounds).map(Round::dots).containsExactly(at("09:41"), at("09:42"), at("09:43"));
    assertThat(rounds.get(2).portBytes()).as("an address and one digit").isLessThanOrEqualTo(11);
  }

  @Test
  void aTransferThatBreaksOffIsMadeGoodInTheNextRound() {
    String halfAByte = "if [ $(wc -l <minutes) = 2 ]; then " + send("$1 $2 $3") + "; exit 1; fi";
    shell.standIn("i2ctransfer", "shift 3; " + halfAByte + "; " + send("$@"));

    assertThat(runRounds(3).err()).isEqualTo("the display does not answer; trying again\n");

    assertThat(replay()).map(Round::dots).containsExactly(at("09:41"), at("09:41"), at("09:43"));
  }

  private static String send(String bytes) {
    return "echo port " + bytes + " >>bus";
  }

  private Subprocess runRounds(int rounds) {
    Path script = Installed.home().resolve("samples/system-status.sh");
    return shell
        .sh("export PERIOD=%s; '%s' %d; sleep $PERIOD".formatted(PERIOD, script, rounds))
        .succeeded();
  }

  private List<Round> replay() {
    LcdModule module = LcdModule.cold(DISPLAY);
    List<Round> rounds = new ArrayList<>();
    int portBytes = 0;
    for (String line : shell.files().read("bus").lines().toList()) {
      String[] words = line.split(" ", -1);
      if (words[0].equals("port")) {
        Stream.of(words).skip(1).map(Integer::decode).forEach(port -> Bench.portByte(module, port));
        portBytes += words.length - 1;
      } else {
        module.advance(Math.round(Double.parseDouble(words[1]) * 1e9));
      }
      if (line.equals("sleep " + PERIOD)) {
        rounds.add(new Round(DotArt.format(module.glass().glyphs(), DISPLAY.font()), portBytes));
        portBytes = 0;
      }
    }
    return rounds;
  }

  private static String at(String time) {
    return Cli.inMemory()
        .stdin("greenhouse " + time + "\nØ 0.42  disk 37%")
        .run("preview", "-d", "16x2", "--text-file", "-", "-f", "dots")
        .succeeded()
        .out();
  }
}
