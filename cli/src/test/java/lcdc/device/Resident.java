package lcdc.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lcdc.testing.Subprocess;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A {@code lcdc run} in a process of its own, which a test feeds and watches. */
public final class Resident implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Process process;
  private final Path folder;

  /** Its output and its messages go to files in the folder. */
  Resident(Path folder, Map<String, String> variables, String arguments) throws IOException {
    List<String> command = new ArrayList<>(command());
    command.addAll(List.of(arguments.split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().putAll(variables);
    this.folder = folder;
    this.process =
        builder
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
  }

  /** What starts {@code lcdc run} from the classes under test. */
  public static List<String> command() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Xmx64m",
        "--enable-native-access=ALL-UNNAMED",
        "-cp",
        System.getProperty("java.class.path"),
        "lcdc.command.Main",
        "run");
  }

  /** A command as a shell reads it. */
  public static String quoted(List<String> command) {
    return command.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /** Repeats a check until it passes, since the other process takes its own time. */
  public static void eventually(ThrowingCallable check) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        check.call();
        return;
      } catch (Throwable failure) {
        if (System.nanoTime() > end) {
          throw new AssertionError("it never came true: " + failure.getMessage(), failure);
        }
        Device.pause(30_000_000);
      }
    }
  }

  public Resident feed(String lines) throws IOException {
    process.getOutputStream().write(lines.getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  public void endInput() throws IOException {
    process.getOutputStream().close();
  }

  public void signal(String name) {
    Subprocess.run(folder, "sh", "-c", "kill -" + name + " " + process.pid()).succeeded();
  }

  public int status() {
    eventually(() -> assertThat(process.isAlive()).isFalse());
    return process.exitValue();
  }

  /** Ends the input, and gives the exit status. */
  public int finish() throws IOException {
    endInput();
    return status();
  }

  public String out() throws IOException {
    return Files.readString(folder.resolve("out"));
  }

  public String err() throws IOException {
    return Files.readString(folder.resolve("err"));
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
