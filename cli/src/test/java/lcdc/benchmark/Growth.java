package lcdc.benchmark;

import static java.util.stream.Collectors.joining;
import static lcdc.testing.Pictures.BLACK;
import static lcdc.testing.Pictures.WHITE;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdc.testing.Gifs;
import lcdc.testing.Pictures;

/** Kinds of input whose cost could grow faster than their size, each in a small and a large one. */
enum Growth {
  TRANSITIONS(
      "screens with 64 glyphs, and all transitions", 150, 300, 0, "compile in.yaml -o out.h"),
  CHOICES_ON_SCREENS(
      "choices of one field, on as many screens", 750, 3_000, 0, "compile in.yaml -o out.h"),
  CHOICES_IN_FIELDS(
      "choices of one list, in as many fields", 750, 3_000, 0, "compile in.yaml -o out.h"),
  MISSPELT_NAMES("misspelt names", 1_000, 4_000, 1, "check in.yaml"),
  COMBINING_MARKS("KB of combining marks", 40, 160, 1, "check in.yaml"),
  FONT_CHART("glyphs in `font chart`, as PNG", 3_500, 14_000, 0, "font chart in.bdf -o out.png"),
  GIF_WRITTEN("random 40x4 frames, previewed as GIF", 50, 200, 0, "preview in.yaml -o out.gif"),
  GIF_READ(
      "frames that change 100x100 pixels of a 4-megapixel GIF, read by `glyph`",
      50,
      200,
      0,
      "glyph in.gif --cells 2x1 -o out.h"),
  GIF_READ_WHOLE(
      "frames that change all of a 1-megapixel GIF",
      50,
      200,
      0,
      "glyph in.gif --cells 2x1 -o out.h");

  private static final int GLYPHS = 64;

  final String unit;
  final int small;
  final int large;

  /** The exit status that lcdc must give. */
  final int status;

  private final String command;

  Growth(String unit, int small, int large, int status, String command) {
    this.unit = unit;
    this.small = small;
    this.large = large;
    this.status = status;
    this.command = command;
  }

  /** The arguments of lcdc. Its files are those named {@code in.*} and {@code out.*}. */
  String[] arguments() {
    return command.split(" ", -1);
  }

  byte[] input(int size) {
    Random random = new Random(0);
    return switch (this) {
      case TRANSITIONS ->
          text(
              ScaleBenchmark.displayWith(GLYPHS, random),
              "transitions: all\nscreens:\n",
              each(size, i -> "  s" + i + ": " + rowsWithGlyphs(random)));
      case CHOICES_ON_SCREENS ->
          text(
              choices(size),
              "  f: {choices: all}\nscreens:\n",
              each(size, i -> "  s" + i + ": [\"{f}\"]"));
      case CHOICES_IN_FIELDS ->
          text(
              choices(size),
              each(size, i -> "  f" + i + ": {choices: all}"),
              "screens:\n",
              each(size, i -> "  s" + i + ": [\"{f" + i + "}\"]"));
      case MISSPELT_NAMES ->
          text(
              "display: 16x2\nvars:\n",
              each(size, i -> "  label" + i + ": x"),
              "screens:\n",
              each(size, i -> "  s" + i + ": [\"{lable" + i + "}\"]"));
      case COMBINING_MARKS ->
          text("display: 16x2\nscreens:\n  s: [\"a", "\u0301\u0323".repeat(250 * size), "\"]\n");
      case FONT_CHART ->
          text(
              "STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS " + size + "\n",
              each(size, i -> character(0x4E00 + i, random)),
              "ENDFONT\n");
      case GIF_WRITTEN ->
          text(
              "display: 40x4\nanimations:\n  a:\n    frames:\n",
              each(size, i -> "      - " + rows(() -> Workload.text(random, 40))));
      case GIF_READ -> Gifs.of(IntStream.range(0, size).mapToObj(i -> square(i, 2_000, 100)));
      case GIF_READ_WHOLE ->
          Gifs.of(IntStream.range(0, size).mapToObj(i -> square(i, 1_000, 1_000)));
    };
  }

  private static byte[] text(String... parts) {
    return String.join("", parts).getBytes(StandardCharsets.UTF_8);
  }

  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }

  private static String choices(int count) {
    return "display: 16x2\nlists:\n  all:\n" + each(count, i -> "    - c" + i) + "fields:\n";
  }

  private static String rows(Supplier<String> row) {
    return Stream.generate(row).limit(4).collect(joining("\", \"", "[\"", "\"]"));
  }

  /** A full 20x4 in which a third of the cells show one of eight glyphs. */
  private static String rowsWithGlyphs(Random random) {
    List<String> cells = new ArrayList<>(List.of("abcdefghijklmnop".split("", 0)));
    random.ints(8, 0, GLYPHS).forEach(glyph -> cells.add("{g" + glyph + "}"));
    return rows(() -> random.ints(20, 0, cells.size()).mapToObj(cells::get).collect(joining()));
  }

  private static String character(int codePoint, Random random) {
    return "STARTCHAR c\nENCODING "
        + codePoint
        + "\nBBX 5 7 0 0\nBITMAP\n"
        + each(7, y -> HexFormat.of().toHexDigits((byte) (random.nextInt(32) << 3)))
        + "ENDCHAR";
  }

  /** After a first frame of the whole screen, stripes that differ from frame to frame. */
  private static Gifs.Frame square(int frame, int screen, int changed) {
    int side = frame == 0 ? screen : changed;
    int corner = frame * changed / 10 % (screen - side + 1);
    BufferedImage stripes =
        Pictures.draw(side, side, (x, y) -> (x / 20 + frame) % 2 == 0 ? BLACK : WHITE);
    return new Gifs.Frame(stripes, corner, corner, 100, "doNotDispose");
  }
}
