package lcdc.image.decode;

import java.io.IOException;
import java.io.InputStream;
import lcdc.diagnostic.FileKind;

/** An open image file whose header has been read. Bad content is a {@link BadInputException}. */
public abstract class Decoder implements AutoCloseable {
  private final PixelSize size;
  int framesRead;

  Decoder(PixelSize size) {
    this.size = size;
  }

  public final PixelSize size() {
    return size;
  }

  /** Whether a frame is still to be read. A still has one. */
  public boolean hasFrame() {
    return framesRead == 0;
  }

  /**
   * Sends the next frame, and returns its delay in milliseconds, or 0. The first frame is sent
   * whole, and of a later one only what has changed, so one sink must take them all.
   */
  public final int readFrame(PixelSink sink) {
    int delay = read(sink);
    framesRead++;
    return delay;
  }

  /** Does the work of {@link #readFrame}. */
  abstract int read(PixelSink sink);

  /** Whether the file proved to be an animation in a format of which only a still can be read. */
  public boolean hidesFrames() {
    return false;
  }

  @Override
  public void close() {}

  /** Finds the format from the content. Only a file that is no PNG loads ImageIO. */
  public static Decoder open(ImageFile file) {
    try {
      byte[] head;
      try (InputStream in = file.open()) {
        head = in.readNBytes(PngDecoder.HEADER_BYTES);
      }
      if (head.length == 0) {
        throw file.error("the file is empty");
      }
      return FileKind.PNG.matches(head) ? new PngDecoder(file, head) : ImageIoFile.open(file, head);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** Takes the pixels of a picture a row at a time, in any order. */
  @FunctionalInterface
  public interface PixelSink {
    /** Takes {@code count} ARGB pixels of row {@code y}, at {@code left}, {@code left + step}... */
    void row(int y, int left, int step, int[] argb, int count);

    /** Takes back neighbouring pixels that were sent earlier, before others take their place. */
    default void erase(int y, int left, int[] argb, int count) {}
  }
}
