package lcdc.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lcdc.display.Look;
import lcdc.font.Roms;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
  private static final Path SCRIPTS = Needs.PROJECT.resolve("completions");

  /** Types at a prompt, where Escape and a star put all completions on the line. */
  private static final String BASH =
      """
      printf 'source %q/lcdc.bash; lcdc() { printf "%%s\\\\n" "$@"; }\\n%s\\e*\\n' "$1" "$2" |
        bash --norc -i
      """;

  /** Zsh completes only at a terminal. There, Tab is made to put all completions on the line. */
  private static final String ZSH =
      """
      cat >.setup <<'END'
      autoload -U compinit && compinit -u -D
      insert_all() { compstate[insert]=all }
      comppostfuncs=(insert_all)
      lcdc() { print -rl -- "$@" >.offered }
      END
      zmodload zsh/zpty
      zpty shell zsh -f -i
      zpty -w shell "fpath=(${(q)1} \\$fpath); source ./.setup"
      zpty -w -n shell "$2"$'\\t\\nexit\\n'
      while zpty -r shell >/dev/null; do :; done
      tr -d = <.offered
      """;

  private static final String FISH = "source $argv[1]/lcdc.fish; complete -C $argv[2] | cut -f1";

  @ParameterizedTest
  @CsvSource({"bash,lcdc.bash", "zsh,_lcdc", "fish,lcdc.fish"})
  void theCommittedScriptIsCurrent(String shell, String file) {
    assertThat(SCRIPTS.resolve(file))
        .as("renew it with: ./lcdc completion %s -o completions/%s", shell, file)
        .content(UTF_8)
        .isEqualTo(Cli.inMemory().run("completion", shell).succeeded().out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh", "fish"})
  void aRealShellOffersCommandsOptionsAndValues(String shell, @TempDir Path folder) {
    Needs.programs(shell);
    Function<String, List<String>> offers = line -> offers(shell, folder, line);

    assertThat(offers.apply("lcdc com")).contains("compile", "completion").doesNotContain("glyph");
    assertThat(offers.apply("lcdc font ")).contains("chart", "find").doesNotContain("compile");
    assertThat(offers.apply("lcdc compile --st")).contains("--state", "--stats", "--steady");
    assertThat(offers.apply("lcdc compile -f ")).contains("bin", "i2c-sh").doesNotContain("png");
    assertThat(offers.apply("lcdc compile -d 20")).contains("20x4").doesNotContain("16x2");
    assertThat(offers.apply("lcdc preview --rom ")).containsAll(Roms.NAMES);
    assertThat(offers.apply("lcdc preview --look ")).containsAll(Look.named().keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh", "fish"})
  void aRealShellOffersFilesOnlyWhereOneIsMeant(String shell, @TempDir Path folder) {
    Needs.programs(shell);
    Cli.in(folder).write("menu.yaml", "");

    assertThat(offers(shell, folder, "lcdc compile me")).contains("menu.yaml");
    assertThat(offers(shell, folder, "lcdc compile --vars me")).contains("menu.yaml");
    assertThat(offers(shell, folder, "lcdc compile -f ")).doesNotContain("menu.yaml");
  }

  private static List<String> offers(String shell, Path folder, String line) {
    Cli.in(folder).write("script", Map.of("bash", BASH, "zsh", ZSH, "fish", FISH).get(shell));
    ProcessBuilder builder =
        new ProcessBuilder(shell, "script", SCRIPTS.toString(), line).directory(folder.toFile());
    builder.environment().put("HOME", folder.toString());
    return Subprocess.run(builder).succeeded().out().lines().map(String::strip).toList();
  }
}
