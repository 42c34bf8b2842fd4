package lcdc.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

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
}
