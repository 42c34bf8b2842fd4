package lcdc.plan.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import lcdc.font.FontSize;

/** Turns targets into demands, by working out from the end what each cell needs next. */
final class Timeline {
  private final Section section;
  private final List<Integer> spareSlots;
  private final CellSet scratch;

  /** A target, and the rules that steady cells add to the way there. */
  private record Step(Target target, int fromShift, Contents before, SteadyCells steady) {}

  /**
   * Prepares the timelines of one section.
   *
   * @param pinnedSlots slots that may only ever be given their own glyphs
   */
  Timeline(Section section, Collection<Integer> pinnedSlots) {
    this.section = section;
    this.spareSlots = new ArrayList<>(section.display().freeSlots());
    this.spareSlots.removeAll(pinnedSlots);
    CellSet cells = CellSet.range(0, section.ddram().size());
    FontSize font = section.display().font();
    for (int slot : section.display().freeSlots()) {
      int first = section.firstRowOf(slot);
      int firstFree = spareSlots.contains(slot) ? first : first + font.rows();
      cells = cells.withRange(firstFree, first + font.bytesPerSlot());
    }
    this.scratch = cells;
  }

  /**
   * The demands, or nothing if steady cells forbid some step.
   *
   * @param shown what the glass shows at the start, as far as it must be kept steady
   * @param loops whether the last target is the first again, and is followed by the second
   */
  Optional<List<Demand>> demands(Contents shown, List<Target> targets, boolean loops) {
    List<Step> steps = new ArrayList<>();
    Contents before = shown;
    int shift = 0;
    for (Target target : targets) {
      Optional<List<Target>> route =
          new SteadyCells(section, before, shift, target).route(spareSlots);
      if (route.isEmpty()) {
        return Optional.empty();
      }
      List<Target> way = new ArrayList<>(route.get());
      way.add(target);
      for (Target next : way) {
        steps.add(new Step(next, shift, before, new SteadyCells(section, before, shift, next)));
        before = section.steady() ? next.afterPause() : before;
        shift = next.shift();
      }
    }
    return backwards(steps, loops ? neededByNextLap(steps) : new Contents());
  }

  private static Contents neededByNextLap(List<Step> steps) {
    int firstFrame = 0;
    while (steps.get(firstFrame).target().pause() == Target.Pause.NONE) {
      firstFrame++;
    }
    Contents needed = new Contents();
    for (int i = steps.size() - 1; i > firstFrame; i--) {
      needed = neededBefore(steps.get(i).target(), needed);
    }
    return needed;
  }

  private static Contents neededBefore(Target target, Contents neededAfter) {
    Contents needed = new Contents(neededAfter);
    needed.fill(target.lent().or(target.kept()), Contents.NONE);
    needed.overlay(target.contents());
    return needed;
  }

  private Optional<List<Demand>> backwards(List<Step> steps, Contents neededAtEnd) {
    Demand[] demands = new Demand[steps.size()];
    Contents next = neededAtEnd;
    CellSet wantedNext = next.cells();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      Target target = step.target();
      Contents values = neededBefore(target, next);
      CellSet required = target.contents().cells();
      CellSet locked =
          step.steady().isEmpty()
              ? CellSet.EMPTY
              : step.steady().support().minus(values.agreement(step.before()));
      boolean flickers =
          !step.steady().isEmpty() && section.distance(target.shift() - step.fromShift()) > 1;
      if (flickers || !locked.and(required).isEmpty()) {
        return Optional.empty();
      }
      CellSet wanted = values.cells();
      demands[i] =
          new Demand(
              target,
              values,
              required,
              wanted,
              scratch.or(wanted).minus(target.kept()).minus(locked),
              values.blanks(section.ddram()),
              values.agreement(next).minus(target.lent()),
              wantedNext,
              step.fromShift(),
              target.cursor(),
              target.pause() == Target.Pause.HANDOVER ? Situation.AT_REST : Contents.NONE,
              target.kept().isEmpty() && step.steady().surviveClear(),
              !step.steady().isEmpty());
      next = values;
      wantedNext = wanted;
    }
    return Optional.of(List.of(demands));
  }
}
