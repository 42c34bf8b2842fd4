package lcdc.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdc.capture.CaptureReplay.PortReplay;
import lcdc.capture.CaptureReplay.RecordingReplay;
import lcdc.capture.SourceOptions.SourceFormat;
import lcdc.capture.analyser.Recording;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.stream.BinaryReader;
import org.jspecify.annotations.Nullable;

/** Opens a file as the format that the user names, or else that its name and content suggest. */
final class Sources {
  private static final int HEAD_BYTES = 4096;
  private static final int MOST_MEGABYTES = 8;

  /** That of UTF-8, with one character for each byte. */
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  private final String name;
  private final SourceOptions options;
  private final @Nullable SourceFormat format;

  Sources(String name, SourceOptions options) {
    this.name = name;
    this.options = options;
    format = options.format();
  }

  Replay open(InputStream in) throws IOException {
    byte[] head = in.readNBytes(HEAD_BYTES);
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), in);
    String text = new String(head, ISO_8859_1);
    boolean isHex = format == null ? hasExtension("hex", "txt") : isHex(format);
    refuseIfForeign(head, text, isHex);
    SourceFormat kind = format == null ? likelyRecording(text) : format;
    if (kind == SourceFormat.VCD || kind == SourceFormat.CSV || kind == SourceFormat.SR) {
      whole.skipNBytes(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
      Recording recording =
          switch (kind) {
            case SR -> Recording.sigrok(name, whole);
            case CSV -> Recording.csv(name, whole);
            default -> Recording.vcd(name, whole);
          };
      return RecordingReplay.open(new Location.WholeFile(name), recording, options);
    }
    if (!options.pins().isEmpty()) {
      throw error(
          "--pins names the signals of an analyser's capture, and this is none; leave it out");
    } else if (options.address() != null) {
      throw error("--i2c-address picks a device in a capture, and this is none; leave it out");
    }
    byte[] bytes = whole.readNBytes((MOST_MEGABYTES << 20) + 1);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw error("the file is larger than the limit of " + MOST_MEGABYTES + " MB; split it");
    }
    return open(bytesIn(bytes, text, isHex));
  }

  /** A sound stream may start with any bytes, so that is never refused. */
  private void refuseIfForeign(byte[] head, String text, boolean isHex) {
    ForeignFormat foreign = ForeignFormat.of(text).orElse(null);
    // A hex dump may be in UTF-16, and a capture may not, even if the user names its format.
    boolean applies = foreign == ForeignFormat.UTF_16 ? !isHex && !isBinary() : format == null;
    if (foreign != null && applies && BinaryReader.read(head).damage().isPresent()) {
      throw error(foreign.advice);
    }
  }

  private @Nullable SourceFormat likelyRecording(String head) {
    boolean isArchive =
        head.startsWith("PK\3\4")
            && BinaryReader.read(head.getBytes(ISO_8859_1)).damage().isPresent();
    if (isArchive || hasExtension("sr")) {
      return SourceFormat.SR;
    } else if (hasExtension("vcd") || looksLikeVcd(head)) {
      return SourceFormat.VCD;
    }
    return hasExtension("csv") || Replay.looksLikeCsv(head) ? SourceFormat.CSV : null;
  }

  private static boolean isHex(SourceFormat format) {
    return format == SourceFormat.HEX || format == SourceFormat.I2C_HEX;
  }

  private boolean isBinary() {
    return format == SourceFormat.BIN || format == SourceFormat.I2C_RAW;
  }

  private ByteFile bytesIn(byte[] content, String head, boolean isHex) {
    if (isHex) {
      return new HexFile(SourceText.decode(name, content));
    }
    boolean isBinary =
        format != null
            || hasExtension("raw", "i2c")
            || !looksLikeHex(head)
            || BinaryReader.read(content).damage().isEmpty();
    if (isBinary) {
      return ByteFile.binary(name, content);
    }
    HexFile hex = new HexFile(SourceText.decode(name, content));
    if (hex.bytes().length == 0 && !hex.damage().isEmpty()) {
      throw error(
          "this text is no hex dump and no capture; compile a layout with -f bin first, and"
              + " export a capture as VCD or CSV");
    }
    return hex;
  }

  private Replay open(ByteFile file) throws IOException {
    byte[] bytes = file.bytes();
    boolean isPort =
        format == null
            ? hasExtension("raw", "i2c")
            : format == SourceFormat.I2C_RAW || format == SourceFormat.I2C_HEX;
    if (isPort) {
      return PortReplay.open(file, options);
    }
    if (bytes.length == 0 && file.damage().isEmpty()) {
      throw error("the file is empty; even a stream that does nothing has its closing 00");
    }
    BinaryReader read = BinaryReader.read(bytes);
    return format == null && read.damage().isPresent() && PortReplay.recognises(file, options)
        ? PortReplay.open(file, options)
        : StreamReplay.open(file, read, options);
  }

  private boolean hasExtension(String... extensions) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(extensions).anyMatch(extension -> lower.endsWith("." + extension));
  }

  private static boolean looksLikeVcd(String head) {
    return isText(head) && head.contains("$end");
  }

  /** Port bytes may all be printable by chance, but they have no line ends and few digits. */
  private static boolean looksLikeHex(String head) {
    long digits = head.chars().filter(HexFormat::isHexDigit).count();
    return isText(head)
        && (head.contains("\n")
            || digits == head.length()
            || (head.contains(" ") && 3 * digits >= head.length()));
  }

  private static boolean isText(String head) {
    return head.chars().allMatch(c -> c >= ' ' || c == '\n' || c == '\r' || c == '\t');
  }

  private BadInputException error(String message) {
    return new BadInputException(new Location.WholeFile(name), message);
  }

  /** Files that people hand over by mistake, whose bytes would otherwise be played as a stream. */
  private enum ForeignFormat {
    SALEAE_BINARY("<SALEAE>", "this is Saleae's binary export; export the raw data as CSV instead"),
    UTF_16(
        "(\\xFF\\xFE|\\xFE\\xFF\\x00)(.\\x00){2}|\\x00?([\\t\\r\\n -~]\\x00){12}",
        "the file is in UTF-16, as \">\" in Windows PowerShell writes it; save a capture as UTF-8,"
            + " and write a stream with -o"),
    GZIP("\\x1F\\x8B\\x08", "this is packed; unpack it, or pipe it in with \"gzip -dc FILE\""),
    PICTURE(
        "\\x89PNG\\r\\n|GIF8[79]a|\\xFF\\xD8\\xFF[\\xDB-\\xFE]|RIFF....WEBP|BM....\\x00{4}",
        "this is a picture, and no stream or capture; \"lcdc glyph\" reads pictures"),
    INTEL_HEX(
        "\\s*:\\p{XDigit}{10}",
        "this is Intel HEX; convert it with \"objcopy -I ihex -O binary\" first"),
    OD_DUMP(
        "0{6,7} \\p{XDigit}",
        "this is a dump from od or plain hexdump, whose bytes may be swapped or octal; make it with"
            + " xxd or \"hexdump -C\"");

    private final String opening;
    private final String advice;

    ForeignFormat(String opening, String advice) {
      this.opening = opening;
      this.advice = advice;
    }

    /** That of a file that starts so, given with one character for each byte. */
    static Optional<ForeignFormat> of(String head) {
      return Arrays.stream(values())
          .filter(
              format -> Pattern.compile(format.opening, Pattern.DOTALL).matcher(head).lookingAt())
          .findFirst();
    }
  }

  /** The bytes that a binary file or a hex dump holds, and where in the file each one stands. */
  interface ByteFile {
    byte[] bytes();

    /** An offset may be the length, for the end. */
    Location locate(int offset);

    /** What kept the rest of the file from being read. */
    List<Diagnostic> damage();

    static ByteFile binary(String name, byte[] bytes) {
      return new ByteFile() {
        @Override
        public byte[] bytes() {
          return bytes;
        }

        @Override
        public Location locate(int offset) {
          return new Location.AtOffset(name, offset);
        }

        @Override
        public List<Diagnostic> damage() {
          return List.of();
        }
      };
    }
  }
}
