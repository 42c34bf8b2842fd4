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
import lcdc.capture.CaptureReplay.VcdReplay;
import lcdc.capture.SourceOptions.SourceFormat;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.display.Bus;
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
    Optional<String> advice = format == null ? ForeignFormat.adviceFor(text) : Optional.empty();
    if (advice.isPresent() && BinaryReader.read(head).damage().isPresent()) {
      throw error(advice.get());
    }
    if (format == null ? hasExtension("vcd") || looksLikeVcd(text) : format == SourceFormat.VCD) {
      whole.skipNBytes(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
      return VcdReplay.read(name, whole, options);
    }
    if (!options.pins().isEmpty()) {
      throw error("--pins names the signals of a VCD capture, and this is none; leave it out");
    }
    byte[] bytes = whole.readNBytes((MOST_MEGABYTES << 20) + 1);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw error("the file is larger than the limit of " + MOST_MEGABYTES + " MB; split it");
    }
    return open(bytesIn(bytes, text));
  }

  private ByteFile bytesIn(byte[] content, String head) {
    if (format == null
        ? hasExtension("hex", "txt")
        : format == SourceFormat.HEX || format == SourceFormat.I2C_HEX) {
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
          "this text is no hex dump and no VCD capture; compile a layout with -f bin first, and"
              + " export a capture as VCD");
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
      return new PortReplay(file, options.i2cFor(bytes), options);
    }
    if (bytes.length == 0 && file.damage().isEmpty()) {
      throw error("the file is empty; even a stream that does nothing has its closing 00");
    }
    BinaryReader read = BinaryReader.read(bytes);
    Optional<Bus.Expander> bus =
        format == null && read.damage().isPresent() ? options.i2cThatFits(bytes) : Optional.empty();
    return bus.isPresent()
        ? new PortReplay(file, bus.get(), options)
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
    ANALYSER(
        "PK\\x03\\x04|<SALEAE>",
        "this is an analyser's own format; export it as VCD, as with \"sigrok-cli -i FILE -O vcd\""),
    GZIP("\\x1F\\x8B\\x08", "this is packed; unpack it, or pipe it in with \"gzip -dc FILE\""),
    PICTURE(
        "\\x89PNG\\r\\n|GIF8[79]a",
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

    /** What to do with a file that starts so, given with one character for each byte. */
    static Optional<String> adviceFor(String head) {
      return Arrays.stream(values())
          .filter(format -> Pattern.compile(format.opening).matcher(head).lookingAt())
          .map(format -> format.advice)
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
