package lcdc.image;

import ar.com.hjg.pngj.ChunkSeqReaderPng;
import ar.com.hjg.pngj.DeflatedChunksSet;
import ar.com.hjg.pngj.IdatSet;
import ar.com.hjg.pngj.PngjBadCrcException;
import ar.com.hjg.pngj.chunks.ChunkHelper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import lcdc.diagnostic.BadInputException;

/**
 * Reads a PNG as it streams by, with one row in memory. It uses pngj's callbacks, because its
 * {@code PngReader} holds the whole of an interlaced picture.
 */
final class PngDecoder extends StillDecoder {
  /** The signature, and the first chunk as far as the width and height. */
  static final int HEADER_BYTES = 24;

  private static final String FORMAT = "PNG";
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G'};
  private static final String ANIMATION_CHUNK = "acTL";
  private static final int IHDR = 0x49484452;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LONGEST_PALETTE = 3 * 256;

  private final ImageFile file;
  private boolean animated;

  PngDecoder(ImageFile file, byte[] head) {
    super(sizeIn(head, file));
    this.file = file;
  }

  private static PixelSize sizeIn(byte[] head, ImageFile file) {
    if (head.length < HEADER_BYTES) {
      throw file.cutOff(FORMAT);
    }
    ByteBuffer header = ByteBuffer.wrap(head);
    if (header.getInt(12) != IHDR) {
      throw file.damaged(FORMAT, "its header is missing, as after a transfer in text mode");
    }
    long width = Integer.toUnsignedLong(header.getInt(16));
    long height = Integer.toUnsignedLong(header.getInt(20));
    return PixelSize.checked(width, height, PixelSize.MOST_MEGAPIXELS, FORMAT, file);
  }

  static boolean recognises(byte[] head) {
    return Arrays.equals(Arrays.copyOf(head, SIGNATURE.length), SIGNATURE);
  }

  @Override
  void read(PixelSink sink) {
    Chunks chunks = new Chunks(sink);
    try (InputStream in = file.open()) {
      byte[] buffer = new byte[BUFFER_BYTES];
      while (!chunks.isDone()) {
        int length = in.read(buffer);
        if (length < 0) {
          throw file.cutOff(FORMAT);
        }
        feed(chunks, buffer, length);
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    } finally {
      chunks.close();
    }
    if (chunks.pixelsRead < size().area()) {
      throw file.damaged(FORMAT, "it holds fewer pixels than its header says");
    }
  }

  @Override
  public boolean hidesFrames() {
    return animated;
  }

  @Override
  public void close() {}

  private void feed(Chunks chunks, byte[] buffer, int length) {
    try {
      chunks.feedAll(buffer, 0, length);
    } catch (BadInputException e) {
      throw e;
    } catch (PngjBadCrcException e) {
      throw file.damaged(FORMAT, "a checksum is wrong");
    } catch (RuntimeException e) {
      // On malformed data pngj throws index and null pointer exceptions too.
      throw file.damaged(FORMAT, "its data cannot be decoded");
    }
  }

  private final class Chunks extends ChunkSeqReaderPng {
    private final PixelSink sink;
    private long pixelsRead;

    Chunks(PixelSink sink) {
      super(/* callbackMode= */ true);
      this.sink = sink;
    }

    @Override
    public boolean shouldSkipContent(int length, String id) {
      if (id.equals(ChunkHelper.IDAT)) {
        return false;
      }
      animated |= id.equals(ANIMATION_CHUNK);
      boolean needed = ChunkHelper.isCritical(id) || id.equals(ChunkHelper.tRNS);
      if (needed && length > LONGEST_PALETTE) {
        throw file.damaged(FORMAT, "a chunk has an impossible length");
      }
      return !needed;
    }

    @Override
    protected DeflatedChunksSet createIdatSet(String id) {
      PngColours colours = new PngColours(imageInfo, getChunks());
      int[] argb = new int[size().width()];
      return new IdatSet(id, imageInfo, deinterlacer) {
        private int rowsOfPass;
        private int pass = -1;

        @Override
        protected int processRowCallback() {
          if (getRowFilled() == getRowLen()) {
            if (deinterlacer == null) {
              send(getRown(), 0, 1, size().width());
            } else {
              sendInterlaced();
            }
          }
          return super.processRowCallback();
        }

        private void sendInterlaced() {
          // pngj keeps the number of a pass to itself, but no two start at the same pixel.
          int start = deinterlacer.getoY() * Byte.SIZE + deinterlacer.getoX();
          rowsOfPass = start == pass ? rowsOfPass + 1 : 0;
          pass = start;
          int y = deinterlacer.getoY() + rowsOfPass * deinterlacer.getdY();
          send(y, deinterlacer.getoX(), deinterlacer.getdX(), deinterlacer.getPixelsToRead());
        }

        private void send(int y, int left, int step, int count) {
          colours.convert(getUnfilteredRow(), argb, count);
          sink.row(y, left, step, argb, count);
          pixelsRead += count;
          file.reportProgress(pixelsRead, size().area());
        }
      };
    }
  }
}
