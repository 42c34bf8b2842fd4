package lcdc.command.compile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import lcdc.command.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What {@code --stats} and the JSON say of the lower bound. */
class BoundReportTest {
  private final Cli cli = Cli.inMemory();

  @BeforeEach
  void writeLayout() {
    cli.write(
        "ui.yaml",
        """
        display: 8x1
        screens:
          idle: [Ready]
        animations:
          count:
            frames: [[Step   1], [Step   2], [Step   3]]
          blink:
            loop: true
            frames: [["Alarm! x"], ["Alarm? y"]]
        """);
  }

  @Test
  void theTableHasTheBoundAfterTheResult() {
    assertThat(cli.run("check", "ui.yaml", "--stats").succeeded().out())
        .isEqualTo(
            """
            stream  instructions      time  bytes  slots  plain time  plain bytes  saved  result          lap   bound  gap
            reset              8  57592 us     26      0    57592 us           26     0%  fixed
            setup              0      0 us      1      0        0 us            1     0%  optimal
            rest               3   3112 us      6      0     3112 us            6     0%  fixed
            idle               9    552 us     11      0      552 us           11     0%  optimal
            count             13    788 us     23      0     1656 us           37    52%  optimal              788 us   0%
            blink             17   1024 us     29      0     1656 us           36    38%  optimal lap  472 us  472 us   0%
            """);
  }

  @Test
  void theJsonHasItAfterTheBytes() throws IOException {
    JsonNode count = stream(4);
    JsonNode blink = stream(5);

    assertThat(count.fieldNames()).toIterable().endsWith("optimal", "bytes", "bound_us");
    assertThat(count.get("bound_us")).isEqualTo(count.get("time_us"));
    assertThat(count.get("optimal").asBoolean()).isTrue();
    assertThat(blink.fieldNames())
        .toIterable()
        .endsWith("bytes", "lap_us", "lap_optimal", "bound_us");
    assertThat(blink.get("bound_us")).isEqualTo(blink.get("lap_us"));
    assertThat(blink.get("lap_optimal").asBoolean()).isTrue();
    assertThat(stream(3).has("bound_us")).isFalse();
  }

  @Test
  void forSizeTheBoundIsInBytes() throws IOException {
    JsonNode count = stream(4, "--optimize", "size");

    assertThat(count.has("bound_us")).isFalse();
    assertThat(count.get("bound_bytes").asInt()).isBetween(21, count.get("bytes").size());
  }

  @Test
  void aLaterGlyphCostsTheRowsInWhichItIsNew() throws IOException {
    cli.write(
        "ui.yaml",
        """
        display: 8x1
        glyphs:
          old: [1, 2, 3, 4, 5, 6, 7, 8]
          new: [1, 2, 3, 4, 5, 6, 7, 9]
        animations:
          move:
            frames: [["abcdefg{old}"], ["abcdefgh"], ["abcdefg{new}"]]
        """);

    // Two runs of eight bytes, two single cells and one row. Only that row's address is left out.
    assertThat(stream(3).get("bound_us").asInt()).isEqualTo(4 * 56 + 19 * 62);
  }

  private JsonNode stream(int index, String... options) throws IOException {
    String command = "compile ui.yaml -f json " + String.join(" ", options);
    String json = cli.runLine(command).succeeded().out();
    return new ObjectMapper().readTree(json).get("streams").get(index);
  }
}
