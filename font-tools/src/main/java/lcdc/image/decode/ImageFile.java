package lcdc.image.decode;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import org.jspecify.annotations.Nullable;

/** An image file, and the place in the user's input that messages about it point at. */
public final class ImageFile {
  private final String name;
  private final Location location;
  private final @Nullable Path path;
  private byte @Nullable [] bytes;
  private Progress progress = Progress.SILENT;

  private ImageFile(String name, Location location, @Nullable Path path, byte @Nullable [] bytes) {
    this.name = name;
    this.location = location;
    this.path = path;
    this.bytes = bytes;
  }

  /** A file named on the command line. */
  public static ImageFile of(String name, Path path) {
    return of(name, path, new Location.WholeFile(name));
  }

  /** A file named at some place in a layout. */
  public static ImageFile of(String name, Path path, Location namedAt) {
    return new ImageFile(name, namedAt, path, null);
  }

  public static ImageFile of(String name, byte[] bytes) {
    return new ImageFile(name, new Location.WholeFile(name), null, bytes);
  }

  /** This file, with a listener for how far its reading has come. */
  public ImageFile reportingTo(Progress listener) {
    ImageFile file = new ImageFile(name, location, path, bytes);
    file.progress = listener;
    return file;
  }

  void reportProgress(long done, long total) {
    progress.report("reading " + name, done, total);
  }

  /** The path, if the file can be read there more than once, as a pipe cannot. */
  Optional<Path> regularFile() {
    return path != null && Files.isRegularFile(path) ? Optional.of(path) : Optional.empty();
  }

  byte[] bytes() throws IOException {
    if (bytes == null) {
      try (InputStream in = Files.newInputStream(requireNonNull(path))) {
        bytes = in.readAllBytes();
      }
    }
    return bytes;
  }

  InputStream open() throws IOException {
    Optional<Path> file = regularFile();
    return file.isPresent()
        ? new BufferedInputStream(Files.newInputStream(file.get()))
        : new ByteArrayInputStream(bytes());
  }

  /** An option as the user would type it where this file was named. */
  public String option(String key, Object value) {
    return isInLayout() ? "\"" + key + ": " + value + "\"" : "--" + key + " " + value;
  }

  /** An option that takes no value on the command line. */
  public String flag(String key) {
    return isInLayout() ? option(key, true) : "--" + key;
  }

  public Diagnostic message(Diagnostic.Severity severity, String text) {
    return new Diagnostic(severity, location, isInLayout() ? name + ": " + text : text);
  }

  public BadInputException error(String text) {
    return new BadInputException(List.of(message(Diagnostic.Severity.ERROR, text)));
  }

  BadInputException unreadable(IOException cause) {
    String reason = path == null ? FileErrors.reason(cause) : FileErrors.whyUnreadable(path, cause);
    return error("cannot read: " + reason);
  }

  BadInputException cutOff(String format) {
    return error("the " + format + " file is cut off; copy or export it again");
  }

  BadInputException damaged(String format, String detail) {
    return error("the " + format + " file is damaged (" + detail + "); copy or export it again");
  }

  private boolean isInLayout() {
    return location instanceof Location.InText;
  }
}
