package lcdc.benchmark;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import lcdc.testing.Needs;

/**
 * How long {@code preview --watch} takes from a save to the new picture, beside a hello-world JVM.
 */
final class WatchBenchmark {
  private static final int SAVES = 21;
  private static final Path OUT = Path.of("target", "watch").toAbsolutePath();

  /** The samples with their translations, which are copied so that they can be saved. */
  private static final List<String> FILES =
      List.of(
          "thermostat.yaml",
          "printer.yaml",
          "kiln.yaml",
          "languages/kiln-de.po",
          "washer.yaml",
          "washer/de.po",
          "washer/es-fr.csv",
          "washer/pl.yaml");

  /** The first digit of an example. */
  private static final Pattern DIGIT = Pattern.compile("(?<=example: \"?)\\d");

  private static final List<String> PREVIEWS =
      List.of(
          "thermostat.yaml -o ui.png",
          "printer.yaml -o ui.png",
          "kiln.yaml -o ui.png",
          "kiln.yaml --language all -o ui.png",
          "washer.yaml --language all -o ui.png",
          "kiln.yaml --flow -o ui.png",
          "kiln.yaml --keys ok,down,ok,up,ok --style glass -o ui.gif");

  private WatchBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    for (String name : FILES) {
      Files.createDirectories(OUT.resolve(name).getParent());
      Files.copy(
          Needs.PROJECT.resolve("samples").resolve(name),
          OUT.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    System.out.printf(Locale.ROOT, "Java %s, median of %d saves%n%n", Runtime.version(), SAVES);
    System.out.println("| `preview --watch` of | each save changes | first save | later saves |");
    System.out.println("|---|---|--:|--:|");
    for (String preview : PREVIEWS) {
      printRow(preview, "an example", WatchBenchmark::withOtherExample);
    }
    printRow("washer.yaml --language all -o ui.png", "the look", WatchBenchmark::withOtherLook);
  }

  private static void printRow(String preview, String changed, UnaryOperator<String> edit)
      throws IOException {
    String[] words = ("preview " + preview + " --watch").split(" ", -1);
    Process lcdc = ProcessTimer.lcdc(words).directory(OUT.toFile()).start();
    try (BufferedReader messages = lcdc.errorReader()) {
      awaitPicture(messages);
      List<Double> saves = new ArrayList<>();
      ProcessTimer.Comparison times =
          ProcessTimer.compare(
              () -> {
                saves.add(save(OUT.resolve(words[1]), edit, messages));
                return saves.get(saves.size() - 1);
              },
              SAVES);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %s | %.1fx | %.1fx (%.0f ms) |%n",
          preview,
          changed,
          saves.get(0) / times.helloMillis(),
          times.ratio(),
          times.millis());
    } finally {
      lcdc.destroy();
    }
  }

  private static String withOtherExample(String layout) {
    return DIGIT.matcher(layout).replaceFirst(digit -> digit.group().equals("1") ? "2" : "1");
  }

  /** This leaves no picture of a sheet as it was. */
  private static String withOtherLook(String layout) {
    String look = layout.contains("look: blue") ? "yellow-green" : "blue";
    return layout.replaceFirst("(?m)^display: .*", "display: { size: 20x4, look: " + look + " }");
  }

  /**
   * Changes what is shown, saves by a rename, and gives the milliseconds until the picture has been
   * written.
   */
  private static double save(Path layout, UnaryOperator<String> edit, BufferedReader messages) {
    try {
      String edited = edit.apply(Files.readString(layout));
      Path draft = Files.writeString(OUT.resolve("draft"), edited);
      long start = System.nanoTime();
      Files.move(draft, layout, ATOMIC_MOVE);
      awaitPicture(messages);
      return (System.nanoTime() - start) / 1e6;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void awaitPicture(BufferedReader messages) throws IOException {
    for (String line = messages.readLine();
        line == null || !line.startsWith("lcdc: done");
        line = messages.readLine()) {
      if (line == null || line.startsWith("lcdc: failed")) {
        throw new AssertionError("the preview failed");
      }
    }
  }
}
