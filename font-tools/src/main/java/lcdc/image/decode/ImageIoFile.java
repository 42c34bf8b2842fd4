package lcdc.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import com.twelvemonkeys.imageio.util.ProgressListenerBase;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.FileKind;
import lcdc.image.decode.GifDecoder.GifInput;
import lcdc.image.decode.ImageIoDecoder.PatchedInput;
import lcdc.image.decode.JpegDecoder.JpegHeader;
import lcdc.image.decode.WebpDecoder.WebpHeader;
import lcdc.image.decode.WebpDecoder.WebpInput;
import org.jspecify.annotations.Nullable;

/**
 * A file that one of ImageIO's readers has taken, with that reader's exceptions turned into
 * messages.
 */
final class ImageIoFile implements AutoCloseable {
  /** ImageIO holds a picture whole, so of one larger than this it gets only a sample. */
  private static final int MOST_PIXELS_HELD = 16 * PixelSize.MEGAPIXEL;

  private static final int MOST_WEBP_MEGAPIXELS = 9;
  private static final int MOST_OTHER_MEGAPIXELS = 16;

  private final ImageFile file;
  private final ImageInputStream input;
  private final ImageReader reader;
  private final String format;

  /** A call to the reader, which may fail. */
  interface Step<T> {
    T run(ImageReader reader) throws IOException;
  }

  private ImageIoFile(ImageFile file, ImageInputStream input, ImageReader reader)
      throws IOException {
    this.file = file;
    this.input = input;
    this.reader = reader;
    this.format = reader.getFormatName().toUpperCase(Locale.ROOT).replace("WEBP", "WebP");
    reader.setInput(input);
    reader.addIIOReadProgressListener(
        new ProgressListenerBase() {
          @Override
          public void imageProgress(ImageReader source, float percent) {
            reportPosition();
          }
        });
  }

  static Decoder open(ImageFile file, byte[] head) throws IOException {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Optional<Path> path = file.regularFile();
    ImageInputStream input =
        path.isPresent()
            ? new PathImageInput(path.get())
            : new ByteArrayImageInputStream(file.bytes());
    try {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw file.error(unknownFormat(head));
      }
      return new ImageIoFile(file, input, readers.next()).decoder();
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private static String unknownFormat(byte[] bytes) {
    String head = new String(bytes, ISO_8859_1);
    if (head.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the picture; run \"git lfs pull\"";
    }
    if (head.startsWith("<svg") || head.startsWith("<?xml")) {
      return "SVG drawings cannot be read; export the picture as PNG";
    }
    if (FileKind.VIDEO.matches(bytes)) {
      return "HEIC, AVIF and video files cannot be read; export the picture as PNG or GIF";
    }
    String what =
        FileKind.of(bytes)
            .filter(kind -> !kind.isPicture())
            .map(kind -> "this is " + kind + ", ")
            .orElse("");
    return what + "not a picture in a known format; save it as PNG, BMP, GIF, JPEG, PBM or WebP";
  }

  private Decoder decoder() throws IOException {
    return switch (format) {
      case "GIF" -> new GifDecoder(this, readThrough(new GifInput(input)));
      case "JPEG" -> new JpegDecoder(this, attempt(unused -> JpegHeader.read(input)));
      case "WebP" -> {
        readThrough(new WebpInput(input));
        yield new WebpDecoder(this, attempt(unused -> WebpHeader.read(input)));
      }
      // The reader would show a black-and-white file of this kind as all black.
      case "PAM" -> throw file.error("PAM files cannot be read; export the picture as PNG");
      default -> new ImageIoDecoder(this, sizeOf(0));
    };
  }

  private <V extends PatchedInput> V readThrough(V view) {
    reader.setInput(view);
    return view;
  }

  /** The size of one of the file's images. */
  PixelSize sizeOf(int index) {
    return attempt(r -> checked(r.getWidth(index), r.getHeight(index)));
  }

  PixelSize checked(int width, int height) {
    int mostMegapixels =
        switch (format) {
          case "JPEG", "BMP", "PNM" -> PixelSize.MOST_MEGAPIXELS;

          case "WebP" -> MOST_WEBP_MEGAPIXELS;
          default -> MOST_OTHER_MEGAPIXELS;
        };
    return PixelSize.checked(width, height, mostMegapixels, format, file);
  }

  /** Whether there are further images to warn of. A GIF's are read, and a JPEG's are ignored. */
  boolean hidesFrames() {
    return !format.equals("GIF")
        && !format.equals("JPEG")
        && attempt(r -> r.getNumImages(true)) > 1;
  }

  /** Asks for every pixel or, if those are too many to hold, every second or third each way. */
  ImageReadParam sampling(PixelSize size) {
    int step = (int) Math.ceil(Math.sqrt((double) size.area() / MOST_PIXELS_HELD));
    ImageReadParam sampling = reader.getDefaultReadParam();
    sampling.setSourceSubsampling(step, step, 0, 0);
    return sampling;
  }

  <T> T attempt(Step<T> step) {
    try {
      return step.run(reader);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The readers meet malformed data with all manner of unchecked exceptions.
      throw isEndOfFile(e) || isUsedUp() ? cutOff() : undecodable();
    }
  }

  BadInputException error(String text) {
    return file.error(text);
  }

  BadInputException cutOff() {
    return file.cutOff(format);
  }

  BadInputException undecodable() {
    return file.error(
        "the "
            + format
            + " file is damaged, or of a kind that cannot be read; export it again as PNG");
  }

  private void reportPosition() {
    try {
      file.reportProgress(input.getStreamPosition(), input.length());
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private boolean isUsedUp() {
    try {
      return input.read() < 0;
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static boolean isEndOfFile(@Nullable Throwable failure) {
    return failure != null && (failure instanceof EOFException || isEndOfFile(failure.getCause()));
  }

  @Override
  public void close() {
    reader.dispose();
    try {
      input.close();
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /**
   * ImageIO's view of a file on any file system. Its own streams need a File, or copy the input.
   */
  private static final class PathImageInput extends ImageInputStreamImpl {
    private static final int BUFFER_BYTES = 1 << 16;

    private final SeekableByteChannel channel;
    private final long length;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private long bufferStart;

    PathImageInput(Path path) throws IOException {
      length = Files.size(path);
      channel = Files.newByteChannel(path);
    }

    @Override
    public int read() throws IOException {
      if (!fill()) {
        return -1;
      }
      streamPos++;
      return Byte.toUnsignedInt(buffer.get());
    }

    /** Reads all that is asked for unless the file ends, which {@code readInt} counts on. */
    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
      int done = 0;
      while (done < count && fill()) {
        int part = Math.min(count - done, buffer.remaining());
        buffer.get(bytes, offset + done, part);
        streamPos += part;
        done += part;
      }
      return done == 0 && count > 0 ? -1 : done;
    }

    /** Brings the buffer to the stream's position, and says whether a byte is there. */
    private boolean fill() throws IOException {
      bitOffset = 0;
      if (streamPos < bufferStart || streamPos >= bufferStart + buffer.limit()) {
        bufferStart = streamPos;
        channel.position(bufferStart).read(buffer.clear());
        buffer.flip();
      }
      return buffer.position((int) (streamPos - bufferStart)).hasRemaining();
    }

    @Override
    public long length() {
      return length;
    }

    @Override
    public void close() throws IOException {
      super.close();
      channel.close();
    }
  }
}
