package lcdc.image.decode;

import java.io.IOException;
import java.io.InputStream;

/** An open image file whose header has been read. Bad content is a {@link BadInputException}. */
public interface Decoder extends AutoCloseable {
  PixelSize size();

  /** Whether a frame is still to be read. A still has one. */
  boolean hasFrame();

  /** Sends the whole of the next frame, and returns its delay in milliseconds, or 0. */
  int readFrame(PixelSink sink);

  /** Whether the file proved to be an animation in a format of which only a still can be read. */
  default boolean hidesFrames() {
    return false;
  }

  @Override
  void close();

  /** Finds the format from the content. Only a file that is no PNG loads ImageIO. */
  static Decoder open(ImageFile file) {
    try {
      byte[] head;
      try (InputStream in = file.open()) {
        head = in.readNBytes(PngDecoder.HEADER_BYTES);
      }
      if (head.length == 0) {
        throw file.error("the file is empty");
      }
      return PngDecoder.recognises(head)
          ? new PngDecoder(file, head)
          : ImageIoFile.open(file, head);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** Takes the pixels of a picture a row at a time, in any order. */
  @FunctionalInterface
  interface PixelSink {
    /** Takes {@code count} ARGB pixels of row {@code y}, at {@code left}, {@code left + step}... */
    void row(int y, int left, int step, int[] argb, int count);
  }
}
