package lcdc.output.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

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
import lcdc.emulator.Fault;
import lcdc.emulator.Glass;
import lcdc.emulator.RomText;
import lcdc.output.text.Json;
import lcdc.stream.BinaryFormat;
import lcdc.stream.InstructionStream;

/** A listing that is written while its source plays, so that neither has to fit in memory. */
public abstract sealed class Listing {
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
    SourceOptions options = new SourceOptions(display, true, true, SourceFormat.BIN);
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

  abstract void list(ListingEntry entry);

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
    if (bus instanceof Bus.Expander i2c) {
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

  private void play(int longestRun, Consumer<ListingEntry> sink) throws IOException {
    Annotator annotator = new Annotator(replay, characters, longestRun, sink);
    replay.play(annotator);
    annotator.flush();
  }

  private void stream(ListingEntry entry, OutputStream out) {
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

  /** A listing for people: the time, the position, the byte and its meaning. */
  private static final class TextListing extends Listing {
    private static final int TIME_WIDTH = 12;
    private static final int POSITION_WIDTH = 8;
    private static final List<String> CONTROLLERS = List.of("", "upper: ", "lower: ", "both: ");

    private final boolean hasTwoControllers;

    TextListing(Replay replay) {
      super(replay);
      hasTwoControllers = replay.module().display().geometry().controllers() > 1;
    }

    @Override
    void begin() {
      text.append("bus ").append(busName()).append(", from ").append(replay.start()).append('\n');
      replay
          .assumptions()
          .forEach((what, value) -> text.append("  %-9s%s\n".formatted(what, value)));
      text.append('\n');
      rightAligned("ms", TIME_WIDTH);
      rightAligned(replay.positionName(), POSITION_WIDTH + 1);
      text.append('\n');
    }

    @Override
    void list(ListingEntry entry) {
      long micros = entry.nanos() / 1000;
      rightAligned(Long.toString(micros / 1000), TIME_WIDTH - ".000".length());
      text.append('.').append(Long.toString(1000 + micros % 1000), 1, 4).append(' ');
      rightAligned(Long.toString(entry.position()), POSITION_WIDTH);
      String bytes = entry.bytes();
      text.append("  ").append(bytes.length() == 2 ? bytes : bytes.isEmpty() ? "  " : "..");
      text.append("  ").append(hasTwoControllers ? CONTROLLERS.get(entry.enables()) : "");
      text.append(entry.meaning()).append(entry.lost() ? "  LOST: the controller is busy\n" : "\n");
    }

    @Override
    void end() {
      if (!replay.sizeKnown()) {
        return;
      }
      Glass glass = replay.module().glass();
      text.append("\nthe display ends on\n");
      rowsOf(glass).forEach(row -> text.append("  \"").append(row).append("\"\n"));
      for (Glass.ShownCursor cursor : glass.cursors()) {
        text.append(cursor.blink() ? "with a blinking cursor" : "with a cursor");
        text.append(" in row ").append(cursor.row());
        text.append(", column ").append(cursor.column()).append('\n');
      }
      text.append(glass.on() ? "" : "and is switched off\n");
    }

    private void rightAligned(String word, int width) {
      for (int i = word.length(); i < width; i++) {
        text.append(' ');
      }
      text.append(word);
    }
  }

  /** A listing for scripts: one JSON document, with a line for each entry and each fault. */
  private static final class JsonListing extends Listing {
    private boolean isFirstItem;

    JsonListing(Replay replay) {
      super(replay);
    }

    @Override
    void begin() {
      text.append("{\n  \"bus\": ").append(Json.quote(busName()));
      text.append(",\n  \"from\": ").append(Json.quote(replay.start().toString()));
      if (!replay.assumptions().isEmpty()) {
        text.append(",\n  \"assumed\": ");
        text.append(
            replay.assumptions().entrySet().stream()
                .map(each -> Json.quote(each.getKey()) + ": " + Json.quote(each.getValue()))
                .collect(joining(", ", "{", "}")));
      }
      beginArray("instructions");
    }

    @Override
    void list(ListingEntry entry) {
      beginItem(entry.kind().toString(), entry.nanos(), entry.position());
      if (entry.enables() != 0) {
        text.append(", \"controllers\": ").append(entry.enables());
        member("bytes", entry.bytes());
      }
      if (entry.text() != null) {
        member(entry.kind() == ListingEntry.Kind.TEXT ? "text" : "dots", entry.text());
      }
      member("meaning", entry.meaning());
      text.append(entry.lost() ? ", \"lost\": true}" : "}");
    }

    @Override
    void end() {
      endArray();
      beginArray("faults");
      for (Fault fault : replay.faults()) {
        beginItem(fault.kind().toString(), fault.nanos(), replay.positionOf(fault.place()));
        member("severity", fault.severity().toString());
        member("cause", fault.cause());
        member("cure", fault.cure());
        text.append(", \"count\": ").append(fault.count()).append('}');
      }
      endArray();
      if (replay.sizeKnown()) {
        List<String> rows = rowsOf(replay.module().glass());
        text.append(",\n  \"screen\": ");
        text.append(rows.stream().map(Json::quote).collect(joining(", ", "[", "]")));
      }
      if (!replay.damage().isEmpty()) {
        text.append(",\n  \"damage\": ").append(Json.quote(replay.damage().get(0).toString()));
      }
      text.append("\n}\n");
    }

    private void beginArray(String name) {
      text.append(",\n  \"").append(name).append("\": [");
      isFirstItem = true;
    }

    private void endArray() {
      text.append(isFirstItem ? "]" : "\n  ]");
    }

    private void beginItem(String kind, long nanos, long position) {
      text.append(isFirstItem ? "" : ",").append("\n    {\"kind\": \"").append(kind);
      text.append("\", \"ns\": ").append(nanos);
      text.append(", \"").append(replay.positionName()).append("\": ").append(position);
      isFirstItem = false;
    }

    private void member(String name, String value) {
      text.append(", \"").append(name).append("\": ").append(Json.quote(value));
    }
  }
}
