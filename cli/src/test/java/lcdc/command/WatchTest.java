package lcdc.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import lcdc.command.io.Host;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --watch}, in a real folder. */
@Tag("slow")
class WatchTest {
  @TempDir Path folder;

  /** All that each run said, up to its last line. */
  private final BlockingQueue<String> runs = new LinkedBlockingQueue<>();

  private Cli files;
  private Thread watch;

  @BeforeEach
  void writeLayout() {
    files = Cli.in(folder).write("ui.yaml", layout("one"));
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (watch != null) {
      watch.interrupt();
      watch.join(60_000);
      assertThat(watch.isAlive()).isFalse();
    }
  }

  @Test
  void everyWayOfSavingDrawsAgain() throws Exception {
    start("preview ui.yaml -o ui.txt");

    files.write("ui.yaml", layout("two"));
    awaitText("ui.txt", "two");
    save("ui.yaml", layout("three"));
    awaitText("ui.txt", "three");
    Files.move(files.path("ui.yaml"), files.path("ui.yaml~"));
    files.write("ui.yaml", layout("four"));
    awaitText("ui.txt", "four");
  }

  @Test
  void anErrorIsShownAndTheLastGoodOutputStays() throws Exception {
    start("compile ui.yaml -o ui.h --depfile ui.d");
    String good = files.read("ui.h");

    save("ui.yaml", layout("far too long a row"));
    assertThat(awaitRun("failed")).contains("ui.yaml:2:");
    Files.delete(files.path("ui.yaml"));
    awaitRun("cannot read");
    assertThat(files.read("ui.h")).isEqualTo(good);
    save("ui.yaml", layout("two"));
    awaitText("ui.h", "two");
  }

  @Test
  void theFilesThatALayoutNamesAreWatchedEvenBeforeTheirFolderExists() throws Exception {
    files.write(
        "ui.yaml",
        layout("'{name} one'") + "translations: { de: lang/de.yaml }\nvars: { name: a }\n");
    files.write("vars.yaml", "name: b");
    assertThat(start("preview ui.yaml --language de --vars vars.yaml -o ui.txt"))
        .contains("cannot read \"lang/de.yaml\"");

    files.write("lang/de.yaml", "'{name} one': '{name} eins'");
    awaitText("ui.txt", "b eins");
    save("vars.yaml", "name: c");
    awaitText("ui.txt", "c eins");
    files.write("new/de.yaml", "'{name} one': '{name} zwei'");
    Files.move(files.path("lang"), files.path("old"));
    Files.move(files.path("new"), files.path("lang"));
    awaitText("ui.txt", "c zwei");
  }

  @Test
  void aLinkIsFollowedToTheFileThatIsSaved() throws Exception {
    files.write("real/ui.yaml", layout("one"));
    Files.createSymbolicLink(files.path("link.yaml"), Path.of("real/ui.yaml"));
    start("preview link.yaml -o ui.txt");

    save("real/ui.yaml", layout("two"));
    awaitText("ui.txt", "two");
  }

  @Test
  void checkWatchesEveryLayoutAndTheStoredDots() throws Exception {
    files.write("other.yaml", layout("one"));
    files.run("check", "ui.yaml", "other.yaml", "--against", "dots", "--update").succeeded();
    assertThat(start("check ui.yaml other.yaml --against dots"))
        .contains("done", "watching 4 files");

    save("other.yaml", layout("two"));
    assertThat(awaitRun("failed")).contains("\"one\" is now \"two\"");
    files.run("check", "other.yaml", "--against", "dots", "--update").succeeded();
    awaitRun("done");
  }

  @Test
  void neitherItsOwnOutputNorOtherFilesStartARun() throws Exception {
    start("check ui.yaml --against . --update");
    files.write(".ui.yaml.swp", "swap");

    assertThat(runs.poll(700, TimeUnit.MILLISECONDS)).isNull();
  }

  @Test
  void whatCannotBeWatchedIsRefused() {
    assertThat(files.run("preview", "-d", "8x1", "-t", "a", "--watch").misused().err())
        .contains("needs a file");
    assertThat(files.run("compile", "-", "--watch").misused().err()).contains("standard input");
    assertThat(files.run("preview", "ui.yaml", "-o", "a.doc", "--watch").misused().err())
        .doesNotContain("watching");
  }

  @Test
  void aClosedPipeEndsTheWatch() {
    files.stdoutThrough(out -> new FailingOutput("Broken pipe"));

    assertThat(files.run("preview", "ui.yaml", "--watch").succeeded().err()).isEmpty();
  }

  private static String layout(String row) {
    return "display: 8x1\nscreens: { main: [" + row + "] }\n";
  }

  private String start(String commandLine) throws InterruptedException {
    OutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void flush() {
            if (toString(UTF_8).endsWith("Ctrl-C\n")) {
              runs.add(toString(UTF_8));
              reset();
            }
          }
        };
    Host host = files.hostTelling(err);
    watch = new Thread(() -> Main.run(host, (commandLine + " --watch").split(" ", -1)));
    watch.start();
    return awaitRun("watching");
  }

  /** As many editors do it: the new file is renamed over the old. */
  private void save(String name, String text) throws IOException {
    files.write(name + ".new", text);
    Files.move(files.path(name + ".new"), files.path(name), ATOMIC_MOVE);
  }

  private void awaitText(String output, String text) throws InterruptedException {
    do {
      awaitRun("done");
    } while (!files.read(output).contains(text));
  }

  private String awaitRun(String saying) throws InterruptedException {
    String run;
    do {
      run = runs.poll(60, TimeUnit.SECONDS);
      assertThat(run).as("a run that says \"%s\"", saying).isNotNull();
    } while (!run.contains(saying));
    return run;
  }
}
