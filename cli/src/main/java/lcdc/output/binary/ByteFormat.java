package lcdc.output.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import lcdc.display.Display;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.output.listing.Listing;
import lcdc.output.text.HexText;
import lcdc.stream.BinaryFormat;
import lcdc.stream.InstructionStream;

/** A stream's bytes as they are, as xxd dumps them, as Intel HEX, and with their meanings. */
public enum ByteFormat implements Printer.OfStream {
  BIN,
  HEX,
  IHEX,
  LIST;

  @Override
  public byte[] print(InstructionStream stream, Display display, PrintOptions options) {
    return switch (this) {
      case BIN -> BinaryFormat.encode(stream);
      case HEX -> HexText.dump(BinaryFormat.encode(stream)).getBytes(UTF_8);
      case IHEX -> HexText.intel(BinaryFormat.encode(stream)).getBytes(UTF_8);
      case LIST -> Listing.of(stream, display).getBytes(UTF_8);
    };
  }
}
