package lcdc.command.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lcdc.api.UsageException;
import lcdc.api.Writable;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;

/** A place that has been checked and may be written. */
public final class Output {
  private final String label;
  private final Target target;

  /** What a name turned out to lead to. */
  sealed interface Target {}

  /** Standard output or standard error. */
  record Standard(Host.Sink sink) implements Target {}

  /** A pipe, a device or an open descriptor, which can only be written in place. */
  record Device(Path path) implements Target {}

  /** An ordinary file, which need not exist yet. */
  record Ordinary(Path path) implements Target {}

  Output(String label, Target target) {
    this.label = label;
    this.target = target;
  }

  public boolean isTerminal() {
    return target instanceof Standard standard && standard.sink().isTerminal();
  }

  /** The file, if this is an ordinary one, with all symbolic links followed. */
  public Optional<Path> file() {
    return target instanceof Ordinary ordinary ? Optional.of(ordinary.path()) : Optional.empty();
  }

  /** This output, unless it is a terminal, which binary data would garble. */
  public Output forBinary() {
    if (isTerminal()) {
      throw new UsageException(
          "binary data is not written to a terminal; name a file with -o, or pipe it on");
    }
    return this;
  }

  public void write(Writable content) {
    try {
      if (target instanceof Standard standard) {
        writeInPlace(standard.sink().stream(), content);
      } else if (target instanceof Device device) {
        try (OutputStream out = Files.newOutputStream(device.path())) {
          writeInPlace(out, content);
        }
      } else {
        AtomicFile.replace(((Ordinary) target).path(), content);
      }
    } catch (IOException e) {
      if (ClosedPipeException.explains(e)) {
        throw new ClosedPipeException(e);
      }
      throw unwritable(label, FileErrors.reason(e));
    }
  }

  static BadInputException unwritable(String name, String reason) {
    return new BadInputException(new Location.WholeFile(name), "cannot write: " + reason);
  }

  private static void writeInPlace(OutputStream out, Writable content) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out);
    try {
      content.writeTo(buffered);
    } finally {
      buffered.flush();
    }
  }
}
