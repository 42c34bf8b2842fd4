package lcdc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: descriptors, terminals, locales and locks. */
class ShellScriptsIT {
  private static final String LAYOUT = "display: 8x1\nscreens:\n  main: [Hi]\n";

  private Installed shell;

  @BeforeEach
  void install(@TempDir Path folder) {
    shell = new Installed(folder);
    shell.files().write("ui.yaml", LAYOUT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_YY.UTF-8"})
  void namesAndTextWithAccentsWorkInAnyLocale(String locale) {
    String commands =
        """
        mkdir 'dół ę'
        printf 'display: 8x1\\nvars: {t: a}\\nscreens: {main: ["{t}"]}\\n' >'dół ę/żar 1.yaml'
        cd 'dół ę'
        LC_ALL=LOCALE lcdc compile 'żar 1.yaml' --set 't=ä°' -o 'żar 1.bin'
        od -An -v -tx1 'żar 1.bin' | tr -d '\\n'
        rm -r '../dół ę'
        """;

    assertThat(shell.sh(commands.replace("LOCALE", locale)).succeeded().out()).contains("e1 df");
  }

  @Test
  void writesToDescriptorsAndPipesInPlace() {
    String commands =
        """
        hex() { lcdc compile ui.yaml -f hex "$@"; }
        echo first >log
        hex -o /dev/stdout >>log
        hex -o /dev/fd/3 3>&1 >/dev/null | cat >>log
        mkfifo fifo
        cat fifo >>log &
        hex -o fifo
        wait
        hex -o /dev/null
        test -p fifo
        test -c /dev/null
        """;

    shell.sh(commands).succeeded();

    String hex = shell.files().run("compile", "ui.yaml", "-f", "hex").out();
    assertThat(shell.files().read("log")).isEqualTo("first\n" + hex.repeat(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "de"})
  void aClosedPipeIsQuietInAnyLanguage(String language) {
    String commands =
        """
        export LANGUAGE=CODE
        mkfifo go
        { lcdc compile - <go; echo "status $?" >&2; } | { exec <&-; cat ui.yaml >go; }
        """;

    assertThat(shell.sh(commands.replace("CODE", language)).err()).isEqualTo("status 0\n");
  }

  @Test
  void aFullDiskIsAnError() {
    Needs.file(Path.of("/dev/full"));

    Subprocess run = shell.sh("lcdc compile ui.yaml >/dev/full");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEqualTo("<stdout>: error: cannot write: no space left on device\n");
  }

  @Test
  void theFileOnStandardInputIsNotOverwritten() {
    assertThat(shell.sh("lcdc compile - -o ui.yaml <ui.yaml").err()).contains("is an input");
    assertThat(shell.files().read("ui.yaml")).isEqualTo(LAYOUT);
  }

  @Test
  void aTerminalIsKnownWhateverStandardInputIs() {
    Needs.programs("script");

    Subprocess piped = shell.sh("script -qec 'cat ui.yaml | lcdc compile - -f bin' /dev/null");
    Subprocess redirected = shell.sh("script -qec 'lcdc compile ui.yaml -f bin >out' /dev/null");

    assertThat(piped.status()).isEqualTo(2);
    assertThat(piped.out()).contains("binary data is not written to a terminal");
    assertThat(redirected.succeeded().out()).isEmpty();
  }

  @Test
  void runsWithOneStateFileTakeTurns() {
    String commands =
        """
        show() { lcdc compile -d 8x1 -t Hi --state state -f bin | wc -c; }
        show & show & show & show & wait
        """;

    Subprocess run = shell.sh(commands).succeeded();

    assertThat(run.out().lines().map(String::strip)).hasSize(4).filteredOn("1"::equals).hasSize(3);
  }

  @Test
  void aRunThatIsKilledWhileItWritesClaimsNothingAndFreesTheLock() {
    String commands =
        """
        lcdc compile -d 8x1 -t Hi --state state -o first.bin
        mkfifo unread
        lcdc compile -d 8x1 -t Ho --state state -f bin -o unread &
        until grep -q unknown state; do kill -0 $!; sleep 0.1; done
        kill -9 $!
        lcdc compile -d 8x1 -t Hi --state state -o again.bin
        """;

    shell.sh(commands).succeeded();

    assertThat(shell.files().readBytes("again.bin"))
        .isEqualTo(shell.files().readBytes("first.bin"));
  }
}
