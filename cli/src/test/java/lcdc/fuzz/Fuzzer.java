package lcdc.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What Jazzer calls. {@code cli/fuzz} runs it. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  /** Writes the seeds of a target into a folder. */
  public static void main(String[] arguments) throws IOException {
    fuzzerInitialize(arguments);
    Path corpus = Files.createDirectories(Path.of(arguments[1]));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerInitialize(String[] arguments) {
    target = Target.valueOf(arguments[0].toUpperCase(Locale.ROOT));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.feed(input);
  }
}
