package lcdc.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.zip.GZIPInputStream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.FileKind;
import lcdc.diagnostic.Location;

/**
 * A font file in any format, which is found from its content.
 *
 * @param name what messages call the file
 * @param sizeOption how the user would give a size where the file was named, as in "--size N"
 */
public record FontFile(String name, String sizeOption) {
  /** The limit for a file, also after gunzipping. It is ample for a font of all Unicode. */
  public static final int MOST_MEGABYTES = 16;

  /** The limits for the size at which an outline font is drawn, in dots to the em. */
  public static final int LEAST_SIZE = 4;

  public static final int MOST_SIZE = 128;

  /** The limit for the width and the height of a character in a binary font. */
  static final int LONGEST_SIDE = 512;

  /** How much of a file {@link #recognizes} looks at. */
  public static final int SNIFFED_BYTES = 4096;

  /** Whether a file starts like a font, gzipped or not. */
  public static boolean recognizes(byte[] file) {
    byte[] start = Arrays.copyOf(file, Math.min(file.length, SNIFFED_BYTES));
    if (FileKind.GZIP.matches(start)) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file))) {
        start = in.readNBytes(SNIFFED_BYTES / 2);
      } catch (IOException damaged) {
        // Of lcdc's inputs only fonts come gzipped, and reading it as one names the damage.
        return true;
      }
    }
    return FileKind.of(start)
        .map(FileKind::isFont)
        .orElse(new String(start, ISO_8859_1).contains("STARTFONT"));
  }

  /**
   * Reads the file's bytes.
   *
   * @param size for a TrueType or OpenType font; a pixel font can do without
   * @throws BadInputException if this is no font, or a damaged one
   */
  public BitmapFont read(byte[] file, OptionalInt size) {
    byte[] bytes = FileKind.GZIP.matches(file) ? gunzipped(file) : file;
    FileKind kind = FileKind.of(bytes).orElse(null);
    if (kind == null) {
      return Bdf.parse(name, bytes);
    }
    return switch (kind) {
      case PSF -> Psf.parse(this, bytes);
      case PCF -> Pcf.parse(this, bytes);
      case TRUETYPE -> TrueType.parse(this, bytes, size);
      default -> throw error("this is " + kind + "; " + cure(kind));
    };
  }

  /** The option that would give this size, for a message. */
  String withSize(int size) {
    int place = sizeOption.lastIndexOf('N');
    return sizeOption.substring(0, place) + size + sizeOption.substring(place + 1);
  }

  private static String cure(FileKind kind) {
    if (kind.isPicture()) {
      return "to use it as a font, give the size of its tiles and their characters";
    }
    return switch (kind) {
      case GZIP, COMPRESSED, ZIP, ARCHIVE, TAR -> "unpack it, and name the font inside";
      default -> "use a BDF, PCF, PSF, TrueType or OpenType font";
    };
  }

  private byte[] gunzipped(byte[] file) {
    int most = MOST_MEGABYTES << 20;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file))) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw error("unpacked, the font is larger than the limit of " + MOST_MEGABYTES + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw error("the gzip file is damaged or cut off; copy it again");
    }
  }

  BadInputException error(String message) {
    return new BadInputException(new Location.WholeFile(name), message);
  }

  BadInputException damaged(String format, String detail) {
    return error("the " + format + " font is damaged (" + detail + "); copy it again");
  }

  BadInputException cutOff(String format) {
    return error("the " + format + " font is cut off; copy it again");
  }

  void checkCharacterSize(int width, int height) {
    if (width < 0 || height < 0 || Math.max(width, height) > LONGEST_SIDE) {
      throw error(
          "a character is "
              + width
              + "x"
              + height
              + " dots, and the limit is "
              + LONGEST_SIDE
              + " a side; the font may be damaged");
    }
  }
}
