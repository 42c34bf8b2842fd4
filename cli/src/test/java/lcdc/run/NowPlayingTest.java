package lcdc.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdc.command.Cli;
import lcdc.device.Resident;
import lcdc.display.Displays;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs samples/now-playing.sh for one round, with stand-ins for the player and the clock. */
@Tag("slow")
class NowPlayingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Björk - Jóga\\n[playing] #3/12   2:02/4:05 (50%%)\\nvolume: 80%% ; Bjïrk - J*ga|ÿÿÿÿÿ      21:07
          100%% $(x)\\n[paused]  #3/12   2:02/4:05 (50%%)\\nvolume: 80%%   ; 100% $(x)|paused     21:07
          volume: 80%%   repeat: off                                       ; |stopped    21:07
          """)
  void itShowsWhatThePlayerSays(String status, String rows) {
    Needs.programs("sh", "awk");
    Cli cli = Cli.in(folder);
    cli.write("bin/mpc", "#!/bin/sh\nprintf '" + status + "\\n'\n");
    cli.write("bin/date", "#!/bin/sh\necho clock=21:07\n");
    cli.write("bin/sleep", "#!/bin/sh\nexit 1\n");
    cli.write("bin/lcdc", Resident.launcher());
    String script = Needs.PROJECT.resolve("samples/now-playing.sh").toString();

    Subprocess.run(
            folder, "sh", "-c", "chmod +x bin/*; PATH=$PWD/bin:$PATH \"$0\" -o run.bin", script)
        .succeeded();

    assertThat(Seen.rows(Seen.atEnd(cli.readBytes("run.bin"), Displays.of("16x2"))))
        .isEqualTo(rows);
  }
}
