package lcdc.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.compiler.Start;
import lcdc.display.Display;
import org.jspecify.annotations.Nullable;

/**
 * A state file, locked while it is open.
 *
 * <p>It is written in place, and a checksum exposes a write that was cut short. Renaming a draft
 * over it would be wrong: in {@code lcdc compile -f i2c-sh | sh} the script may fail and remove the
 * file before lcdc has recorded the new state, and the file must then stay removed.
 */
public final class StateFile implements Closeable {
  private static final int MOST_BYTES = 1 << 16;

  private final FileChannel channel;
  private final Display display;
  private final String device;

  private StateFile(FileChannel channel, Display display, String device) {
    this.channel = channel;
    this.display = display;
    this.device = device;
  }

  /**
   * Waits until no other process has the file open, and makes it if it is missing.
   *
   * @param file no symbolic link
   * @param device where the display is connected, or empty if that is not known
   */
  public static StateFile open(Path file, Display display, String device) throws IOException {
    while (true) {
      try {
        Files.writeString(file, StateFormat.UNKNOWN, CREATE_NEW);
      } catch (FileAlreadyExistsException usual) {
        // It has a state to offer.
      }
      try {
        return new StateFile(locked(file), display, device);
      } catch (NoSuchFileException removed) {
        // A script's transfer failed meanwhile, so start again with a new file.
      }
    }
  }

  /** What the display holds, or else power-on, with a warning if the file is of no use. */
  public Start start(Consumer<String> warning) throws IOException {
    byte[] bytes = Channels.newInputStream(channel.position(0)).readNBytes(MOST_BYTES);
    String problem;
    try {
      Optional<DisplayState> state = StateFormat.parse(new String(bytes, UTF_8));
      if (state.isEmpty()) {
        return new Start.PowerOn();
      } else if (state.get().isOf(display, device)) {
        return new Start.Known(state.get().controllers());
      }
      problem = "is for another display (" + describe(state.get()) + ")";
    } catch (StateFormat.UnreadableException e) {
      problem = String.valueOf(e.getMessage());
    }
    warning.accept("the state file " + problem + ", so the stream starts from power-on");
    return new Start.PowerOn();
  }

  /** Withdraws all claims. This must be on the disk before any of the stream is written. */
  public void forget() throws IOException {
    write(StateFormat.UNKNOWN);
    channel.force(false);
  }

  public void record(Start.Known end) throws IOException {
    write(StateFormat.format(DisplayState.of(display, device, end.controllers())));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private static String describe(DisplayState state) {
    return state.display() + (state.device().isEmpty() ? "" : " at " + state.device());
  }

  private static FileChannel locked(Path file) throws IOException {
    Object identity = identityOf(file);
    FileChannel channel = FileChannel.open(file, READ, WRITE);
    try {
      channel.lock();
      if (!Objects.equals(identity, identityOf(file))) {
        throw new NoSuchFileException(file.toString());
      }
      return channel;
    } catch (IOException e) {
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
