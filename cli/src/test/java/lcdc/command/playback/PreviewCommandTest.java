package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import lcdc.command.Cli;
import lcdc.preview.DecodedGif;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewCommandTest {
  private static final String SCREENS =
      """
      display: 8x2
      fields:
        temp: { width: 4, example: "21.5" }
      screens:
        main: ["{temp}°C", Włącz]
        edit:
          rows: [Set]
          cursor: { row: 0, col: 1, style: blink }
      """;
  private static final String ANIMATION =
      """
      animations:
        count:
          step: 200ms
          loop: true
          frames:
            - { rows: [one] }
            - { rows: [two], hold: 1s }
            - { rows: [three] }
      """;

  private final Cli cli =
      Cli.inMemory().write("ui.yaml", SCREENS).write("all.yaml", SCREENS + ANIMATION);

  @Test
  void withoutAnOutputEveryScreenIsShownAsText() {
    assertThat(cli.run("preview", "ui.yaml").succeeded().out())
        .isEqualTo(
            """
            main:
            ┌────────┐
            │21.5°C  │
            │Włącz   │
            └────────┘

            edit:
            ┌────────┐
            │Set     │
            │        │
            └────────┘
            cursor: row 0, column 1, blink
            """);
  }

  @Test
  void setReplacesAFieldsExample() {
    assertThat(text("ui.yaml --screen main --set temp=-3")).contains("│-3  °C  │");
  }

  @Test
  void dotsAreAFormatAndAStyle() {
    assertThat(text("-d 8x1 -t T -f dots"))
        .startsWith("#####" + " .....".repeat(7) + "\n..#..")
        .hasLineCount(8)
        .isEqualTo(text("-d 8x1 -t T --style dots"));
  }

  @Test
  void glyphReadsAPlainPreviewBack() {
    preview("ui.yaml --screen main --style plain --scale 1 -o main.png").succeeded();
    assertThat(cli.run("glyph", "main.png", "-f", "dots").succeeded().out())
        .isEqualTo(text("ui.yaml --screen main -f dots"));
  }

  @Test
  void severalScreensGiveOneLabelledSheet() throws IOException {
    preview("ui.yaml -o sheet.png").succeeded();
    preview("ui.yaml --screen main -o one.png").succeeded();
    BufferedImage sheet = cli.readImage("sheet.png");
    BufferedImage one = cli.readImage("one.png");

    assertThat(sheet.getWidth() * sheet.getHeight())
        .isGreaterThan(2 * one.getWidth() * one.getHeight());
    assertThat(text("ui.yaml -f svg"))
        .contains(">main</text>", ">edit</text>", "<desc>21.5°C  \nWłącz   </desc>");
  }

  @Test
  void outDirHoldsAFileForEachScreenAndAnimation() throws IOException {
    preview("all.yaml --out-dir new/pictures").succeeded();
    assertThat(cli.filesIn("new/pictures"))
        .containsExactlyInAnyOrder("main.png", "edit.png", "count.gif");
  }

  @Test
  void aGifShowsOneLapOfTheAnimation() throws IOException {
    DecodedGif gif = DecodedGif.of(preview("all.yaml -f gif").succeeded().bytes());
    assertThat(gif.delays()).containsExactly(20, 100, 20);
    assertThat(gif.loops()).isTrue();

    cli.write("once.yaml", SCREENS + ANIMATION.replace("true", "false"));
    assertThat(DecodedGif.of(preview("once.yaml -f gif").succeeded().bytes()).loops()).isFalse();
  }

  @Test
  void aGifOfAScreenBlinksItsCursor() throws IOException {
    DecodedGif gif = DecodedGif.of(preview("all.yaml --screen edit -f gif").succeeded().bytes());
    assertThat(gif.delays()).containsExactly(38, 38);
    assertThat(gif.loops()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"--frame 0, one", "--frame 2, three", "--at 200ms, two", "--at 1.45s, one"})
  void oneFrameCanBePicked(String option, String row) {
    assertThat(text("all.yaml " + option)).contains("│" + row + " ");
  }

  @Test
  void aStillOfAnAnimationSaysThatItIsOnlyTheFirstFrame() {
    Cli.Result result = preview("all.yaml --screen count").succeeded();
    assertThat(result.out()).contains("│one ");
    assertThat(result.err())
        .isEqualTo(
            "lcdc: note: this is the first of the 3 frames of count; pick one with --frame, or write a GIF\n");
  }

  @Test
  void aStepTooShortForTheGlassIsAWarning() {
    cli.write("fast.yaml", SCREENS + ANIMATION.replace("200ms", "100ms"));
    assertThat(preview("fast.yaml -o fast.gif").succeeded().err())
        .startsWith(
            "fast.yaml:10:3: warning: frames as short as 100 ms will smear, since the dots of STN yellow-green glass take 150 ms or more to turn; hold each for at least 150 ms\n");
    assertThat(preview("fast.yaml --look tn -o fast.gif").succeeded().err()).isEmpty();
  }

  @Test
  void aLayoutCanComeDownAPipe() {
    cli.stdin(SCREENS);
    assertThat(text("-")).isEqualTo(text("ui.yaml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          all.yaml --frame 3     | --frame: error: there is no frame 3; count has frames 0 to 2
          ui.yaml --screen mian  | --screen: error: no screen or animation is named "mian"; did you mean "main"?
          all.yaml -d 40x4 --scale 64 -f gif | lcdc: error: the picture would be 18561x6934 pixels, past the limit of 25 megapixels; lower --scale
          """)
  void badInputLeavesTheOutputAsItWas(String arguments, String message) {
    cli.write("old.png", "old");
    assertThat(preview(arguments + " -o old.png").failed().err()).isEqualTo(message + "\n");
    assertThat(cli.read("old.png")).isEqualTo("old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -o a.jpg              | a preview cannot be a .jpg file; name it .png, .gif, .svg or .txt, or give -f
          --scale 0             | --scale cannot be 0; use 1 to 64
          --style dots -o a.png | --style dots cannot be written as png; leave one of them out
          --at soon             | --at cannot be "soon"; give a time with its unit
          --frame 0 --at 1s     | give --frame or --at, not both
          --out-dir a -o b.png  | give -o or --out-dir, not both
          --pins rs=D0          | --input, --pins, --i2c-address and --from are for a stream or a capture, not a layout
          -f png                | binary data is not written to a terminal
          """)
  void optionsThatMakeNoSenseAreBadUsage(String arguments, String message) {
    cli.onTerminal();
    assertThat(preview("all.yaml " + arguments).misused().err()).contains(message);
  }

  private Cli.Result preview(String arguments) {
    return cli.runLine("preview " + arguments);
  }

  private String text(String arguments) {
    return preview(arguments).succeeded().out();
  }
}
