package lcdc.command.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.api.UsageException;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import org.jspecify.annotations.Nullable;

/** Reads the files that a command names, {@code -} being standard input, and remembers them. */
public final class Inputs {
  public static final String STANDARD_STREAM = "-";

  private static final int MEGABYTE = 1 << 20;
  private static final int MOST_TEXT_MEGABYTES = 8;

  /** Takes an input apart as it streams by. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  private final Host host;
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<String, InputStream> peeked = new HashMap<>();
  private @Nullable FileWatcher watcher;
  private boolean standardInputUsed;

  public Inputs(Host host) {
    this.host = host;
  }

  /** What messages call an input. */
  public static String label(String name) {
    return name.equals(STANDARD_STREAM) ? "<stdin>" : name;
  }

  /** A text file that a person wrote, such as a layout. */
  public SourceText text(String name) {
    return SourceText.decode(label(name), textBytes(name));
  }

  /** The same, not yet decoded. */
  public byte[] textBytes(String name) {
    return bytes(name, MOST_TEXT_MEGABYTES);
  }

  /** All of an input, which is refused as soon as it proves larger than the limit. */
  public byte[] bytes(String name, int mostMegabytes) {
    return within(
        mostMegabytes, name, read(name, in -> in.readNBytes(mostMegabytes * MEGABYTE + 1)));
  }

  /** An input's bytes, unless they are over a limit. */
  public static byte[] within(int mostMegabytes, String name, byte[] bytes) {
    if (bytes.length > mostMegabytes * MEGABYTE) {
      throw new BadInputException(
          new Location.WholeFile(label(name)),
          "the file is larger than the limit of " + mostMegabytes + " MB; split it");
    }
    return bytes;
  }

  /** Hands an input to a parser, unbuffered, and words whatever goes wrong in reading it. */
  public <T> T read(String name, Parser<T> parser) {
    if (name.equals(STANDARD_STREAM)) {
      return readStandardInput(parser);
    }
    Path file = path(name);
    try (InputStream in = open(name)) {
      return parser.parse(in);
    } catch (IOException e) {
      throw unreadable(name, FileErrors.whyUnreadable(file, e));
    }
  }

  /** The first bytes of an input, which is still read whole afterwards, even if it is a pipe. */
  public byte[] peek(String name, int length) {
    try {
      PushbackInputStream in = new PushbackInputStream(open(name), length);
      peeked.put(name, in);
      byte[] head = in.readNBytes(length);
      in.unread(head);
      return head;
    } catch (IOException e) {
      throw unreadable(name, FileErrors.whyUnreadable(host.path(name), e));
    }
  }

  /** The path of an input that other code will read. */
  public Path path(String name) {
    Path file = host.path(name);
    add(file);
    return file;
  }

  /** The folder that the file names inside an input start from. */
  public Path folderOf(String name) {
    Path folder = name.equals(STANDARD_STREAM) ? null : host.path(name).getParent();
    return folder == null ? host.folder() : folder;
  }

  /** Notes a file that other code is about to read. */
  public void add(Path file) {
    if (files.add(file) && watcher != null) {
      try {
        watcher.watch(List.of(file));
      } catch (IOException unheard) {
        // The watcher still looks at the file itself.
      }
    }
  }

  /** From now on, each file is watched before it is read, so that no save is missed. */
  public void watch() {
    try {
      watcher = new FileWatcher(host.folder().getFileSystem());
    } catch (IOException e) {
      throw new BadInputException(
          new Location.WholeFile("--watch"), "cannot watch files: " + FileErrors.reason(e));
    }
  }

  public boolean isWatched() {
    return watcher != null;
  }

  /** Gives true once a watched file has been saved, and false if the wait was broken off. */
  public boolean awaitSave() {
    return watcher != null && watcher.awaitSave();
  }

  public void stopWatching() {
    try {
      if (watcher != null) {
        watcher.close();
      }
    } catch (IOException closing) {
      // Nothing more was to be heard.
    }
    watcher = null;
  }

  /** Every file read so far, in order. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Whether a file is one of the inputs, under whatever name. */
  boolean contains(Path file) throws IOException {
    List<Path> candidates = new ArrayList<>(files);
    if (standardInputUsed) {
      candidates.add(host.path("/dev/stdin"));
    }
    for (Path input : candidates) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  private InputStream open(String name) throws IOException {
    InputStream begun = peeked.remove(name);
    if (begun != null) {
      return begun;
    }
    if (name.equals(STANDARD_STREAM) && watcher != null) {
      throw new UsageException("--watch cannot read standard input again; put it in a file");
    }
    return name.equals(STANDARD_STREAM) ? host.in() : Files.newInputStream(path(name));
  }

  private <T> T readStandardInput(Parser<T> parser) {
    if (standardInputUsed) {
      throw new UsageException("standard input can be read only once; put one input in a file");
    }
    standardInputUsed = true;
    try {
      return parser.parse(open(STANDARD_STREAM));
    } catch (IOException e) {
      throw unreadable(STANDARD_STREAM, FileErrors.reason(e));
    }
  }

  private static BadInputException unreadable(String name, String reason) {
    return new BadInputException(new Location.WholeFile(label(name)), "cannot read: " + reason);
  }
}
