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
import lcdc.output.text.ShellWords;
import lcdc.testing.Subprocess;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A {@code lcdc run} in a process of its own, which a test feeds and watches. */
public final class Resident implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Process process;
  private final Path folder;

  /** Its output and its messages go to files in the folder. */
  Resident(Path folder, Map<String, String> variables, String arguments) throws IOException {
    List<String> command = command("-Xmx64m");
    command.addAll(List.of(("run " + arguments).split(" ", -1)));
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

  /** A shell script that starts lcdc from the classes under test. */
  public static String launcher(String... javaOptions) {
    String command =
        command(javaOptions).stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    return """
        #!/bin/sh
        unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS # or Java names them on standard error
        exec %s "$@"
        """
        .formatted(command);
  }

  private static List<String> command(String... javaOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(javaOptions));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            "lcdc.command.Main"));
    return command;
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
