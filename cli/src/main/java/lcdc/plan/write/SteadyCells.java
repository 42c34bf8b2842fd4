package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import org.jspecify.annotations.Nullable;

/** The positions of an area that show the same dots before and after a step. */
final class SteadyCells {
  private final ControllerArea area;
  private final Contents before;
  private final int shiftBefore;
  private final TargetState after;
  private final List<Integer> positions = new ArrayList<>();

  SteadyCells(ControllerArea area, Contents before, int shiftBefore, TargetState after) {
    this.area = area;
    this.before = before;
    this.shiftBefore = shiftBefore;
    this.after = after;
    for (int position = 0; area.steady() && position < area.positions(); position++) {
      int oldCode = before.get(area.indexOf(position, shiftBefore));
      int newCode = after.contents().get(area.indexOf(position, after.shift()));
      Symbol shown = dotsOf(oldCode, before);
      if (shown != null && shown.equals(dotsOf(newCode, after.contents()))) {
        positions.add(position);
      }
    }
  }

  boolean isEmpty() {
    return positions.isEmpty();
  }

  /** Whether Clear would change none of them. */
  boolean surviveClear() {
    for (int position : positions) {
      int code = after.contents().get(area.indexOf(position, after.shift()));
      if (!new Symbol.Custom(Glyph.BLANK).equals(dotsOf(code, before))) {
        return false;
      }
    }
    return true;
  }

  /** The CGRAM cells that give these positions their dots. */
  CellSet glyphRows() {
    CellSet rows = CellSet.EMPTY;
    for (int position : positions) {
      int code = before.get(area.indexOf(position, shiftBefore));
      if (isSlot(code)) {
        rows = rows.or(area.rowsOf(slotOf(code)));
      }
    }
    return rows;
  }

  /** What these positions ask of DDRAM, in a step that writes these values. */
  SteadyRule rule(Contents values) {
    return new SteadyRule(area, positions, before, shiftBefore, after, values);
  }

  /**
   * The steps that move showing glyphs to their new slots unseen: each is loaded a second time, and
   * then its cells are switched over. Glyphs that trade slots go by way of a spare one; without one
   * there is no route.
   */
  Optional<List<TargetState>> route(List<Integer> spareSlots) {
    List<TargetState> route = new ArrayList<>();
    Contents now = showing();
    List<Integer> moving = shiftBefore == after.shift() ? misplaced(now) : List.of();
    while (!moving.isEmpty()) {
      OptionalInt unblocked = firstUnblocked(moving, now);
      int index = unblocked.orElse(blocker(moving, now));
      OptionalInt code =
          unblocked.isPresent()
              ? OptionalInt.of(after.contents().get(index))
              : spareCode(spareSlots, now);
      if (code.isEmpty()) {
        return Optional.empty();
      }
      Contents loaded = new Contents(now);
      if (isSlot(code.getAsInt()) && dotsOf(now.get(index), now) instanceof Symbol.Custom dots) {
        loaded.load(area, slotOf(code.getAsInt()), dots.glyph());
        route.add(after.waypoint(loaded));
      }
      now = recoded(loaded, index, code.getAsInt(), unblocked.isPresent());
      route.add(after.waypoint(now));
      now = showing(now);
      moving = misplaced(now);
    }
    return Optional.of(route);
  }

  private Contents showing() {
    return showing(before);
  }

  /** Of some contents, only the steady cells and the slots that they show. */
  private Contents showing(Contents all) {
    Contents showing = new Contents();
    for (int position : positions) {
      int index = area.indexOf(position, shiftBefore);
      int code = all.get(index);
      showing.set(index, code);
      Glyph glyph = isSlot(code) ? all.glyphIn(area, slotOf(code)) : null;
      if (glyph != null) {
        showing.load(area, slotOf(code), glyph);
      }
    }
    return showing;
  }

  /** The steady cells whose change of code involves a slot. */
  private List<Integer> misplaced(Contents now) {
    List<Integer> misplaced = new ArrayList<>();
    for (int position : positions) {
      int index = area.indexOf(position, shiftBefore);
      int code = after.contents().get(index);
      if (now.get(index) != code && (isSlot(code) || isSlot(now.get(index)))) {
        misplaced.add(index);
      }
    }
    return misplaced;
  }

  private OptionalInt firstUnblocked(List<Integer> moving, Contents now) {
    for (int index : moving) {
      int code = after.contents().get(index);
      Symbol occupant = dotsOf(code, now);
      if (occupant == null || occupant.equals(dotsOf(code, after.contents()))) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  /** A moving cell that shows a slot which another one waits for. */
  private int blocker(List<Integer> moving, Contents now) {
    int awaited = after.contents().get(moving.get(0));
    return moving.stream()
        .filter(index -> isSlot(now.get(index)) && slotOf(now.get(index)) == slotOf(awaited))
        .findFirst()
        .orElse(moving.get(0));
  }

  private OptionalInt spareCode(List<Integer> spareSlots, Contents now) {
    return spareSlots.stream()
        .filter(slot -> now.glyphIn(area, slot) == null)
        .mapToInt(area.display().font()::codeOf)
        .findFirst();
  }

  /** Gives a new code to one cell, and to the others that are in the same position. */
  private Contents recoded(Contents now, int index, int code, boolean isFinal) {
    Contents recoded = new Contents(now);
    for (int other : misplaced(now)) {
      if (now.get(other) == now.get(index) && (!isFinal || after.contents().get(other) == code)) {
        recoded.set(other, code);
      }
    }
    return recoded;
  }

  /** What a code shows, or null if that is unknown. A reserved slot is known only by its code. */
  private @Nullable Symbol dotsOf(int code, Contents contents) {
    if (code == Contents.NONE) {
      return null;
    } else if (!isSlot(code)) {
      return code < Rom.FIRST_CODE
          ? new Symbol.Code(code)
          : new Symbol.Custom(area.display().rom().glyph(code, area.display().font()));
    }
    Glyph glyph = contents.glyphIn(area, slotOf(code));
    return glyph == null ? null : new Symbol.Custom(glyph);
  }

  private boolean isSlot(int code) {
    return code < Rom.FIRST_CODE && !area.display().reservedSlots().contains(slotOf(code));
  }

  private int slotOf(int code) {
    return area.display().font().slotOf(code);
  }
}
