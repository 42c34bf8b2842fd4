package lcdc.output;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Assembler source and JSON hold what the header does. */
class DataFormatsTest {
  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder).header(Workbench.ALL_FEATURES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ca65 ui.s -o ui.o; ld65 -t none ui.o -o ui.bin",
        "as ui.s -o ui.o; objcopy -O binary -j .text ui.o ui.bin",
        "avr-as ui.s -o ui.o; avr-objcopy -O binary -j .text ui.o ui.bin",
        "arm-none-eabi-as ui.s -o ui.o; arm-none-eabi-objcopy -O binary -j .text ui.o ui.bin"
      })
  void assemblersMakeTheBytesOfTheHeader(String commands) {
    bench.lcdc("compile ui.yaml -o ui.s");

    Stream.of(commands.split(";")).forEach(bench::tool);

    assertThat(HexFormat.of().formatHex(bench.cli().readBytes("ui.bin")))
        .isEqualTo(arraysOfHeader("ui_\\w+"));
  }

  @Test
  void aScreenWithNoGlyphsAssemblesToTheBytesOfBin() {
    bench.header("display: 16x2\nscreens: { main: [\"21.5°C\", \"; */ x\"] }\n");
    bench.lcdc("compile ui.yaml -o ui.s");

    bench.tool("ca65 ui.s -o ui.o");
    bench.tool("ld65 -t none ui.o -o ui.bin");

    assertThat(bench.cli().readBytes("ui.bin"))
        .endsWith(bench.lcdc("compile ui.yaml --from ready -f bin").bytes());
  }

  @Test
  void equatesGiveTheNumbers() {
    assertThat(bench.lcdc("compile ui.yaml -f asm").out().lines())
        .contains(
            "UI_CLEAR_US = 3000",
            "UI_SCREEN_EDIT = 1",
            "UI_LIST_MENU_COUNT = 3",
            "ui_field_main_level_address = 20",
            "ui_field_edit_temp_align = 2",
            "ui_field_edit_temp_cursor = 4",
            "ui_field_main_next_table = ui_table_main_item",
            "UI_CHAR_MAIN_ROOM_U00B0 = 223");
  }

  @Test
  void aCharacterOfSeveralCellsHasALengthSinceItsCodeMayBeZero() {
    bench.header(
        """
        display: { size: 16x2, controller: st7032 }
        glyphs: { wide: "#.#.# ##...\\n.#.#. ..##." }
        fields: { t: { width: 4, chars: "{wide}" } }
        screens: { s: ["{t}"] }
        """);

    assertThat(bench.lcdc("compile ui.yaml -f asm").out())
        .contains("UI_CHAR_S_T_WIDE:\n  .byte 0, 1\n", "UI_CHAR_S_T_WIDE_length = 2\n");
  }

  @Test
  void jsonHasEveryStream() throws IOException {
    List<String> names = new ArrayList<>();
    StringBuilder bytes = new StringBuilder();
    for (JsonNode stream : json().get("streams")) {
      names.add(stream.get("kind").asText() + ": " + stream.get("name").asText());
      stream.get("bytes").forEach(value -> bytes.append("%02x".formatted(value.asInt())));
    }

    assertThat(names)
        .contains("reset: reset", "screen: edit", "transition: edit -> main", "animation: news");
    assertThat(bytes).hasToString(arraysOfHeader("ui_(?!table)\\w+"));
  }

  @Test
  void jsonDescribesTheFields() throws IOException {
    JsonNode json = json();

    assertThat(json.at("/fields/0"))
        .hasToString(
            """
            {"name":"temp","screen":"main","kind":"text","row":0,"column":0,"width":5,"height":1,\
            "controller":0,"address":0,"align":"right","decimals":1,"pad":" ","base":10,\
            "chars":{}}\
            """);
    assertThat(json.at("/fields/1/chars/°")).hasToString("[223]");
    assertThat(json.at("/fields/3/table/1")).hasToString("[72,111,108,105,100,97,121,32]");
    assertThat(json.at("/lists/menu").asInt()).isEqualTo(3);
  }

  @Test
  void aPlayerIsToldOfTheSplitOfA16x1AndOfTheCursor() throws IOException {
    bench.header(Workbench.resource("expected/ui.yaml"));

    JsonNode json = json();

    assertThat(json.at("/display/split")).hasToString("{\"column\":8,\"address\":64}");
    assertThat(json.at("/fields/0/split").asInt()).isEqualTo(3);
    assertThat(json.at("/fields/1/cursor/address").asInt()).isEqualTo(0x41);
    assertThat(json.at("/fields/1/cursor/style").asText()).isEqualTo("blink");
    assertThat(bench.lcdc("compile ui.yaml -f asm").out().lines())
        .contains(
            "UI_SPLIT_ADDRESS = 64",
            "ui_field_main_temp_split = 3",
            "ui_field_edit_mode_split = 0",
            "ui_field_edit_mode_style = 1");
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(bench.lcdc("compile ui.yaml -f json").out());
  }

  private String arraysOfHeader(String names) {
    return Pattern.compile("uint8_t " + names + "\\[] LCDC_FLASH = \\{([^}]*)}")
        .matcher(bench.cli().read("ui.h"))
        .results()
        .map(array -> array.group(1).replaceAll("0x|[,\\s]", "").toLowerCase(Locale.ROOT))
        .collect(joining());
  }
}
