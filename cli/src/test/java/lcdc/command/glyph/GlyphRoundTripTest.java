package lcdc.command.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdc.command.Cli;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.testing.Needs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dots go through a layout, the compiler, the emulator and a preview, and come back the same. */
class GlyphRoundTripTest {
  private static final List<String> SIZES =
      List.of(
          "8x1", "16x1", "20x1", "40x1", "8x2", "12x2", "16x2", "20x2", "24x2", "40x2", "16x4",
          "20x4", "40x4");

  @Property(tries = 60, seed = "44780")
  void aPlainPreviewReadsBackAsItsDots(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int scale) {
    Random random = new Random(seed);
    String size = SIZES.get(random.nextInt(SIZES.size()));
    boolean mayBeTall = size.endsWith("x1") && !size.equals("16x1");
    FontSize font = mayBeTall && random.nextBoolean() ? FontSize.DOTS_5X10 : FontSize.DOTS_5X8;
    String art = DotArt.format(randomScreen(size, font, random), font);
    Cli cli =
        Cli.inMemory()
            .write("a.yaml", layout(size, font, "glyphs:\n  all: |\n" + art.indent(4), "all"));

    cli.run("preview", "a.yaml", "--style", "plain", "--scale", "" + scale, "-o", "a.png")
        .succeeded();

    String outright = scale == 2 || scale == 3 ? " --scale " + scale : "";
    assertThat(
            cli.run(("glyph a.png -f dots --font " + font + outright).split(" ")).succeeded().out())
        .isEqualTo(art);
  }

  @ParameterizedTest
  @CsvSource({"logo, 20, 16, ''", "x, 5, 8, ''", "photo, 100, 32, --max-glyphs=8"})
  void theYamlFormatCompilesToTheDotsOfThePicture(
      String name, int width, int height, String option) {
    Cli cli = Cli.inMemory().write(name + ".png", GlyphCommandTest.noise(width, height));
    String command = "glyph " + name + ".png --scale 1 " + option;
    String glyphs = cli.run((command + " -f yaml").split(" +")).succeeded().out();
    List<String> dots =
        cli.run((command + " -f dots").split(" +")).succeeded().out().lines().toList();
    cli.write(
        "a.yaml", layout("20x4", FontSize.DOTS_5X8, glyphs, name.equals("x") ? "x_glyph" : name));

    assertThat(cli.run("compile", "a.yaml").succeeded().err()).isEmpty();

    List<String> glass =
        cli.run("preview", "a.yaml", "-f", "dots").succeeded().out().lines().toList();
    assertThat(glass.subList(0, dots.size()))
        .zipSatisfy(dots, (shown, wanted) -> assertThat(shown).startsWith(wanted));
  }

  @Test
  void aFontsCharactersReplaceThoseOfALayoutsText() {
    String font = Needs.PROJECT.resolve("samples/glyphs/polish.bdf").toString();
    Cli project = Cli.in(Needs.PROJECT);
    String glyphs = project.run("glyph", font, "--chars", "ą", "-f", "yaml").succeeded().out();
    String dots = project.run("glyph", font, "--chars", "ą", "-f", "dots").succeeded().out();
    Cli cli = Cli.inMemory().write("a.yaml", "display: 8x1\n" + glyphs + "screens:\n  main: [ą]\n");
    assertThat(cli.run("preview", "a.yaml", "-f", "dots").succeeded().out().replaceAll(" .*", ""))
        .isEqualTo(dots);
  }

  /** From empty to crowded, since it is sparse pictures that can be read in several ways. */
  private static Grid<Glyph> randomScreen(String size, FontSize font, Random random) {
    List<Glyph> shapes = new ArrayList<>();
    for (int i = 0; i < font.slots(); i++) {
      shapes.add(new Glyph(random.nextLong()).croppedTo(font));
      shapes.add(Roms.standard().glyph(random.nextInt(Rom.FIRST_CODE, Rom.LAST_CODE + 1), font));
    }
    int fullness = random.nextInt(5);
    String[] cells = size.split("x", 2);
    return Grid.filled(Integer.parseInt(cells[0]), Integer.parseInt(cells[1]), Glyph.BLANK)
        .map(
            blank ->
                random.nextInt(4) < fullness ? shapes.get(random.nextInt(shapes.size())) : blank);
  }

  private static String layout(String size, FontSize font, String glyphs, String name) {
    return String.join(
        "\n",
        "display: { size: " + size + ", font: " + font + " }",
        glyphs + "screens:",
        "  main:",
        "    place: [{ row: 0, col: 0, glyph: " + name + " }]\n");
  }
}
