package lcdc.command.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdc.command.Cli;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DepfileTest {
  private static final String LAYOUT = "display: 8x1\nscreens: {main: [Hi]}\n";

  @Test
  void namesEveryFileReadAndEscapesWhatMakeWouldMisread() {
    Cli cli =
        Cli.inMemory()
            .write("my ui/ui.yaml", LAYOUT + "glyphs: {dot: '$a#b.pbm'}\n")
            .write("my ui/$a#b.pbm", "P1 5 8 1" + " 0".repeat(39) + "\n")
            .write("de:AT.yaml", "{}\n");

    cli.run("compile", "my ui/ui.yaml", "--vars", "de:AT.yaml", "-o", "u i.h", "--depfile", "ui.d")
        .succeeded();

    assertThat(cli.read("ui.d"))
        .isEqualTo(
            """
            u\\ i.h: de\\:AT.yaml my\\ ui/ui.yaml my\\ ui/$$a\\#b.pbm
            de\\:AT.yaml:
            my\\ ui/ui.yaml:
            my\\ ui/$$a\\#b.pbm:
            """);
  }

  @Test
  void warnsOfANameThatCannotBeEscaped() {
    Cli cli = Cli.inMemory().write("a=b.yaml", LAYOUT);

    assertThat(cli.run("compile", "a=b.yaml", "-o", "ui.h", "--depfile", "ui.d").succeeded().err())
        .contains("a=b.yaml: warning: Make misreads a name with \"=\" in the depfile");
  }

  @Test
  @Tag("slow")
  void warnsOfEveryNameThatKeepsMakeOrNinjaFromBeingUpToDate(@TempDir Path top) {
    Needs.programs("make", "ninja");
    List<String> names = new ArrayList<>(List.of("a(b)", "a\\#b", "a\\:b", "a\\$b", "a\\ b"));
    for (char c : " !\"#$%&'()*+,-.:;<=>?@[\\]^_`{|}~\t\1".toCharArray()) {
      names.addAll(List.of("a" + c + "b", "a" + c));
    }
    List<String> unwarned = new ArrayList<>();
    for (String name : names) {
      Path folder = top.resolve("case-" + names.indexOf(name));
      Cli cli = Cli.in(folder).write(name, LAYOUT);
      if (cli.run("compile", name, "--prefix", "ui", "-o", "ui.h", "--depfile", "ui.d")
          .succeeded()
          .err()
          .isEmpty()) {
        unwarned.add(name);
        cli.write("Makefile", "ui.h:\n\tfalse\ninclude ui.d\n")
            .write("build.ninja", "rule r\n command = true\n depfile = ui.d\nbuild ui.h: r\n");

        assertThat(Subprocess.run(folder, "sh", "-c", "make && ninja && ninja").succeeded().out())
            .as(cli.read("ui.d"))
            .endsWith("no work to do.\n");
      }
    }
    assertThat(unwarned).contains("a b", "a$b", "a#b", "a:b", "a(b", "a+b").doesNotContain("a'b");
  }
}
