package lcdc.diagnostic;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Puts the failures of a file system into words. */
public final class FileErrors {
  private static final int MOST_NEIGHBOURS = 1000;

  private FileErrors() {}

  /** Why a file could not be read. For a missing one, that offers a file with a similar name. */
  public static String whyUnreadable(Path file, IOException failure) {
    if (Files.isDirectory(file)) {
      return "it is a folder; name a file in it";
    }
    if (!(failure instanceof NoSuchFileException)) {
      return reason(failure);
    }
    return similarName(file)
        .map(name -> "no such file; did you mean \"" + name + "\"?")
        .orElse("no such file");
  }

  /** The cause alone, without the file's name, as in "no space left on device". */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "input/output error"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  private static Optional<String> similarName(Path file) {
    String name = String.valueOf(file.getFileName());
    Set<String> names = new TreeSet<>();
    try (DirectoryStream<Path> folder =
        Files.newDirectoryStream(file.toAbsolutePath().resolveSibling("."))) {
      for (Path neighbour : folder) {
        names.add(String.valueOf(neighbour.getFileName()));
        if (names.size() > MOST_NEIGHBOURS) {
          return Optional.empty();
        }
      }
    } catch (IOException unlistable) {
      return Optional.empty();
    }
    names.remove(name);
    return Spelling.nearest(name, names);
  }
}
