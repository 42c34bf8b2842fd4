package lcdc.output.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdc.command.Cli;
import lcdc.compiler.ChangePlanner;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.run.Seen;
import lcdc.screen.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both protocols, through models of what reads them. */
class CellProtocolTest {
  private static final List<String> FORMATS = List.of("charlcd", "matrix-orbital");
  private static final String GLYPHS =
      IntStream.range(0, 8)
          .mapToObj(i -> "g" + i + ": [" + (i + 1) + ", 3, 5, 7, 9, 11, 13]")
          .collect(Collectors.joining(", ", "glyphs: { ", " }\n"));

  private final Cli cli = Cli.inMemory();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8x1",
        "16x1",
        "16x1-linear",
        "16x2",
        "{ size: 16x2, rom: a02, reserve: [7] }",
        "{ size: 40x2, rom: cyrillic }",
        "16x4",
        "20x4"
      })
  void randomScreensComeOutRightOneAfterAnother(String settings) {
    Display display = Displays.of(settings);
    for (CellProtocol protocol : List.of(new CharLcd(), new MatrixOrbital())) {
      Random random = new Random(settings.hashCode());
      ChangePlanner planner = new ChangePlanner(display);
      CellEncoder encoder = new CellEncoder(protocol, display);
      Interpreter reader = Interpreter.of(protocol.toString(), display);
      Screen screen = null;
      for (int i = 0; i < 60; i++) {
        screen = changed(screen, display, random);
        boolean light = random.nextInt(4) > 0;
        byte[] bytes = encoder.encode(planner.changeTo(screen), light);

        Seen.assertShows(reader.after(bytes), screen, display, protocol + ", screen " + i);
        assertThat(reader.light).isEqualTo(light);
      }
    }
  }

  @Test
  void aStateFileLeavesOnlyTheChangeToSend() {
    for (String format : FORMATS) {
      Interpreter reader = Interpreter.of(format, Displays.of("16x2"));
      String[] command = {"compile", "-d", "16x2", "-f", format, "--state", format, "-t"};
      reader.after(cli.run(Cli.with(command, "Łódź 21")).succeeded().bytes());
      byte[] change = cli.run(Cli.with(command, "Łódź 22")).succeeded().bytes();

      assertThat(new String(change, ISO_8859_1)).isIn("\033[Lx6y0;2", "\u00FEG\7\1" + "2");
      assertThat(Seen.rows(reader.after(change))).isEqualTo("**d* 22|");
      reader.after(cli.run(Cli.with(command, "Łódź 22", "--backlight", "off")).bytes());
      assertThat(reader.light).isFalse();
    }
  }

  @Test
  void theKernelRecoversFromASequenceThatAnotherWriterLeftOpen() {
    Interpreter reader = new KernelDriver(Displays.of("16x2"));
    reader.after("\033[LG3".getBytes(ISO_8859_1));

    byte[] bytes = cli.run("compile", "-d", "16x2", "-t", "Hi", "-f", "charlcd").bytes();

    assertThat(Seen.rows(reader.after(bytes))).isEqualTo("Hi|");
  }

  @ParameterizedTest
  @CsvSource({"charlcd, 1B", "matrix-orbital, FE"})
  void theCodeOfACommandIsRefusedIfNoSlotCanStandInForIt(String format, String code) {
    cli.write(
        "a.yaml",
        "display: { size: 16x2, rom: a02 }\n"
            + GLYPHS
            + "screens: { s: '{g0}{g1}{g2}{g3}{g4}{g5}{g6}{g7}{0x"
            + code
            + "}' }");

    assertThat(cli.run("compile", "a.yaml", "-f", format).failed().err())
        .contains(format + " takes the character code 0x" + code + " for a command");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          charlcd        | -d 40x4                     | it cannot tell the two controllers of a 40x4 apart
          matrix-orbital | -d 20x1 --font 5x10         | its glyphs have 8 rows
          charlcd        | -d 20x4 --controller us2066 | the driver knows only the HD44780's addresses of rows
          """)
  void aDisplayThatAProtocolCannotDriveIsRefused(String format, String options, String reason) {
    for (String command : List.of("compile", "run")) {
      assertThat(
              cli.run((command + " -t a -f " + format + " " + options).split(" ")).failed().err())
          .contains(reason);
    }
  }

  @Test
  void anAnimationIsLeftToRun() {
    cli.write("a.yaml", "display: 8x1\nanimations: { go: { step: 1s, frames: [[a], [b]] } }");

    assertThat(cli.run("compile", "a.yaml", "-f", "charlcd").failed().err())
        .contains("play that with \"lcdc run\"");
  }

  /** Any codes of the ROM, often those of commands, and glyphs in all free slots but one. */
  private static Screen changed(Screen last, Display display, Random random) {
    Geometry geometry = display.geometry();
    List<Symbol> cells =
        new ArrayList<>(
            last == null
                ? Collections.nCopies(geometry.rows() * geometry.columns(), Symbol.Code.BLANK)
                : last.cells().cells());
    for (int count = random.nextInt(random.nextBoolean() ? 4 : cells.size()); count > 0; count--) {
      int cell = random.nextInt(cells.size());
      Symbol symbol =
          switch (random.nextInt(4)) {
            case 0 -> new Symbol.Code(random.nextBoolean() ? 0x1B : 0xFE);
            case 1 ->
                new Symbol.Custom(display.rom().glyph('A' + random.nextInt(12), display.font()));
            default -> new Symbol.Code(random.nextInt(0x10, 0x100));
          };
      Symbol before = cells.set(cell, symbol);
      if (Symbol.glyphsOf(cells).size() >= display.freeSlots().size()) {
        cells.set(cell, before);
      }
    }
    Screen.Cursor cursor =
        random.nextInt(3) > 0
            ? null
            : new Screen.Cursor(
                random.nextInt(geometry.rows()),
                random.nextInt(geometry.columns()),
                true,
                random.nextBoolean());
    return new Screen(
        "s", new Grid<>(geometry.columns(), geometry.rows(), cells), List.of(), cursor, null);
  }
}
