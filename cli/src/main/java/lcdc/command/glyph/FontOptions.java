package lcdc.command.glyph;

import java.util.OptionalInt;
import lcdc.api.UsageException;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.font.BitmapFont;
import lcdc.font.FontFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how a font file is read. */
final class FontOptions {
  @Option(
      names = "--size",
      paramLabel = "DOTS",
      description = "Draw a TrueType or OpenType font so high (default: a pixel font's own size).")
  private @Nullable Integer size;

  boolean isGiven() {
    return size != null;
  }

  BitmapFont read(Invocation call, String name) {
    return read(name, call.inputs().bytes(name, FontFile.MOST_MEGABYTES));
  }

  BitmapFont read(String name, byte[] bytes) {
    if (size != null && (size < FontFile.LEAST_SIZE || size > FontFile.MOST_SIZE)) {
      throw new UsageException(
          "--size must be from " + FontFile.LEAST_SIZE + " to " + FontFile.MOST_SIZE + " dots");
    }
    return new FontFile(Inputs.label(name), "--size N")
        .read(bytes, size == null ? OptionalInt.empty() : OptionalInt.of(size));
  }
}
