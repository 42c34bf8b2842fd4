package lcdc.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code lcdc.cmd} in Wine's {@code cmd}, with the Windows Java that a variable names. */
@Tag("slow")
class WindowsLauncherTest {
  private static final String JAVA = System.getenv("LCDC_WINDOWS_JAVA");
  private static final String INSTALL = "Tools (x86) & more";
  private static final String PREVIEW = "preview -d 8x1 -t \"%POLISH%\"";
  private static final String PICTURE = "│Łódź Ω  │";

  @TempDir static Path folder;

  @BeforeAll
  static void install() throws IOException {
    Needs.programs("wine", "script");
    assumeTrue(JAVA != null, "needs a Java for Windows, named by LCDC_WINDOWS_JAVA");
    Path home = folder.resolve(INSTALL);
    Files.copy(
        Needs.PROJECT.resolve("cli/src/dist/bin/lcdc.cmd"),
        Files.createDirectories(home.resolve("bin")).resolve("lcdc.cmd"));
    Files.createSymbolicLink(home.resolve("java"), Path.of(JAVA));
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, "lcdc.command.Main");
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> "file:/Z:" + Path.of(entry).toUri().getRawPath())
            .collect(joining(" ")));
    Path jar = Files.createDirectories(home.resolve("lib")).resolve("lcdc.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    sh("wine wineboot --init").succeeded();
  }

  /** The server writes into Wine's folder until it has ended. */
  @AfterAll
  static void removeWine() {
    if (Files.exists(folder.resolve("wine"))) {
      sh("wineserver --wait && rm -r wine").succeeded();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set JAVA_HOME=\"INSTALL\\java\\\"",
        "set \"JAVA_HOME=\"\nset \"PATH=%PATH%;INSTALL\\java\\bin\""
      })
  void javaIsFoundAndTextInAPipeIsUtf8(String setting) {
    assertThat(inPipe(setting + "\nLCDC " + PREVIEW).succeeded().out()).contains(PICTURE + "\n");
  }

  @Test
  void aWrongJavaHomeIsNamed() {
    Subprocess run = inPipe("set \"JAVA_HOME=INSTALL\"\nLCDC --version");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(INSTALL + "\", which has no bin\\java.exe; correct or unset it");
  }

  @Test
  void soIsTheLackOfAny() {
    Subprocess run = inPipe("set \"JAVA_HOME=\"\nLCDC --version");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("lcdc: error: no Java found");
  }

  @Test
  void theExitStatusIsPassedOn() {
    // Wine's "call" would turn every failure into 1.
    assertThat(inPipe("\"INSTALL\\bin\\lcdc\" compile --no-such-option").status()).isEqualTo(2);
  }

  @Test
  void aNewProjectCompilesInAFolderOutsideTheCodePage() {
    inPipe("LCDC init %RUSSIAN% --for cmake\nLCDC compile %RUSSIAN%\\ui.yaml -o ui.h").succeeded();

    assertThat(Cli.in(folder).read("ui.h")).contains("ui_update").doesNotContain("\r");
  }

  @Test
  void aConsoleShowsTheTextWithoutColourCodesAndKeepsItsCodePage() {
    writeBatch("LCDC " + PREVIEW + "\nLCDC font chart %RUSSIAN% >nul\nchcp");

    String shown =
        sh("script -qec 'stty cols 200 rows 30; wine cmd /c commands.cmd' /dev/null").out();

    assertThat(shown).contains(PICTURE, "is named \"Щит\"", "code page: 437").doesNotContain("←");
  }

  private static Subprocess inPipe(String commands) {
    writeBatch(commands);
    return sh("wine cmd /c commands.cmd");
  }

  private static void writeBatch(String commands) {
    String batch =
        "@echo off\nset \"JAVA_HOME=INSTALL\\java\"\n"
            + commands.replace("LCDC", "call \"INSTALL\\bin\\lcdc\"")
            + "\nexit %ERRORLEVEL%\n";
    String home = "Z:" + folder.resolve(INSTALL).toString().replace('/', '\\');
    Cli.in(folder).write("commands.cmd", batch.replace("INSTALL", home).replace("\n", "\r\n"));
  }

  /** A batch file is read in a code page, so text outside ASCII comes in variables. */
  private static Subprocess sh(String command) {
    String script =
        """
        unset JAVA_TOOL_OPTIONS TERM
        export HOME="$PWD/wine" WINEPREFIX="$PWD/wine" LC_ALL=C.UTF-8
        export WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml=
        export POLISH='Łódź Ω' RUSSIAN=Щит
        %s
        """;
    Cli.in(folder).write("wine.sh", script.formatted(command));
    return Subprocess.run(folder, "sh", "wine.sh");
  }
}
