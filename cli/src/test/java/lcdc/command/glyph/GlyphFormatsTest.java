package lcdc.command.glyph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.testing.Needs;
import lcdc.testing.Pictures;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format, read back as its target reads it, holds the bytes of {@code -f bin}. */
class GlyphFormatsTest {
  /** A keyword, a leading digit, names that collide, and one that would end a comment. */
  private static final List<String> AWKWARD =
      List.of("int.png", "1 up.png", "a-b.png", "a b.png", "a.png", "a_b_0.png", "żó?? *\n\\.png");

  @TempDir Path folder;
  private Cli cli;
  private byte[] expected;

  @BeforeEach
  void writePictures() {
    cli = Cli.inMemory();
    for (int i = 0; i < AWKWARD.size(); i++) {
      String art = GlyphCommandTest.BELL.replaceFirst("\\.{5}\n$", Glyph.of(i).art(0) + "\n");
      cli.write(
          AWKWARD.get(i),
          i == 2 ? GlyphCommandTest.noise(10, 8) : Pictures.png(Pictures.ofArt(art, 1)));
    }
    expected = convert("bin");
    assertThat(expected).hasSize(64).startsWith(GlyphCommandTest.BELL_BYTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gcc -std=c99 -xc", "g++ -xc++"})
  void cArraysCanBeHandedToCreateChar(String compiler) throws IOException {
    Needs.programs("gcc", "g++");
    String header = new String(convert("c"), UTF_8);
    String calls =
        Pattern.compile("uint8_t (\\w+)(\\[2])?")
            .matcher(header)
            .results()
            .flatMap(
                array ->
                    array.group(2) == null
                        ? Stream.of(array.group(1))
                        : Stream.of(array.group(1) + "[0]", array.group(1) + "[1]"))
            .map(glyph -> "createChar(" + glyph + ");")
            .collect(joining());
    Files.writeString(folder.resolve("glyphs.h"), header);
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "glyphs.h"
        #include "glyphs.h"
        static void createChar(uint8_t rows[]) { fwrite(rows, 1, 8, stdout); }
        int main(void) {
        """
            + calls
            + " return 0; }\n");
    run(compiler + " -Wall -Wextra -pedantic -Werror main.c -o main");
    assertThat(run(folder.resolve("main").toString()).getBytes(UTF_8)).isEqualTo(expected);
  }

  @Test
  void assemblersMakeTheSameBytes() throws IOException {
    Needs.programs("as", "objcopy", "ca65", "ld65");
    Files.write(folder.resolve("a.s"), convert("asm"));
    run("as a.s -o gnu.o");
    run("objcopy -O binary -j .text gnu.o gnu.bin");
    run("ca65 a.s -o ca65.o");
    run("ld65 -t none ca65.o -o ca65.bin");
    assertThat(folder.resolve("gnu.bin")).hasBinaryContent(expected);
    assertThat(folder.resolve("ca65.bin")).hasBinaryContent(expected);
  }

  @Test
  void hexFormatsTurnBack() throws IOException {
    Needs.programs("xxd", "objcopy");
    Files.write(folder.resolve("a.hex"), convert("hex"));
    Files.write(folder.resolve("a.ihx"), convert("ihex"));
    run("objcopy -I ihex -O binary a.ihx a.bin");
    assertThat(run("xxd -r a.hex").getBytes(UTF_8)).isEqualTo(expected);
    assertThat(folder.resolve("a.bin")).hasBinaryContent(expected);
  }

  @Test
  void pythonHasTuplesOfEightRows() throws IOException {
    Files.write(folder.resolve("glyphs.py"), convert("python"));
    assertThat(
            python(
                """
                import glyphs, sys
                for name, value in vars(glyphs).items():
                    if "_glyph" in name:
                        for rows in value if name.endswith("s") else [value]:
                            assert type(rows) is tuple and len(rows) == 8
                            sys.stdout.buffer.write(bytes(rows))
                """))
        .isEqualTo(expected);
  }

  @Test
  void klipperHasASectionAndASlotForEachGlyph() throws IOException {
    Files.write(folder.resolve("printer.cfg"), convert("klipper"));
    assertThat(
            python(
                """
                import configparser, sys
                config = configparser.RawConfigParser(inline_comment_prefixes=(";", "#"))
                config.read("printer.cfg", encoding="utf-8")
                for slot, name in enumerate(config.sections()):
                    assert name.split()[0] == "display_glyph" and name.split()[1].isidentifier()
                    assert config.getint(name, "hd44780_slot") == slot
                    rows = config.get(name, "hd44780_data").split()
                    assert [len(row) for row in rows] == [5] * 8
                    bits = str.maketrans(".*", "01")
                    sys.stdout.buffer.write(bytes(int(row.translate(bits), 2) for row in rows))
                """))
        .isEqualTo(expected);
  }

  @Test
  void esphomeHasAPositionAndEightValuesForEachGlyph() throws IOException {
    JsonNode characters = new YAMLMapper().readTree(convert("esphome")).get("user_characters");
    assertThat(characters.findValuesAsText("position"))
        .containsExactly("0", "1", "2", "3", "4", "5", "6", "7");
    assertThat(bytesOf(characters.findValues("data"))).isEqualTo(expected);
  }

  @Test
  void jsonHasEachPictureUnderANameOfItsOwn() throws IOException {
    JsonNode json = new ObjectMapper().readTree(convert("json"));
    assertThat(json.findValuesAsText("name"))
        .startsWith("int", "lcd_1_up", "a_b", "a_b_2", "a", "a_b_0");
    List<JsonNode> glyphs = new ArrayList<>();
    json.findValues("glyphs").forEach(picture -> picture.forEach(glyphs::add));
    assertThat(bytesOf(glyphs)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"5x8, 8", "5x10, 4", "5x8, 0"})
  void theMapAndTheGlyphsGiveTheDotsAndTheCountThatAreReported(String size, String most)
      throws IOException {
    FontSize font = size.equals("5x8") ? FontSize.DOTS_5X8 : FontSize.DOTS_5X10;
    String picture = "glyph noise.png --font " + size;
    String approximated = picture + " --max-glyphs " + most;
    cli.write("noise.png", GlyphCommandTest.noise(45, 2 * font.rows()));
    JsonNode json =
        new ObjectMapper().readTree(output(approximated + " -f json")).at("/pictures/0");
    List<Glyph> shown = new ArrayList<>();
    for (JsonNode row : json.get("map")) {
      row.forEach(code -> shown.add(dotsOf(code.asInt(), json.get("glyphs"), font)));
    }
    String art = DotArt.format(new Grid<>(9, 2, shown), font);
    String exact = output(picture + " -f dots");
    assertThat(output(approximated + " -f dots")).isEqualTo(art);
    assertThat(IntStream.range(0, art.length()).filter(i -> art.charAt(i) != exact.charAt(i)))
        .hasSize(json.get("wrong_dots").asInt());

    Needs.programs("gcc");
    Files.writeString(folder.resolve("map.c"), output(approximated));
    run("gcc -Wall -Wextra -pedantic -Werror -c map.c");
  }

  private static Glyph dotsOf(int code, JsonNode glyphs, FontSize font) {
    if (code >= Rom.FIRST_CODE) {
      return Roms.standard().glyph(code, font);
    }
    JsonNode rows = glyphs.get(font.slotOf(code));
    return Glyph.of(IntStream.range(0, font.rows()).map(y -> rows.get(y).asInt()).toArray());
  }

  private static byte[] bytesOf(List<JsonNode> glyphs) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (JsonNode rows : glyphs) {
      assertThat(rows).hasSize(8).allMatch(JsonNode::isInt);
      rows.forEach(row -> bytes.write(row.asInt()));
    }
    return bytes.toByteArray();
  }

  private byte[] convert(String format) {
    return cli.run(
            Stream.concat(Stream.of("glyph", "-f", format), AWKWARD.stream())
                .toArray(String[]::new))
        .succeeded()
        .bytes();
  }

  private String output(String command) {
    return cli.run(command.split(" ")).succeeded().out();
  }

  private byte[] python(String script) {
    Needs.programs("python3");
    return Subprocess.run(folder, "python3", "-c", script).succeeded().out().getBytes(UTF_8);
  }

  private String run(String command) {
    return Subprocess.run(folder, command.split(" ")).succeeded().out();
  }
}
