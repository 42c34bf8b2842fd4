package lcdc.output.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import lcdc.compiler.LiveProgram;
import lcdc.diagnostic.Diagnostics;
import lcdc.output.live.LiveLowering;
import lcdc.output.live.LiveLowering.LoweredLive;
import lcdc.output.live.Tables;
import lcdc.output.program.SourceNames;

/**
 * The bytes that the data of a live layout's header takes on an AVR.
 *
 * @param flash all the tables together
 * @param texts with the pairs that they are packed by
 * @param streams those of animations
 * @param state the size of {@code ui_state}
 * @param glyphs how many there are, not counting those that only a stream loads
 * @param sharesSlots whether the runtime gives out the slots
 */
public record LiveSizes(
    int flash,
    int texts,
    int unpackedTexts,
    int glyphBytes,
    int streams,
    int state,
    int glyphs,
    boolean sharesSlots) {

  /** Measured in the C itself, which alone says what the state holds and which tables are used. */
  public static LiveSizes of(LiveProgram program) {
    LoweredLive live = LiveLowering.of(program);
    Tables tables = live.tables();
    SourceNames names = new SourceNames("ui");
    AvrSizes sizes = new AvrSizes(dataOf(live, names));
    int texts = sizes.ofArray(names.internal("texts")) + sizes.ofArray(names.internal("pairs"));
    int glyphBytes = sizes.ofArray(names.internal("glyphs"));
    return new LiveSizes(
        sizes.ofAllArrays(),
        texts,
        texts + tables.constants().getOrDefault("SAVED_BY_PAIRS", 0),
        glyphBytes,
        sizes.ofArray(names.internal("streams")),
        sizes.ofType("ui_state"),
        glyphBytes / program.layout().display().font().rows(),
        tables.has("SHARED_SLOTS"));
  }

  public int otherTables() {
    return flash - texts - glyphBytes - streams;
  }

  private static String dataOf(LoweredLive live, SourceNames names) {
    CSource source = new CSource(false);
    int controllers = live.layout().display().geometry().controllers();
    source.define(names.internalConstant("controllers"), controllers);
    new CLive(live, names, source).writeData(new Diagnostics());
    return new String(source.header().bytes(), UTF_8);
  }
}
