package lcdc.image.decode;

import ar.com.hjg.pngj.ChunkSeqReaderPng;
import ar.com.hjg.pngj.DeflatedChunksSet;
import ar.com.hjg.pngj.IdatSet;
import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.PngjBadCrcException;
import ar.com.hjg.pngj.chunks.ChunkHelper;
import ar.com.hjg.pngj.chunks.PngChunk;
import ar.com.hjg.pngj.chunks.PngChunkPLTE;
import ar.com.hjg.pngj.chunks.PngChunkTRNS;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import lcdc.diagnostic.BadInputException;

/**
 * Reads a PNG as it streams by, with one row in memory. It uses pngj's callbacks, because its
 * {@code PngReader} holds the whole of an interlaced picture.
 */
final class PngDecoder extends Decoder {
  /** The signature, and the first chunk as far as the width and height. */
  static final int HEADER_BYTES = 24;

  private static final String FORMAT = "PNG";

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

  @Override
  int read(PixelSink sink) {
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
    return 0;
  }

  @Override
  public boolean hidesFrames() {
    return animated;
  }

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
          // pngj does not expose the interlace pass, so its first pixel identifies it.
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

  /** Turns the samples of any PNG colour type and depth into ARGB. Gamma is left as stored. */
  private static final class PngColours {
    private final ImageInfo info;
    private int[] palette = {};

    /** The samples of the one colour that is transparent, where there is no alpha channel. */
    private int[] transparent = {-1, -1, -1};

    PngColours(ImageInfo info, List<PngChunk> chunks) {
      this.info = info;
      for (PngChunk chunk : chunks) {
        if (chunk instanceof PngChunkPLTE colours) {
          palette = new int[colours.getNentries()];
          for (int i = 0; i < palette.length; i++) {
            palette[i] = Argb.opaque(colours.getEntry(i));
          }
        } else if (chunk instanceof PngChunkTRNS transparency && !info.alpha) {
          apply(transparency);
        }
      }
    }

    private void apply(PngChunkTRNS transparency) {
      if (info.indexed) {
        int[] alphas = transparency.getPalletteAlpha();
        for (int i = 0; i < Math.min(alphas.length, palette.length); i++) {
          palette[i] = Argb.withAlpha(palette[i], alphas[i]);
        }
      } else {
        transparent = info.greyscale ? new int[] {transparency.getGray()} : transparency.getRGB();
      }
    }

    /** Converts a row that starts with its filter byte. */
    void convert(byte[] row, int[] argb, int count) {
      for (int x = 0; x < count; x++) {
        int first = x * info.channels;
        if (info.indexed) {
          argb[x] = palette[sample(row, first)];
        } else {
          argb[x] = info.greyscale ? grey(row, first) : colour(row, first);
        }
      }
    }

    private int grey(byte[] row, int first) {
      int level = sample(row, first);
      return Argb.grey(alpha(row, first + 1, level == transparent[0]), toByte(level));
    }

    private int colour(byte[] row, int first) {
      int red = sample(row, first);
      int green = sample(row, first + 1);
      int blue = sample(row, first + 2);
      boolean keyed = red == transparent[0] && green == transparent[1] && blue == transparent[2];
      return Argb.of(alpha(row, first + 3, keyed), toByte(red), toByte(green), toByte(blue));
    }

    private int alpha(byte[] row, int index, boolean keyed) {
      if (info.alpha) {
        return toByte(sample(row, index));
      }
      return keyed ? 0 : Argb.MAX;
    }

    private int sample(byte[] row, int index) {
      int bits = info.bitDepth;
      if (bits == 8) {
        return row[1 + index] & 0xFF;
      }
      if (bits == 16) {
        return (row[1 + 2 * index] & 0xFF) << 8 | (row[2 + 2 * index] & 0xFF);
      }
      int bit = index * bits;
      return (row[1 + bit / 8] >> (8 - bits - bit % 8)) & ((1 << bits) - 1);
    }

    private int toByte(int sample) {
      return Argb.toByte(sample, info.bitDepth);
    }
  }
}
