package lcdc.output.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lcdc.capture.Replay;
import lcdc.capture.SourceOptions;
import lcdc.capture.SourceOptions.SourceFormat;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.emulator.RomText;
import lcdc.stream.BinaryFormat;
import lcdc.stream.InstructionStream;

/** A listing that is written while its source plays, so that neither has to fit in memory. */
public abstract sealed class Listing permits TextListing, JsonListing {
  private static final int LONGEST_RUN = 80;
  private static final int CHUNK = 1 << 14;

  final Replay replay;
  private final RomText characters;
  final StringBuilder text = new StringBuilder();

  Listing(Replay replay) {
    this.replay = replay;
    characters = new RomText(replay.module().display().rom());
  }

  /** Plays a source, and writes a table of what it does. */
  public static void writeText(Replay replay, OutputStream out) throws IOException {
    new TextListing(replay).writeWhole(out);
  }

  /** Plays a source, and writes what it does, how it ends and its faults, as JSON. */
  public static void writeJson(Replay replay, OutputStream out) throws IOException {
    new JsonListing(replay).writeWhole(out);
  }

  /** A stream with one annotated step a line, and nothing else. */
  public static String of(InstructionStream stream, Display display) {
    SourceOptions options = new SourceOptions(display, true, true, SourceFormat.BIN, null, "");
    try {
      Replay replay =
          Replay.open("stream", new ByteArrayInputStream(BinaryFormat.encode(stream)), options);
      Listing listing = new TextListing(replay);
      listing.play(1, listing::list);
      return listing.text.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  abstract void begin();

  abstract void list(Entry entry);

  abstract void end();

  final void writeWhole(OutputStream out) throws IOException {
    begin();
    try {
      play(LONGEST_RUN, entry -> stream(entry, out));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    end();
    drain(out);
  }

  /** The bus, as in {@code 4bit} or {@code i2c (common backpack)}. */
  final String busName() {
    Bus bus = replay.module().display().bus();
    if (bus instanceof Bus.I2c i2c) {
      return "i2c (" + i2c.backpack().name() + " backpack)";
    }
    return bus.keyword();
  }

  /** The characters on the glass, a string for each row. */
  final List<String> rowsOf(Glass glass) {
    return IntStream.range(0, glass.codes().rows())
        .mapToObj(row -> characters.spell(glass.codes().row(row)))
        .toList();
  }

  private void play(int longestRun, Consumer<Entry> sink) throws IOException {
    Annotator annotator = new Annotator(replay, characters, longestRun, sink);
    replay.play(annotator);
    annotator.flush();
  }

  private void stream(Entry entry, OutputStream out) {
    list(entry);
    if (text.length() >= CHUNK) {
      try {
        drain(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void drain(OutputStream out) throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }
}
