package lcdc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that version 1.0.0 read or wrote must go on meaning the same. If a test here fails, mend
 * the code: the files are never written again.
 */
public class ReleasedFilesTest {
  public static final Path FOLDER = Needs.PROJECT.resolve("cli/src/test/resources/lcdc/released");

  private static final String DISPLAY = " -d 8x2 --rom panel.rom";

  private final Cli cli = Cli.inMemory();

  /** Copies the files of one folder, without its subfolders. */
  public static void copy(Path folder, Cli cli) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        cli.write(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
  }

  @BeforeEach
  void copyTheFiles() throws IOException {
    copy(FOLDER, cli);
  }

  @ParameterizedTest
  @CsvSource({"info, info.dots", "main, main.dots", "spin --frame 1, spin-1.dots"})
  void theLayoutAndItsRomFileShowTheSameDots(String screen, String dots) {
    assertThat(lcdc("preview panel.yaml -f dots --screen " + screen).out())
        .isEqualTo(cli.read(dots));
  }

  @Test
  void binaryStreamsShowTheSameDots() {
    assertThat(dotsAfter(cli.readBytes("info.bin"))).isEqualTo(cli.read("info.dots"));
    assertThat(dotsAfter(cli.readBytes("info.bin"), cli.readBytes("info-to-main.bin")))
        .isEqualTo(cli.read("info-to-main.dots"));
    assertThat(lcdc("preview spin.bin -f dots --frame 1" + DISPLAY).out())
        .isEqualTo(cli.read("spin-1.dots"));
  }

  @Test
  void aStateFileStillSaysWhatItsStreamLeft() {
    String state = cli.read("info.state");
    String compile = "compile panel.yaml -f bin --state info.state --screen ";

    assertThat(lcdc(compile + "info").bytes()).containsExactly(0);
    cli.write("info.state", state);
    assertThat(dotsAfter(cli.readBytes("info.bin"), lcdc(compile + "main").bytes()))
        .isEqualTo(cli.read("info-to-main.dots"));
  }

  @Test
  void theStateOfABackpackNeedsNoResetAndNoText() {
    assertThat(lcdc("compile -d 8x1 -t Hi --bus i2c -f bin --state backpack.state").bytes())
        .containsExactly(0);
  }

  @Test
  void aStateFileThatSaysNothingOfTheBacklightHasItSetOnce() {
    String compile = "compile -d 8x1 -t Hi -f i2c-raw --state backpack.state";

    assertThat(lcdc(compile).bytes()).containsExactly(0x08, 0x0C, 0x08, 0xCC, 0xC8);
    assertThat(lcdc(compile).bytes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "panel.json, compile panel.yaml",
    "bell.json, glyph bell.png",
    "decoded.json, decode info.bin" + DISPLAY
  })
  void jsonKeepsEveryKeyAndItsValue(String file, String command) throws IOException {
    ObjectMapper json = new ObjectMapper();

    assertKeeps(json.readTree(cli.read(file)), json.readTree(lcdc(command + " -f json").out()), "");
  }

  private static void assertKeeps(JsonNode released, JsonNode today, String path) {
    if (released.isObject()) {
      released
          .properties()
          .forEach(
              key ->
                  assertKeeps(key.getValue(), today.path(key.getKey()), path + "/" + key.getKey()));
    } else if (released.isArray() && today.isArray()) {
      assertThat(today.size()).as(path).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertKeeps(released.get(i), today.get(i), path + "/" + i);
      }
    } else {
      assertThat(today.toString()).as(path).isEqualTo(released.toString());
    }
  }

  /** Joins streams, each of which ends with a 0, and plays them from power-on. */
  private String dotsAfter(byte[]... streams) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] stream : streams) {
      joined.write(stream, 0, stream.length - 1);
    }
    joined.write(0);
    cli.write("joined.bin", joined.toByteArray());
    return lcdc("preview joined.bin -f dots" + DISPLAY).out();
  }

  private Cli.Result lcdc(String arguments) {
    Cli.Result result = cli.run(arguments.split(" ")).succeeded();
    assertThat(result.err()).doesNotContain("state file");
    return result;
  }
}
