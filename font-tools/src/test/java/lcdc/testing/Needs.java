package lcdc.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a test needs beyond a JDK. Without it the test is skipped, with the reason. */
public final class Needs {
  /** The top of the checkout. Tests run in the folder of their module. */
  public static final Path PROJECT = Path.of("").toAbsolutePath().getParent();

  private Needs() {}

  /** A file or folder of the reference material beside the checkout. */
  public static Path shared(String name) {
    Path path = PROJECT.resolveSibling("shared").resolve(name);
    // .ci/run knows such a skip by these words.
    assumeTrue(Files.exists(path), () -> "needs the reference material " + path);
    return path;
  }

  public static Path file(Path path) {
    assumeTrue(Files.exists(path), () -> "needs " + path);
    return path;
  }

  public static void programs(String... names) {
    for (String name : names) {
      assumeTrue(
          Pattern.compile(File.pathSeparator)
              .splitAsStream(System.getenv("PATH"))
              .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
          () -> "needs the program " + name);
    }
  }
}
