package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Slips of the keyboard in real layouts never crash the reader, and each error has its place. */
class DamagedLayoutsTest {
  private static final List<String> SLIPS =
      List.of(
          "",
          " ",
          "\n",
          "\t",
          "-",
          "- ",
          ":",
          ": ",
          ",",
          "#",
          " #",
          "{",
          "}",
          "[",
          "]",
          "'",
          "\"",
          "\\",
          "|",
          ">",
          "&",
          "*",
          "!",
          "?",
          "%",
          "0",
          "9",
          "99999999999",
          "😀",
          "\u0301",
          "---\n");

  private static final List<String> LAYOUTS = new ArrayList<>();

  @Property(seed = "1", tries = 1500)
  void isReadOrRefusedWithAPlace(@ForAll long seed) throws IOException {
    damage(layouts(), new Random(seed));
  }

  /** These have every key of a live layout, and mistakes to begin with. */
  @Property(seed = "1", tries = 1000)
  void soIsALiveOne(@ForAll long seed) throws IOException {
    List<String> layouts = new ArrayList<>();
    for (String name : MistakesTest.cases()) {
      if (name.startsWith("live-") || name.startsWith("translations")) {
        layouts.add(Files.readString(MistakesTest.CASES.resolve(name)));
      }
    }
    damage(layouts, new Random(seed));
  }

  private static void damage(List<String> layouts, Random random) {
    StringBuilder yaml = new StringBuilder(layouts.get(random.nextInt(layouts.size())));
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      int at = random.nextInt(yaml.length());
      yaml.replace(at, at + random.nextInt(3), SLIPS.get(random.nextInt(SLIPS.size())));
    }
    String messages = Reading.of(yaml.toString()).messages();
    if (messages.contains(": error: ")) {
      assertThat(messages).as("%s", yaml).startsWith("ui.yaml:");
    } else {
      assertThat(Reading.of(yaml.toString()).live().places()).as("%s", yaml).isNotEmpty();
    }
  }

  private static List<String> layouts() throws IOException {
    if (LAYOUTS.isEmpty()) {
      for (String sample : Examples.samples()) {
        LAYOUTS.add(Files.readString(Examples.FOLDER.resolve(sample)));
      }
      Examples.inDocs().forEach(example -> LAYOUTS.add(example.getPayload()));
    }
    return LAYOUTS;
  }
}
