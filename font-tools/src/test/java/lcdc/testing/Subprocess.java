package lcdc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that a test has run to its end. */
public record Subprocess(List<String> command, int status, String out, String err) {
  private static final int MINUTES_BEFORE_GIVING_UP = 10;

  public static Subprocess run(Path folder, String... command) {
    return run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  public static Subprocess run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("lcdc", ".out");
      Path err = Files.createTempFile("lcdc", ".err");
      try {
        Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(MINUTES_BEFORE_GIVING_UP, TimeUnit.MINUTES)) {
          process.destroyForcibly();
          throw new AssertionError(builder.command() + " hangs");
        }
        return new Subprocess(builder.command(), process.exitValue(), text(out), text(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("cannot run " + builder.command(), e);
    }
  }

  /** Fails the test unless the program succeeded. */
  public Subprocess succeeded() {
    if (status != 0) {
      throw new AssertionError(command + " gave status " + status + "\n" + out + err);
    }
    return this;
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
