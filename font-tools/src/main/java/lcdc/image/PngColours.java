package lcdc.image;

import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.chunks.PngChunk;
import ar.com.hjg.pngj.chunks.PngChunkPLTE;
import ar.com.hjg.pngj.chunks.PngChunkTRNS;
import java.util.List;

/** Turns the samples of any PNG colour type and depth into ARGB. Gamma is left as stored. */
final class PngColours {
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
          palette[i] = Argb.grey(Argb.MAX, 0) | colours.getEntry(i);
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
        palette[i] &= Argb.grey(alphas[i], Argb.MAX);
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
