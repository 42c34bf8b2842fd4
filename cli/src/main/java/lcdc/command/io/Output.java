package lcdc.command.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import lcdc.api.UsageException;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.output.text.Writable;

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

  public boolean isStandard(Host.Sink sink) {
    return target instanceof Standard standard && standard.sink().stream().equals(sink.stream());
  }

  /** This output, but a file grows as it is written, rather than being replaced at the end. */
  public Output inPlace() {
    return target instanceof Ordinary ordinary
        ? new Output(label, new Device(ordinary.path()))
        : this;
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
        replace(((Ordinary) target).path(), content);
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

  /**
   * Replaces a file, which must be no symbolic link, whole or not at all: by renaming a finished
   * draft over it.
   */
  private static void replace(Path file, Writable content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".lcdc-" + unique + ".tmp");
    Thread onSignal = new Thread(() -> discard(draft));
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
        keepAttributes(file, draft);
        content.writeTo(out);
      }
      Files.move(draft, file, ATOMIC_MOVE, REPLACE_EXISTING);
    } finally {
      discard(draft);
      Runtime.getRuntime().removeShutdownHook(onSignal);
    }
  }

  private static void keepAttributes(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(file)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and some file systems have no permissions.
    }
  }

  static void discard(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException stuck) {
      // The failure that led here is the one to report.
    }
  }

  /** Whoever read the output has stopped, as {@code head} does. The run ends without a word. */
  public static final class ClosedPipeException extends RuntimeException {
    ClosedPipeException(IOException cause) {
      super(cause);
    }

    /** Java gives no error number, only the system's words for it. */
    static boolean explains(IOException failure) {
      String reason = FileErrors.reason(failure);
      return reason.startsWith("broken pipe") || reason.startsWith("the pipe ");
    }
  }
}
