package lcdc.layout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Named;

/** The layouts that the project shows to its users. */
final class Examples {
  static final Path FOLDER = Needs.PROJECT.resolve("samples");

  private static final Pattern YAML_BLOCK = Pattern.compile("(?ms)^```ya?ml\n(.*?)^```");

  private Examples() {}

  /** The layout files, by their paths from the folder of samples. */
  static List<String> samples() throws IOException {
    List<String> samples = new ArrayList<>();
    for (Path file : filesUnder(FOLDER, ".yaml")) {
      if (isLayout(Files.readString(file))) {
        samples.add(FOLDER.relativize(file).toString());
      }
    }
    return samples;
  }

  static List<String> languages() throws IOException {
    return filesUnder(FOLDER.resolve("languages"), ".yaml").stream().map(Path::toString).toList();
  }

  /** The blocks of YAML in the README and the docs that are whole layouts. */
  static List<Named<String>> inDocs() throws IOException {
    List<Path> pages = new ArrayList<>(filesUnder(Needs.PROJECT.resolve("docs"), ".md"));
    pages.addAll(filesUnder(FOLDER, ".md"));
    pages.add(Needs.PROJECT.resolve("README.md"));
    List<Named<String>> layouts = new ArrayList<>();
    for (Path page : pages.stream().filter(Files::exists).toList()) {
      String text = Files.readString(page);
      for (Matcher block = YAML_BLOCK.matcher(text); block.find(); ) {
        if (isLayout(block.group(1))) {
          long line = text.substring(0, block.start()).lines().count() + 1;
          layouts.add(Named.of(page.getFileName() + ":" + line, block.group(1)));
        }
      }
    }
    return layouts;
  }

  private static boolean isLayout(String yaml) {
    return yaml.lines().anyMatch(line -> line.startsWith("display:"));
  }

  private static List<Path> filesUnder(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
