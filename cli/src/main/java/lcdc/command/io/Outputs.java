package lcdc.command.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.FileErrors;
import lcdc.output.text.Writable;

/** Hands out the places that a run writes to, and sees that none is an input or is used twice. */
public final class Outputs {
  private static final int MOST_LINKS = 40;

  private final Host host;
  private final Inputs inputs;
  private final Set<Path> claimed = new HashSet<>();

  public Outputs(Host host, Inputs inputs) {
    this.host = host;
    this.inputs = inputs;
  }

  public Output standard() {
    return new Output("<stdout>", new Output.Standard(host.out()));
  }

  /**
   * Checks a name, of which {@code -} is standard output, and writes nothing yet. Call it once all
   * inputs are known.
   */
  public Output claim(String name) {
    if (name.equals(Inputs.STANDARD_STREAM)) {
      return standard();
    }
    try {
      return new Output(name, targetOf(name));
    } catch (NoSuchFileException e) {
      throw Output.unwritable(name, "its folder does not exist; create that first");
    } catch (IOException e) {
      throw Output.unwritable(name, FileErrors.reason(e));
    }
  }

  /** Makes a folder for outputs, with its parents, if it is not there. */
  public void createFolder(String name) {
    Path folder = host.path(name);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw Output.unwritable(name, FileErrors.reason(e));
    }
  }

  /**
   * Writes new files into a folder: all of them or, if one is there already or cannot be written,
   * none. A script is made executable.
   */
  public void createAll(String folder, Map<String, Writable> files) {
    Path path = host.path(folder);
    List<String> taken =
        files.keySet().stream()
            .filter(name -> Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS))
            .toList();
    if (!taken.isEmpty()) {
      throw Output.unwritable(
          folder,
          "it already has "
              + String.join(", ", taken)
              + "; nothing was changed, so name another folder");
    }
    createFolder(folder);
    List<Path> created = new ArrayList<>();
    try {
      for (Map.Entry<String, Writable> entry : files.entrySet()) {
        Path file = Files.createFile(path.resolve(entry.getKey()));
        created.add(file);
        Files.write(file, entry.getValue().bytes());
        if (entry.getKey().endsWith(".sh")) {
          makeExecutable(file);
        }
      }
    } catch (IOException e) {
      created.forEach(Output::discard);
      throw Output.unwritable(folder, FileErrors.reason(e));
    }
  }

  private static void makeExecutable(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view != null) {
      Set<PosixFilePermission> permissions = new HashSet<>(view.readAttributes().permissions());
      permissions.add(PosixFilePermission.OWNER_EXECUTE);
      view.setPermissions(permissions);
    }
  }

  private Output.Target targetOf(String name) throws IOException {
    Path file = follow(host.path(name));
    if (isDescriptor(file) && (file.endsWith("1") || file.endsWith("2"))) {
      // Opening it anew would lose the shell's ">>".
      return new Output.Standard(file.endsWith("1") ? host.out() : host.err());
    }
    if (Files.isDirectory(file) || name.endsWith("/")) {
      throw Output.unwritable(name, "it is a folder; name a file in it");
    }
    boolean exists = Files.exists(file);
    if (Files.isRegularFile(file) && inputs.contains(file)) {
      throw Output.unwritable(name, "it is an input of this run; choose another name");
    }
    if (isDescriptor(file) || (exists && !Files.isRegularFile(file))) {
      return new Output.Device(file);
    }
    if (exists && !Files.isWritable(file)) {
      throw Output.unwritable(name, "permission denied");
    }
    if (!claimed.add(file)) {
      throw Output.unwritable(name, "two outputs of this run go there; give each its own name");
    }
    return new Output.Ordinary(file);
  }

  /**
   * Follows symbolic links as opening a file would, also where the last one leads to no file yet.
   * It stops at an open descriptor.
   */
  private static Path follow(Path name) throws IOException {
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
  private static boolean isDescriptor(Path file) {
    Path folder = file.getParent();
    return folder != null
        && folder.endsWith("fd")
        && (folder.startsWith("/proc") || folder.startsWith("/dev"));
  }
}
