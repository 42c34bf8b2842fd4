package lcdc.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lcdc.compiler.Start;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.plan.Memory;
import org.jspecify.annotations.Nullable;

/**
 * A state file, locked while it is open.
 *
 * <p>It is written in place, and a checksum exposes a write that was cut short. Renaming a draft
 * over it would be wrong: in {@code lcdc compile -f i2c-sh | sh} the script may fail and remove the
 * file before lcdc has recorded the new state, and the file must then stay removed.
 */
public final class StateFile implements AutoCloseable {
  private static final int MOST_BYTES = 1 << 16;

  private final FileChannel channel;
  private final Location location;
  private final Recipient recipient;

  /**
   * The display that a stream is for.
   *
   * @param device where it is connected, or empty if that is not known
   * @param backlight how the stream leaves the light, or null if it has no say in that
   */
  public record Recipient(Display display, String device, @Nullable Boolean backlight) {
    private String light() {
      return backlight == null ? "" : backlight ? "on" : "off";
    }
  }

  private StateFile(FileChannel channel, Location location, Recipient recipient) {
    this.channel = channel;
    this.location = location;
    this.recipient = recipient;
  }

  /**
   * Waits until no other process has the file open, and makes it if it is missing. A file that is
   * plainly something else is refused.
   *
   * @param file no symbolic link
   * @param location where messages about the file point
   */
  public static StateFile open(Path file, Location location, Recipient recipient) {
    try {
      while (true) {
        createIfMissing(file);
        try {
          return new StateFile(locked(file, location), location, recipient);
        } catch (NoSuchFileException removed) {
          // A script's transfer failed meanwhile, so start again with a new file.
        }
      }
    } catch (IOException e) {
      throw failure(location, e);
    }
  }

  /** What the display holds, or else power-on, with a warning if the file is of no use. */
  public Start start(Diagnostics diagnostics) {
    String problem;
    try {
      Optional<DisplayState> state = StateFormat.parse(textOf(channel));
      if (state.isEmpty()) {
        return new Start.PowerOn();
      } else if (state.get().isOf(recipient.display(), recipient.device())) {
        return new Start.Known(state.get().controllersFor(recipient.light()));
      }
      problem = "is for another display (" + describe(state.get()) + ")";
    } catch (StateFormat.UnreadableException e) {
      problem = String.valueOf(e.getMessage());
    } catch (IOException e) {
      throw failure(location, e);
    }
    diagnostics.warning(
        location, "the state file " + problem + ", so the stream starts from power-on");
    return new Start.PowerOn();
  }

  /** Runs the sending of a stream, and claims its end only once that has succeeded. */
  public void changeTo(Optional<Start.Known> end, Runnable sending) {
    try {
      // The old claims must be off the disk before any of the stream is sent.
      write(StateFormat.UNKNOWN);
      channel.force(false);
      sending.run();
      if (end.isPresent()) {
        List<Memory> left = end.get().controllers();
        write(
            StateFormat.format(
                DisplayState.of(recipient.display(), recipient.device(), recipient.light(), left)));
      }
    } catch (IOException e) {
      throw failure(location, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(location, e);
    }
  }

  private static BadInputException failure(Location location, IOException cause) {
    return new BadInputException(location, "cannot keep the state: " + FileErrors.reason(cause));
  }

  private static void createIfMissing(Path file) throws IOException {
    try {
      Files.writeString(file, StateFormat.UNKNOWN, CREATE_NEW);
    } catch (FileAlreadyExistsException usual) {
      // It has a state to offer.
    }
  }

  private static String textOf(FileChannel channel) throws IOException {
    return new String(Channels.newInputStream(channel.position(0)).readNBytes(MOST_BYTES), UTF_8);
  }

  private static String describe(DisplayState state) {
    return state.display() + (state.device().isEmpty() ? "" : " at " + state.device());
  }

  private static FileChannel locked(Path file, Location location) throws IOException {
    Object identity = identityOf(file);
    FileChannel channel = FileChannel.open(file, READ, WRITE);
    try {
      channel.lock();
      if (!Objects.equals(identity, identityOf(file))) {
        throw new NoSuchFileException(file.toString());
      }
      if (!StateFormat.recognizes(textOf(channel))) {
        throw new BadInputException(
            location,
            "this is not a state file, and --state would replace it; choose another name");
      }
      return channel;
    } catch (IOException | BadInputException e) {
      channel.close();
      throw e;
    }
  }

  private static @Nullable Object identityOf(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  private void write(String text) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(UTF_8));
    while (bytes.hasRemaining()) {
      channel.write(bytes, bytes.position());
    }
    channel.truncate(bytes.limit());
  }
}
