package lcdc.run;

import static lcdc.device.Resident.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.command.Cli;
import lcdc.device.Resident;
import lcdc.display.Look;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulator in a real terminal: a tmux server of the test's own. */
@Tag("slow")
class SimulatorTest {
  private static final String LAYOUT =
      """
      display: 16x2
      live: true
      fields:
        heat: { width: 2, default: 21 }
      screens:
        home: { rows: ["Heat {heat}"], keys: { ok: setup } }
      menus:
        setup:
          - { label: Reset, action: reset }
          - { label: Heat, edit: heat }
      """;

  /** With so few rows the display is drawn as text, which a test can read. */
  private static final int FEW_ROWS = 8;

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeTheLayout() {
    Needs.programs("tmux", "stty", "sh");
    cli = Cli.in(folder).write("ui.yaml", LAYOUT);
  }

  @AfterEach
  void endTheServer() {
    if (cli != null) {
      Subprocess.run(folder, "tmux", "-S", "socket", "kill-server");
    }
  }

  @Test
  void keysWorkTheLayoutAndASavedFileIsReadAgain() {
    start(FEW_ROWS, "", "");
    awaitText("│Heat 21 ");
    tmux("send-keys", "Enter", "Down", "Enter", "Up", "Right", "Right", "Left", "Enter");
    awaitText("changed heat=23");
    tmux("send-keys", "Escape");
    awaitText("│Heat 23 ");

    cli.write("ui.yaml", LAYOUT.replace("Heat {heat}", "Heat {haet}"));
    awaitText("ui.yaml:6:");
    awaitText("│Heat 23 ");
    // As many editors save: to a new file, which then takes the name of the old.
    cli.write("new.yaml", LAYOUT.replace("Heat {heat}", "Warmth {heat}"));
    Subprocess.run(folder, "mv", "new.yaml", "ui.yaml").succeeded();
    awaitText("│Warmth 23 ");

    tmux("send-keys", "q");
    assertRestored(0);
    awaitText("│Warmth 23 ");
  }

  @Test
  void dotsAreDrawnInColourAndFollowTheSizeOfTheTerminal() {
    start(24, "", "");
    String expected = cli.run("preview", "ui.yaml", "-f", "dots", "--screen", "home").out();
    eventually(
        () ->
            assertThat(litDots(tmux("capture-pane", "-p", "-e")))
                .isEqualTo(expected.chars().filter(dot -> dot == '#').count()));

    tmux("resize-window", "-x", "40");
    awaitText("│Heat 21 ");

    tmux("send-keys", "C-c");
    assertRestored(130);
  }

  @Test
  void aPipeFeedsItBesideTheKeysAndEventsGoToAFile() {
    start(FEW_ROWS, "echo heat=5 |", "--stay >events");
    awaitText("│Heat 5 ");
    tmux("send-keys", "Enter", "Enter");
    eventually(() -> assertThat(cli.read("events")).isEqualTo("action reset\n"));

    Subprocess.run(folder, "sh", "-c", "kill -TERM $(cat pid)").succeeded();
    assertRestored(143);
  }

  /** The shell tells lcdc which outputs are terminals, as the launcher does. */
  private void start(int rows, String before, String after) {
    cli.write("lcdc", Resident.launcher("-Dlcdc.terminals=" + (after.contains(">") ? "2" : "12")));
    cli.write("lcdc.sh", "echo $$ >pid; exec sh lcdc run ui.yaml \"$@\"");
    cli.write(
        "session.sh",
        """
        trap : INT
        unset NO_COLOR JAVA_TOOL_OPTIONS
        stty -g >before
        %s COLORTERM=truecolor sh lcdc.sh %s
        status=$?
        stty -g >after
        echo $status >status
        read -r _
        """
            .formatted(before, after));
    tmux("new-session", "-d", "-x", "110", "-y", Integer.toString(rows), "sh", "session.sh");
  }

  private void assertRestored(int status) {
    eventually(() -> assertThat(cli.read("status")).isEqualTo(status + "\n"));
    assertThat(cli.read("after")).isEqualTo(cli.read("before"));
    eventually(
        () ->
            assertThat(tmux("display-message", "-p", "#{alternate_on} #{cursor_flag} #{wrap_flag}"))
                .isEqualTo("0 1 1\n"));
  }

  /** Counts the halves of characters that have the colour of the default look's dots. */
  private static long litDots(String screen) {
    int rgb = Look.standard().dots().rgb();
    String lit = (rgb >> 16) + ";" + (rgb >> 8 & 0xFF) + ";" + (rgb & 0xFF);
    Map<String, String> colours = new HashMap<>();
    long count = 0;
    for (Matcher token = Pattern.compile("([34]8);2;(\\d+;\\d+;\\d+)|▀").matcher(screen);
        token.find(); ) {
      if (token.group(1) != null) {
        colours.put(token.group(1), token.group(2));
      } else {
        count += Collections.frequency(colours.values(), lit);
      }
    }
    return count;
  }

  private void awaitText(String text) {
    eventually(() -> assertThat(tmux("capture-pane", "-p")).contains(text));
  }

  private String tmux(String... arguments) {
    return Subprocess.run(
            folder,
            Cli.with(new String[] {"tmux", "-u", "-S", "socket", "-f", "/dev/null"}, arguments))
        .succeeded()
        .out();
  }
}
