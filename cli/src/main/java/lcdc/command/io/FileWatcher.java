package lcdc.command.io;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Waits for any of some files to be saved. It watches their folders, since many editors write a new
 * file and rename it over the old one. It also looks at the files themselves now and then, for what
 * a folder does not tell: its own coming and going, and saves on a network drive or on macOS, where
 * Java hears of them only after seconds.
 */
public final class FileWatcher implements Closeable {
  /** A save is over once its files have been left alone for so long. */
  private static final long QUIET_MILLIS = 10;

  private static final long LOOK_MILLIS = 250;

  private final WatchService service;
  private final Set<Path> files = new HashSet<>();
  private final Map<Path, String> stamps = new HashMap<>();

  public FileWatcher(FileSystem fileSystem) throws IOException {
    this.service = fileSystem.newWatchService();
  }

  /** Adds files, which need not exist yet. For a link, the file that it leads to counts too. */
  public void watch(Collection<Path> more) throws IOException {
    for (Path file : more) {
      stamps.putIfAbsent(file, stampOf(file));
      add(file.toAbsolutePath());
      if (Files.exists(file)) {
        add(file.toRealPath());
      }
    }
  }

  private void add(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder != null && Files.isDirectory(folder)) {
      Path real = folder.toRealPath();
      real.register(service, ENTRY_CREATE, ENTRY_MODIFY);
      files.add(real.resolve(file.getFileName()));
    }
  }

  /** Gives true once a file has been saved, and false if this has been closed. */
  public boolean awaitSave() {
    try {
      long look = TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS);
      while (!hearsWithin(look) && stamps.entrySet().stream().allMatch(FileWatcher::isUnchanged)) {
        // Nothing has happened.
      }
      while (hearsWithin(TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS))) {
        // The save goes on.
      }
      stamps.replaceAll((file, old) -> stampOf(file));
      return true;
    } catch (ClosedWatchServiceException | InterruptedException ended) {
      return false;
    }
  }

  /** Passes over whatever else changes in the folders, such as an editor's swap file. */
  private boolean hearsWithin(long nanos) throws InterruptedException {
    long end = System.nanoTime() + nanos;
    for (long left = nanos; left > 0; left = end - System.nanoTime()) {
      WatchKey key = service.poll(left, TimeUnit.NANOSECONDS);
      if (key != null && concernsFiles(key)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnchanged(Map.Entry<Path, String> stamp) {
    return stampOf(stamp.getKey()).equals(stamp.getValue());
  }

  /** What tells one version of a file from another; empty if there is no file. */
  private static String stampOf(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.isRegularFile()
          ? now.fileKey() + " " + now.size() + " " + now.lastModifiedTime().to(TimeUnit.NANOSECONDS)
          : "other";
    } catch (IOException missing) {
      return "";
    }
  }

  private boolean concernsFiles(WatchKey key) {
    boolean concerns = false;
    for (WatchEvent<?> event : key.pollEvents()) {
      // An event without a name says that some were lost.
      concerns |=
          !(event.context() instanceof Path name)
              || files.contains(((Path) key.watchable()).resolve(name));
    }
    key.reset();
    return concerns;
  }

  @Override
  public void close() throws IOException {
    service.close();
  }
}
