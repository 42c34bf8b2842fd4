package lcdc.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RomsTest {
  static List<String> names() {
    return Roms.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyDotAndCharacterAgreesWithTheReferenceTable(String name) throws IOException {
    String reference = name.equals("ws0010-ft11") ? "st7066-0b" : name;
    List<String> table = Files.readAllLines(Needs.shared("roms/" + reference + ".tsv"));
    Rom rom = Roms.builtIn(name).orElseThrow();
    Map<Integer, List<Integer>> characters = new HashMap<>();
    rom.entries().forEach(entry -> characters.put(entry.code(), entry.codePoints()));

    assertThat(table).hasSize(1 + 240);
    for (String line : table.subList(1, table.size())) {
      String[] columns = line.split("\t", -1);
      int code = Integer.parseInt(columns[0], 16);
      int[] rows = numbers(columns[2]).toArray();
      assertThat(rom.glyph(code, FontSize.DOTS_5X10)).as(line).isEqualTo(Glyph.of(rows));
      assertThat(rom.glyph(code, FontSize.DOTS_5X8))
          .as(line)
          .isEqualTo(Glyph.of(Arrays.copyOf(rows, 8)));
      assertThat(characters.getOrDefault(code, List.of()))
          .as(line)
          .isEqualTo(numbers(columns[1].replace("U+", "")).boxed().toList());
    }
  }

  @Test
  void aNameIsFoundInAnyLetterCase() {
    assertThat(Roms.builtIn("ST7066-0B").orElseThrow().name()).isEqualTo("st7066-0b");
    assertThat(Roms.builtIn("A00")).containsSame(Roms.standard());
    assertThat(Roms.builtIn("../roms/a00")).isEmpty();
  }

  private static IntStream numbers(String hex) {
    return Arrays.stream(hex.split(" "))
        .filter(word -> !word.isEmpty())
        .mapToInt(word -> Integer.parseInt(word, 16));
  }
}
