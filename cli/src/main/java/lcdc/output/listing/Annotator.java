package lcdc.output.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.capture.Replay;
import lcdc.display.Geometry;
import lcdc.emulator.Controller;
import lcdc.emulator.LcdModule.Transfer;
import lcdc.emulator.Numerals;
import lcdc.emulator.RomText;
import lcdc.output.listing.ListingEntry.Kind;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/** Turns a replay into entries. It joins runs of text, and folds polls of the busy flag. */
final class Annotator implements Replay.Observer {
  private static final int BUSY_FLAG = 0x80;

  private final Replay replay;
  private final RomText characters;
  private final Meanings meanings = new Meanings();
  private final int longestRun;
  private final Consumer<ListingEntry> sink;
  private final List<Transfer> run = new ArrayList<>();
  private @Nullable Transfer firstPoll;
  private int lastStatus;
  private long polls;
  private int frameMillis;

  Annotator(Replay replay, RomText characters, int longestRun, Consumer<ListingEntry> sink) {
    this.replay = replay;
    this.characters = characters;
    this.longestRun = longestRun;
    this.sink = sink;
  }

  @Override
  public void step(int index, Op op) {
    frameMillis = op instanceof Op.FrameTime time ? time.millis() : frameMillis;
    Optional<String> meaning = Meanings.step(op, frameMillis);
    if (meaning.isPresent()) {
      flush();
      long nanos = replay.module().nanos();
      long position = replay.positionOf(index);
      sink.accept(new ListingEntry(nanos, position, 0, Kind.STEP, "", meaning.get(), null, false));
    }
  }

  @Override
  public void transfer(Transfer transfer) {
    if (transfer.kind() == Transfer.Access.STATUS_READ) {
      firstPoll = firstPoll == null ? transfer : firstPoll;
      lastStatus = transfer.value();
      polls++;
      return;
    }
    Controller.ExtraMeaning extra = extraMeaningOf(transfer);
    if (extra != null && extra.replaces() && transfer.kind() != Transfer.Access.DATA_READ) {
      flush();
      add(transfer, Kind.INSTRUCTION, Numerals.hex(transfer.value()), extra.words(), null);
      return;
    }
    boolean isText = transfer.kind() == Transfer.Access.DATA && !transfer.inCgram();
    if (!isText || !continuesRun(transfer)) {
      flush();
    }
    if (isText) {
      run.add(transfer);
    } else {
      list(transfer);
    }
  }

  /** Lists what has been kept back in case more of its kind would follow. */
  void flush() {
    if (!run.isEmpty()) {
      listRun();
      run.clear();
    }
    if (firstPoll != null) {
      String reads = polls == 1 ? "read status: " : "read status " + polls + " times, last: ";
      String state = (lastStatus & BUSY_FLAG) == 0 ? "ready" : "busy";
      String meaning = reads + state + ", address " + Numerals.hex(lastStatus & ~BUSY_FLAG);
      add(firstPoll, Kind.READ, Numerals.hex(lastStatus), meaning, null);
      firstPoll = null;
      polls = 0;
    }
  }

  private boolean continuesRun(Transfer transfer) {
    return !run.isEmpty()
        && run.size() < longestRun
        && run.get(0).lost() == transfer.lost()
        && run.get(0).enables() == transfer.enables();
  }

  private void listRun() {
    StringBuilder bytes = new StringBuilder();
    List<Integer> codes = new ArrayList<>(run.size());
    for (Transfer transfer : run) {
      bytes.append(bytes.length() == 0 ? "" : " ").append(Numerals.hex(transfer.value()));
      codes.add(transfer.value());
    }
    String text = characters.spell(codes);
    String meaning = "data \"" + text + "\" at " + Numerals.hex(run.get(0).address());
    add(run.get(0), Kind.TEXT, bytes.toString(), meaning, text);
  }

  private void list(Transfer transfer) {
    int value = transfer.value();
    String bytes = Numerals.hex(value);
    switch (transfer.kind()) {
      case INSTRUCTION -> {
        String meaning = meanings.instruction(value) + (value >= 0x80 ? cellOf(transfer) : "");
        Controller.ExtraMeaning extra = extraMeaningOf(transfer);
        meaning += extra == null ? "" : ", " + extra.words();
        add(transfer, Kind.INSTRUCTION, bytes, meaning, null);
      }
      case HALF_INSTRUCTION ->
          add(transfer, Kind.INSTRUCTION, bytes, meanings.halfInstruction(value), null);
      case DATA -> listGlyphRow(transfer);
      default -> {
        String memory = transfer.inCgram() ? "CGRAM " : "DDRAM ";
        add(transfer, Kind.READ, bytes, "read " + memory + Numerals.hex(transfer.address()), null);
      }
    }
  }

  private void listGlyphRow(Transfer transfer) {
    int value = transfer.value();
    String meaning = meanings.glyphRow(transfer.address(), value, controllerOf(transfer).font());
    add(transfer, Kind.GLYPH_ROW, Numerals.hex(value), meaning, meanings.dots(value));
  }

  /** The cell that shows the address just set, if the size is known and one does. */
  private String cellOf(Transfer transfer) {
    Geometry geometry = replay.module().display().geometry();
    int address = transfer.value() & 0x7F;
    if (!replay.sizeKnown() || !geometry.ddram().hasAddress(address)) {
      return "";
    }
    int shift = controllerOf(transfer).shift();
    int unshifted = geometry.ddram().shifted(geometry.ddram().indexOf(address), -shift);
    for (int row = 0; row < geometry.rows(); row++) {
      if ((transfer.enables() >> geometry.controllerOf(row) & 1) != 0) {
        for (int column = 0; column < geometry.columns(); column++) {
          if (geometry.indexOf(row, column) == unshifted) {
            return " (row " + row + ", column " + column + ")";
          }
        }
      }
    }
    return " (hidden)";
  }

  private Controller.@Nullable ExtraMeaning extraMeaningOf(Transfer transfer) {
    return transfer.lost() ? null : controllerOf(transfer).extraMeaning();
  }

  private Controller controllerOf(Transfer transfer) {
    return replay.module().controller(Integer.numberOfTrailingZeros(transfer.enables()));
  }

  private void add(Transfer at, Kind kind, String bytes, String meaning, @Nullable String text) {
    long position = replay.positionOf(at.place());
    sink.accept(
        new ListingEntry(
            at.nanos(), position, at.enables(), kind, bytes, meaning, text, at.lost()));
  }
}
