package lcdc.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import com.twelvemonkeys.imageio.util.ProgressListenerBase;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import lcdc.diagnostic.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file that one of ImageIO's readers has taken, with that reader's failures put into words. */
final class ImageIoFile implements AutoCloseable {
  /** ImageIO holds a picture whole, so of one larger than this it gets only a sample. */
  private static final int MOST_PIXELS_HELD = 16 * PixelSize.MEGAPIXEL;

  private static final int MOST_GIF_MEGAPIXELS = 16;
  private static final int MOST_WEBP_MEGAPIXELS = 9;
  private static final int MOST_OTHER_MEGAPIXELS = 16;

  private final ImageFile file;
  private final ImageInputStream input;
  private final ImageReader reader;
  private final String format;

  /** Some work of the reader's. */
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
        throw file.error(unknownFormat(new String(head, ISO_8859_1)));
      }
      return new ImageIoFile(file, input, readers.next()).decoder();
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private static String unknownFormat(String head) {
    if (head.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the picture; run \"git lfs pull\"";
    }
    if (head.startsWith("<svg") || head.startsWith("<?xml")) {
      return "SVG drawings cannot be read; export the picture as PNG";
    }
    if (head.startsWith("ftyp", 4)) {
      return "HEIC, AVIF and video files cannot be read; export the picture as PNG or GIF";
    }
    return "not a picture in a known format; save it as PNG, BMP, GIF, JPEG, PBM or WebP";
  }

  private Decoder decoder() throws IOException {
    return switch (format) {
      case "GIF" -> new GifDecoder(this, readThrough(new GifInput(input)));
      case "JPEG" -> new JpegDecoder(this, attempt(unused -> JpegHeader.read(input)));
      case "WebP" -> {
        readThrough(new WebpInput(input));
        yield new WebpDecoder(this, attempt(unused -> WebpHeader.read(input)));
      }
      // The reader takes a black-and-white one for all black.
      case "PAM" -> throw file.error("PAM files cannot be read; export the picture as PNG");
      default -> new PlainDecoder(this);
    };
  }

  private <V extends InputView> V readThrough(V view) {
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
          case "GIF" -> MOST_GIF_MEGAPIXELS;
          case "WebP" -> MOST_WEBP_MEGAPIXELS;
          default -> MOST_OTHER_MEGAPIXELS;
        };
    return PixelSize.checked(width, height, mostMegapixels, format, file);
  }

  boolean hasSeveralImages() {
    return attempt(r -> r.getNumImages(true)) > 1;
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
}
