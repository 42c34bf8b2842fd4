package lcdc.layout.value;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.FileErrors;
import lcdc.font.FontFile;
import lcdc.layout.yaml.Node;

/** The files that a layout names, relative to its own folder. */
public record LayoutFiles(Path folder, Consumer<Path> onFileRead) {

  public boolean exists(String name) {
    return resolve(name).filter(Files::exists).isPresent();
  }

  /** The path of a name, unless no file can have it. */
  public Optional<Path> resolve(String name) {
    try {
      return Optional.of(folder.resolve(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The path of a file that is known to be readable. */
  public Path path(Node name) {
    String typed = Values.word(name, "a file name");
    Path file;
    try {
      file = folder.resolve(typed);
    } catch (InvalidPathException e) {
      throw name.error("\"" + typed + "\" cannot be a file name here: " + e.getReason());
    }
    // Also if it is missing, so that a watch sees it come.
    onFileRead.accept(file);
    try {
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    } catch (IOException e) {
      throw unreadable(name, FileErrors.whyUnreadable(file, e));
    }
    if (!Files.isRegularFile(file)) {
      throw unreadable(name, "it is a folder or a device; name a file");
    }
    return file;
  }

  /** Hands a font or a ROM file to a parser, with the name that messages call it by. */
  public <T> T parse(Node name, BiFunction<String, byte[], T> parser) {
    Path file = path(name);
    try {
      if (Files.size(file) > (long) FontFile.MOST_MEGABYTES << 20) {
        throw unreadable(name, "it is larger than the limit of " + FontFile.MOST_MEGABYTES + " MB");
      }
      return parser.apply(file.toString(), Files.readAllBytes(file));
    } catch (IOException e) {
      throw unreadable(name, FileErrors.whyUnreadable(file, e));
    }
  }

  private static BadInputException unreadable(Node name, String reason) {
    return name.error("cannot read \"" + Values.word(name, "a file name") + "\": " + reason);
  }
}
