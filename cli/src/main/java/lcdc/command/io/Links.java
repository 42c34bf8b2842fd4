package lcdc.command.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Follows symbolic links as opening a file would, also where the last one leads to no file yet. */
final class Links {
  private static final int MOST_LINKS = 40;

  private Links() {}

  /** The absolute path that a name leads to. It stops at an open descriptor. */
  static Path follow(Path name) throws IOException {
    Path file = name.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = file.getParent();
      if (folder != null) {
        file = folder.toRealPath().resolve(file.getFileName());
      }
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new FileSystemException(name.toString(), null, "too many levels of symbolic links");
  }

  /** Whether a followed path is a file that the process has open, like {@code /dev/fd/3}. */
  static boolean isDescriptor(Path file) {
    Path folder = file.getParent();
    return folder != null
        && folder.endsWith("fd")
        && (folder.startsWith("/proc") || folder.startsWith("/dev"));
  }
}
