package lcdc.capture;

import java.util.Optional;
import lcdc.capture.pins.StartState;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule.Transfer;
import lcdc.emulator.Numerals;
import lcdc.font.FontSize;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a glyph that is loaded at its slot's number, where its address is eight times that.
 * Eight rows from CGRAM address 1 to 7 prove nothing, since a driver that sends only what changes
 * may do just that. So there must also be a sign that they were meant for that slot.
 */
final class SlotAsAddress {
  private static final int ROWS = FontSize.DOTS_5X8.rows();
  private static final int SLOTS = FontSize.DOTS_5X8.slots();

  /** No one sees a glyph that is overwritten as soon as this. */
  private static final long AT_ONCE_NANOS = 15_000_000;

  private final StartState start;
  private @Nullable Transfer runStart;
  private int runLength;
  private long runEndNanos;
  private long runs;

  /**
   * Where and when the last glyph that began in slot 0 was loaded; SLOTS if the last run was none.
   */
  private int lastAddress = SLOTS;

  private long lastEndNanos;
  private long writtenAddresses;
  private int usedSlots;
  private final @Nullable Transfer[] suspects = new Transfer[SLOTS];
  private @Nullable Transfer overwriter;

  SlotAsAddress(StartState start) {
    this.start = start;
  }

  void follow(Transfer transfer) {
    boolean isData = transfer.kind() == Transfer.Access.DATA && !transfer.lost();
    if (isData && transfer.inCgram()) {
      runStart = runStart == null ? transfer : runStart;
      runLength++;
      runEndNanos = transfer.nanos();
      writtenAddresses |= 1L << transfer.address();
    } else if (transfer.kind() != Transfer.Access.STATUS_READ) {
      endRun();
      usedSlots |= isData && transfer.value() < 2 * SLOTS ? 1 << (transfer.value() % SLOTS) : 0;
    }
  }

  /** The first such glyph, once the source has been played. */
  Optional<Fault> fault() {
    endRun();
    Transfer load = overwriter;
    for (int slot = 1; slot < SLOTS && load == null; slot++) {
      load = isShownUnloaded(slot) ? suspects[slot] : null;
    }
    return Optional.ofNullable(load).map(SlotAsAddress::faultOf);
  }

  private void endRun() {
    if (runStart == null) {
      return;
    }
    int address = runLength == ROWS ? Math.min(runStart.address(), SLOTS) : SLOTS;
    if (address > 0 && address < SLOTS) {
      suspects[address] = suspects[address] == null ? runStart : suspects[address];
      boolean overwrites = lastAddress < address && runStart.nanos() - lastEndNanos < AT_ONCE_NANOS;
      overwriter = overwriter == null && overwrites ? runStart : overwriter;
    }
    lastAddress = address;
    lastEndNanos = runEndNanos;
    runs++;
    runStart = null;
    runLength = 0;
  }

  /**
   * A ready display may have had the glyph all along, so then nothing else may explain the load.
   */
  private boolean isShownUnloaded(int slot) {
    boolean isLoaded = (writtenAddresses >>> (slot * ROWS) & 0xFF) == 0xFF;
    boolean isAlone = runs == 1 && usedSlots == 1 << slot;
    return (usedSlots >> slot & 1) != 0 && !isLoaded && (start == StartState.POWER_ON || isAlone);
  }

  private static Fault faultOf(Transfer load) {
    int slot = load.address();
    String cause =
        "a glyph is loaded at CGRAM address "
            + slot
            + ", across slots 0 and 1: a slot's number was taken for its address, and slot "
            + slot
            + " is at "
            + Numerals.hex(slot * ROWS);
    return Fault.of(FaultKind.SLOT_AS_ADDRESS, load.nanos(), load.place(), cause);
  }
}
