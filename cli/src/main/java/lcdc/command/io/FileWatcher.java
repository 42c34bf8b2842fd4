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
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Waits for any of some files to be saved. It watches their folders, since many editors write a new
 * file and rename it over the old one.
 */
public final class FileWatcher implements Closeable {
  /** A save is over once its files have been left alone for so long. */
  private static final long QUIET_MILLIS = 50;

  private final WatchService service;
  private final Set<Path> files = new HashSet<>();

  public FileWatcher(FileSystem fileSystem) throws IOException {
    this.service = fileSystem.newWatchService();
  }

  /** Adds files, which need not exist yet. For a link, the file that it leads to counts too. */
  public void watch(Collection<Path> more) throws IOException {
    for (Path file : more) {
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
      while (!concernsFiles(service.take())) {
        // Something else in a folder has changed, such as an editor's swap file.
      }
      long quiet = TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS);
      long end = System.nanoTime() + quiet;
      for (long left = quiet; left > 0; left = end - System.nanoTime()) {
        WatchKey key = service.poll(left, TimeUnit.NANOSECONDS);
        end = key != null && concernsFiles(key) ? System.nanoTime() + quiet : end;
      }
      return true;
    } catch (ClosedWatchServiceException | InterruptedException ended) {
      return false;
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
