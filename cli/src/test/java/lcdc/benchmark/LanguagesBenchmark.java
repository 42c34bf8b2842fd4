package lcdc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** How the time of {@code lcdc check} grows with the texts of a layout in twenty languages. */
final class LanguagesBenchmark {
  private static final int FEW = 500;
  private static final int MANY = 5_000;
  private static final int ITEMS_IN_A_MENU = 25;
  private static final List<String> LANGUAGES =
      List.of("ca cs da de es et fi fr hr hu it lt lv nb nl pl pt ro sk sv".split(" ", -1));

  /** Seven of them need a glyph, so that every place fits but has to be counted. */
  private static final int[] LETTERS =
      "aaabcdeeefghiiklmnooprrssttuuäöéčłšøőž".codePoints().toArray();

  private LanguagesBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println(
        "| layout | translations | 500 texts, ms | 5,000 texts, ms | ratio | to 500 |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    for (boolean live : new boolean[] {false, true}) {
      for (boolean table : new boolean[] {false, true}) {
        ProcessTimer.Comparison few = check(FEW, live, table);
        ProcessTimer.Comparison many = check(MANY, live, table);
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %.0f | %.0f | %.0f | %.1f |%n",
            live ? "live, menus of 25 items" : "screens of four rows",
            table ? "one CSV file" : "20 PO files",
            few.millis(),
            many.millis(),
            many.ratio(),
            many.millis() / few.millis());
      }
    }
  }

  private static ProcessTimer.Comparison check(int texts, boolean live, boolean table)
      throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "languages").toAbsolutePath());
    write(folder, texts, live, table);
    return ProcessTimer.once(
        ProcessTimer.lcdcWithHeap("256m", "check", "ui.yaml", "--strict")
            .directory(folder.toFile()),
        0);
  }

  /** Writes ui.yaml for a 20x4, and its translations. All texts differ. */
  static void write(Path folder, int texts, boolean live, boolean table) throws IOException {
    Random random = new Random(0);
    StringBuilder yaml = new StringBuilder("display: 20x4\nlive: " + live + "\ntranslations:\n");
    StringBuilder csv = new StringBuilder("source," + String.join(",", LANGUAGES) + "\n");
    Map<String, StringBuilder> catalogues = new HashMap<>();
    for (String code : LANGUAGES) {
      yaml.append("  " + code + ": " + (table ? "all.csv" : code + ".po") + "\n");
      catalogues.put(code, new StringBuilder());
    }
    yaml.append(live ? "menus:\n" : "screens:\n");
    for (int i = 0; i < texts; i++) {
      String text = "Text " + i;
      yaml.append(i % (live ? ITEMS_IN_A_MENU : 4) == 0 ? "  p" + i + ":\n" : "");
      yaml.append("    - " + text + "\n");
      csv.append(text);
      for (String code : LANGUAGES) {
        String words = word(random) + " " + word(random);
        csv.append("," + words);
        catalogues
            .get(code)
            .append("#: ui.yaml:" + i + "\nmsgid \"" + text + "\"\nmsgstr \"" + words + "\"\n\n");
      }
      csv.append('\n');
    }
    Files.writeString(folder.resolve("ui.yaml"), yaml);
    Files.writeString(folder.resolve("all.csv"), csv);
    for (Map.Entry<String, StringBuilder> catalogue : catalogues.entrySet()) {
      Files.writeString(folder.resolve(catalogue.getKey() + ".po"), catalogue.getValue());
    }
  }

  private static String word(Random random) {
    int[] letters =
        random.ints(3 + random.nextInt(7), 0, LETTERS.length).map(i -> LETTERS[i]).toArray();
    return new String(letters, 0, letters.length);
  }
}
