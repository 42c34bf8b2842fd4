package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lcdc.testing.Needs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each {@code NAME.yaml} among the mistakes must give exactly the messages in {@code NAME.txt}. */
class MistakesTest {
  static final Path CASES = Needs.PROJECT.resolve("cli/src/test/resources/lcdc/layout/mistakes");

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".yaml"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheExpectedMessages(String name) throws IOException {
    String messages = Reading.of(Files.readString(CASES.resolve(name))).messages();
    assertThat(messages + "\n")
        .isEqualTo(Files.readString(CASES.resolve(name.replace(".yaml", ".txt"))));
  }
}
