package lcdc.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests of both modules run on rewritten classes. This one compares with the JVM's way. */
class LambdaCompilerTest {
  @Test
  void aRewrittenClassGivesTheSameResults(@TempDir Path folder) throws Exception {
    Path file = Files.createDirectories(folder.resolve("lcdc/build")).resolve("Lambdas.class");
    try (InputStream original = Lambdas.class.getResourceAsStream("Lambdas.class")) {
      Files.copy(original, file);
    }

    LambdaCompiler.main(new String[] {folder.toString()});

    assertThat(Files.readString(file, ISO_8859_1)).doesNotContain("LambdaMetafactory");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      assertThat(loader.loadClass(Lambdas.class.getName()).getMethod("results").invoke(null))
          .isEqualTo(Lambdas.results());
    }
  }
}
