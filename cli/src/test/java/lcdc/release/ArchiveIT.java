package lcdc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  private Installed shell;

  @BeforeEach
  void install(@TempDir Path folder) {
    shell = new Installed(folder);
  }

  @Test
  void runsThroughAChainOfLinksAndKnowsItsVersion() {
    String commands =
        """
        mkdir a b
        ln -s "$(command -v lcdc)" a/first
        ln -s ../a/first b/second
        b/second --version
        """;

    assertThat(shell.sh(commands).succeeded().out())
        .isEqualTo(Installed.home().getFileName().toString().replaceFirst("-", " ") + "\n");
  }

  @Test
  void hasLaunchersManPagesCompletionsTheSchemaAndLicences() throws IOException {
    assertThat(filesOfTheTar())
        .contains(
            "bin/lcdc",
            "bin/lcdc.cmd",
            "man/man1/lcdc.1",
            "man/man1/lcdc-compile.1",
            "completions/lcdc.bash",
            "completions/_lcdc",
            "completions/lcdc.fish",
            "licenses/jackson-core/META-INF/LICENSE",
            "licenses/org.eclipse.elk.core/about.html",
            "licenses/pngj/NOTICE.txt")
        .anyMatch(name -> name.endsWith(".schema.json"));
    assertThat(Installed.home().resolve("licenses/twelvemonkeys/LICENSE"))
        .content()
        .contains("Harald Kuhr", "Redistributions in binary form")
        .doesNotContain("package");
  }

  @Test
  void namesTheLicenceOfEveryLibrary() throws IOException {
    String notices = Files.readString(Installed.home().resolve("licenses/README.txt"));

    assertThat(filesOfTheTar())
        .filteredOn(name -> name.endsWith(".jar") && !name.startsWith("lib/lcdc"))
        .isNotEmpty()
        .map(name -> name.replaceAll("^lib/|-[0-9.]+(-jre)?\\.jar$", ""))
        .allSatisfy(library -> assertThat(notices.split("[,\\s]+")).contains(library));
  }

  @Test
  void theZipHoldsTheSameFiles() throws IOException {
    String top = Installed.home().getFileName().toString();
    try (ZipFile zip = new ZipFile("target/" + top + ".zip")) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .map(name -> name.substring(top.length() + 1))
          .containsExactlyInAnyOrderElementsOf(filesOfTheTar());
    }
  }

  @Test
  void theExamplesInEachCommandsHelpWork() {
    shell.sh("cp -R \"$(dirname \"$(command -v lcdc)\")/../samples\" .").succeeded();
    Deque<String> commands = new ArrayDeque<>(List.of(""));
    while (!commands.isEmpty()) {
      String command = commands.pop();
      String help = shell.files().run((command + " --help").strip().split(" ")).succeeded().out();
      section(help, "Commands:").stream()
          .filter(line -> !line.startsWith(" "))
          .forEach(line -> commands.add(command + " " + line.split(" ", 2)[0]));

      List<String> examples = section(help, "Examples:");

      assertThat(examples).as("the examples of lcdc" + command).isNotEmpty();
      examples.forEach(example -> shell.sh(example).succeeded());
    }
  }

  private static List<String> section(String help, String heading) {
    return help.lines()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> line.startsWith("  "))
        .map(line -> line.substring(2))
        .toList();
  }

  private static List<String> filesOfTheTar() throws IOException {
    Path home = Installed.home();
    try (Stream<Path> files = Files.walk(home)) {
      return files.filter(Files::isRegularFile).map(f -> home.relativize(f).toString()).toList();
    }
  }
}
