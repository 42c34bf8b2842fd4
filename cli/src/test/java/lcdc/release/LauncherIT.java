package lcdc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  private static final String HI = "lcdc compile -d 8x1 -t Hi -f hex";

  private Installed shell;

  @BeforeEach
  void install(@TempDir Path folder) {
    shell = new Installed(folder);
  }

  @Test
  void runsAtOnceShareOneArchiveThatTheNextRunUses() {
    String commands =
        """
        # Java 17 archives no class from a jar with a space in its path.
        cp -R "$(dirname "$(command -v lcdc)")/.." install
        export PATH="$PWD/install/bin:$PATH" XDG_CACHE_HOME="$PWD/a cache"
        for n in 1 2 3 4; do HI >$n.hex & done
        wait
        LCDC_JAVA_OPTS=-Xlog:class+load:file=loaded HI >5.hex
        cat 1.hex 2.hex 3.hex 4.hex 5.hex
        ls 'a cache/lcdc' >cached
        """;

    Subprocess run = shell.sh(commands.replace("HI", HI)).succeeded();

    assertThat(run.out() + run.err()).isEqualTo(expected().repeat(5));
    assertThat(shell.files().read("cached")).matches("(classes-\\d+\\.jsa)\n\\1\\.sum\n");
    assertThat(shell.files().read("loaded"))
        .contains("lcdc.command.compile.CompileCommand source: shared objects file");
  }

  @Test
  void aLiveLayoutInSeveralLanguagesIsCompiledAndDrawnWithoutOpeningAJar() {
    String commands =
        """
        cp -R "$(dirname "$(command -v lcdc)")/.." install
        export PATH="$PWD/install/bin:$PATH" XDG_CACHE_HOME="$PWD/cache"
        LCDC_JAVA_OPTS=-Xlog:class+load:file=compiled lcdc compile install/samples/washer.yaml -o ui.h
        LCDC_JAVA_OPTS=-Xlog:class+load:file=drawn lcdc preview install/samples/washer.yaml -o ui.png
        """;

    shell.sh(commands).succeeded();

    for (String log : List.of("compiled", "drawn")) {
      assertThat(shell.files().read(log))
          .contains("lcdc.layout.live.LiveReader source: shared objects file")
          .doesNotContain("java.util.zip.ZipFile$Source ", "java.lang.runtime.ObjectMethods ");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "touch file; export XDG_CACHE_HOME=$PWD/file",
        "export XDG_CACHE_HOME=$PWD/a:b:c",
        "unset XDG_CACHE_HOME HOME",
        "copy_cache; for a in cache/lcdc/*; do echo garbage >$a; done",
        "copy_cache; truncate -s 100000 cache/lcdc/*",
        "copy_cache; truncate -s 0 cache/lcdc/*"
      })
  void noStateOfTheCacheBreaksARun(String trouble) {
    String copyCache =
        """
        copy_cache() {
          lcdc --version >/dev/null
          cp -R "$XDG_CACHE_HOME" cache
          chmod -R u+w cache
          export XDG_CACHE_HOME="$PWD/cache"
        }
        """;

    Subprocess run = shell.sh(copyCache + trouble + "\n" + HI).succeeded();

    assertThat(run.out() + run.err()).isEqualTo(expected());
  }

  @Test
  void anArchiveThatIsDamagedInTheMiddleIsMadeAgain() {
    String commands =
        """
        export XDG_CACHE_HOME="$PWD/cache"
        HI
        archive=$(echo cache/lcdc/*.jsa)
        chmod u+w "$archive"
        sleep 1
        yes | head -c 4000000 | dd of="$archive" bs=4096 seek=16 conv=notrunc 2>/dev/null
        HI
        [ -s "$archive" ] && [ "$(cksum <"$archive")" = "$(cat "$archive.sum")" ]
        """;

    Subprocess run = shell.sh(commands.replace("HI", HI)).succeeded();

    assertThat(run.out() + run.err()).isEqualTo(expected().repeat(2));
  }

  @Test
  void namesAWrongJavaHome() {
    assertThat(shell.sh("JAVA_HOME=/none lcdc").err())
        .isEqualTo("lcdc: error: JAVA_HOME is /none, which has no bin/java; correct or unset it\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCheckoutBuildsOnceForEachStateOfItsSources(boolean findHasPrintf) {
    if (!findHasPrintf) {
      shell.standIn("find", "case $* in *-printf*) exit 1 ;; esac; command -p find \"$@\"");
    }
    shell.standIn(
        "mvn",
        """
        echo built >>../builds
        echo chatter
        cat >/dev/null
        sleep 1
        work=${3#*=}
        mkdir "$work/lcdc-cli"
        cp -R "$(dirname "$(command -v lcdc)")/../lib" "$work/lcdc-cli"
        """);
    String commands =
        """
        unset XDG_CACHE_HOME HOME
        mkdir -p 'the top/cli/src/main' 'the top/font-tools/src/main'
        cp 'PROJECT/lcdc' 'the top'
        cp -R 'PROJECT/cli/src/dist' 'the top/cli/src'
        (cd 'the top' && touch pom.xml cli/pom.xml font-tools/pom.xml cli/src/main/A.java)
        ln -s 'the top/lcdc' link
        hi() { echo Hi | ./link compile -d 8x1 --text-file - -f hex; }
        hi & hi & hi & wait
        touch 'the top/pom.xml'
        hi
        cp builds builds-before-the-change
        for letter in a b; do
          echo $letter >'the top/cli/src/main/A.java'
          touch -t 202001010000 'the top/cli/src/main/A.java'
          hi
        done
        rm 'the top/cli/src/main/A.java'
        hi
        """;

    Subprocess run = shell.sh(commands.replace("PROJECT", Needs.PROJECT.toString())).succeeded();

    assertThat(run.out()).isEqualTo(expected().repeat(7));
    assertThat(shell.files().read("builds-before-the-change")).hasLineCount(1);
    assertThat(shell.files().read("builds")).hasLineCount(4);
  }

  @Test
  void theProjectsScriptsAreCleanUnderShellcheck() {
    Needs.programs("shellcheck");
    String scripts =
        "lcdc .ci/run cli/benchmark cli/src/dist/bin/lcdc cli/src/dist/lib/* samples/*.sh";

    Subprocess.run(Needs.PROJECT, "sh", "-c", "shellcheck -x " + scripts).succeeded();
  }

  private String expected() {
    return shell.files().run(HI.substring("lcdc ".length()).split(" ")).succeeded().out();
  }
}
