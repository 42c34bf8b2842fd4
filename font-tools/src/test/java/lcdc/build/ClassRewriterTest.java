package lcdc.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdc.font.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests of both modules run on rewritten classes. This one compares with the JVM's way. */
class ClassRewriterTest {
  @ParameterizedTest
  @CsvSource({"Lambdas, LambdaMetafactory", "EveryType, ObjectMethods"})
  void aRewrittenClassGivesTheSameResults(String name, String generator, @TempDir Path folder)
      throws Exception {
    Class<?> original = Class.forName("lcdc.build." + name);
    Path file = Files.createDirectories(folder.resolve("lcdc/build")).resolve(name + ".class");
    try (InputStream bytes = original.getResourceAsStream(name + ".class")) {
      Files.copy(bytes, file);
    }
    assertThat(Files.readString(file, ISO_8859_1)).contains(generator);

    ClassRewriter.main(new String[] {folder.toString()});

    assertThat(Files.readString(file, ISO_8859_1)).doesNotContain(generator);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      assertThat(loader.loadClass(original.getName()).getMethod("results").invoke(null))
          .isEqualTo(original.getMethod("results").invoke(null));
    }
  }

  @Test
  void dataFilesOfAnyLengthAreFoundInTheClassOfTheirPackage(@TempDir Path folder) throws Exception {
    Path home = Files.createDirectories(folder.resolve("lcdc/build"));
    try (InputStream bytes = Lambdas.class.getResourceAsStream("Lambdas.class")) {
      Files.copy(bytes, home.resolve("Lambdas.class"));
    }
    // One of these emoji lies across the end of a constant.
    String text = "█\0\r\n" + "🔋".repeat(40_000);
    Path file = Files.createDirectory(home.resolve("fonts")).resolve("long.txt");
    Files.writeString(file, text);

    ClassRewriter.main(new String[] {folder.toString()});

    Files.delete(file);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Class<?> neighbour = loader.loadClass(Lambdas.class.getName());
      assertThat(Resources.find(neighbour, "fonts/long.txt")).contains(text);
      assertThat(Resources.find(neighbour, "long.txt")).isEmpty();
    }
  }
}
