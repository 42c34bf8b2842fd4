package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lcdc.live.RandomPanel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes that {@code --stats} gives for a live layout are those that avr-gcc finds. */
@Tag("slow")
class LiveSizesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"8x1", "16x1", "16x2", "20x2", "20x4", "40x4"})
  void theStateAndTheTablesAreAsLargeAsTheyAreSaidToBe(String size) throws IOException {
    RandomPanel.write(folder, new Random(size.hashCode()), size, "bus: 4bit");
    Workbench bench = new Workbench(folder);
    String stats = bench.lcdc("compile ui.yaml -o ui.h --stats").err();
    bench.cli().write("use.c", "#include \"ui.h\"\nui_state state = {0};\n");

    bench.tool("avr-gcc -mmcu=atmega2560 -std=c99 -O0 -c use.c");

    Map<String, Integer> sizes = new HashMap<>();
    for (String line :
        bench.tool("avr-nm -P -t d --defined-only --size-sort -S use.o").lines().toList()) {
      String[] words = line.split(" ", -1);
      sizes.put(words[0], Integer.valueOf(words[3]));
    }
    String header = bench.cli().read("ui.h");
    int tables =
        sizes.keySet().stream()
            .filter(name -> name.startsWith("lcdc_ui_") && header.contains(name + "[] LCDC_FLASH"))
            .mapToInt(sizes::get)
            .sum();
    assertThat(stats)
        .containsPattern("\nstate +" + sizes.get("state") + " bytes")
        .containsPattern("\nall tables +" + tables + " bytes");
  }

  @Test
  void unpackedTextsTakeAByteForEachCellAndOneForTheirLength() {
    StringBuilder layout = new StringBuilder("display: 16x1\nlive: true\nscreens:\n");
    IntStream.range(10, 60)
        .forEach(n -> layout.append("  s%d: [abcabc-abcabc-%d]\n".formatted(n, n)));

    String stats =
        new Workbench(folder).header(layout.toString()).lcdc("check ui.yaml --stats").out();

    assertThat(stats).contains("1 language, packed from " + 50 * (16 + 1) + "\n");
  }
}
