package lcdc.plan.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import lcdc.font.FontSize;

/**
 * Turns targets into requirements. It walks them from the last to the first, to find the value that
 * each cell needs next, so that a step can write it early.
 */
final class RequirementAnalysis {
  private final ControllerArea area;
  private final List<Integer> spareSlots;
  private final CellSet scratch;

  /** A target, and the rules that steady cells add to the way there. */
  private record TargetStep(
      TargetState target, int fromShift, Contents before, SteadyCells steady) {}

  /**
   * Prepares for the targets of one controller.
   *
   * @param pinnedSlots slots that may only ever be given their own glyphs
   */
  RequirementAnalysis(ControllerArea area, Collection<Integer> pinnedSlots) {
    this.area = area;
    this.spareSlots = new ArrayList<>(area.display().freeSlots());
    this.spareSlots.removeAll(pinnedSlots);
    CellSet cells = CellSet.range(0, area.ddram().size());
    FontSize font = area.display().font();
    for (int slot : area.display().freeSlots()) {
      int first = area.firstRowOf(slot);
      int firstFree = spareSlots.contains(slot) ? first : first + font.rows();
      cells = cells.withRange(firstFree, first + font.bytesPerSlot());
    }
    this.scratch = cells;
  }

  /**
   * The requirements, or nothing if steady cells forbid some step.
   *
   * @param shown what the glass shows at the start, as far as it must be kept steady
   * @param loops whether the last target is the first again, and is followed by the second
   */
  Optional<List<Requirement>> requirements(
      Contents shown, List<TargetState> targets, boolean loops) {
    List<TargetStep> steps = new ArrayList<>();
    Contents before = shown;
    int shift = 0;
    for (TargetState target : targets) {
      Optional<List<TargetState>> route =
          new SteadyCells(area, before, shift, target).route(spareSlots);
      if (route.isEmpty()) {
        return Optional.empty();
      }
      List<TargetState> way = new ArrayList<>(route.get());
      way.add(target);
      for (TargetState next : way) {
        steps.add(new TargetStep(next, shift, before, new SteadyCells(area, before, shift, next)));
        before = area.steady() ? next.afterPause() : before;
        shift = next.shift();
      }
    }
    return backwards(steps, loops ? neededByNextLap(steps) : new Contents());
  }

  private static Contents neededByNextLap(List<TargetStep> steps) {
    int firstFrame = 0;
    while (steps.get(firstFrame).target().pause() == TargetState.Pause.NONE) {
      firstFrame++;
    }
    Contents needed = new Contents();
    for (int i = steps.size() - 1; i > firstFrame; i--) {
      needed = neededBefore(steps.get(i).target(), needed);
    }
    return needed;
  }

  private static Contents neededBefore(TargetState target, Contents neededAfter) {
    Contents needed = new Contents(neededAfter);
    needed.fill(target.fieldCells().or(target.kept()), Contents.NONE);
    needed.overlay(target.contents());
    return needed;
  }

  private Optional<List<Requirement>> backwards(List<TargetStep> steps, Contents neededAtEnd) {
    Requirement[] requirements = new Requirement[steps.size()];
    Contents next = neededAtEnd;
    CellSet wantedNext = next.cells();
    for (int i = steps.size() - 1; i >= 0; i--) {
      TargetStep step = steps.get(i);
      TargetState target = step.target();
      Contents values = neededBefore(target, next);
      CellSet required = target.contents().cells();
      CellSet locked =
          step.steady().isEmpty()
              ? CellSet.EMPTY
              : step.steady().glyphRows().minus(values.agreement(step.before()));
      if (!locked.and(required).isEmpty()) {
        return Optional.empty();
      }
      CellSet wanted = values.cells();
      requirements[i] =
          new Requirement(
              target,
              values,
              required,
              wanted,
              scratch.or(wanted).minus(target.kept()).minus(locked),
              values.blanks(area.ddram()),
              values.agreement(next).minus(target.fieldCells()),
              wantedNext,
              step.fromShift(),
              target.cursor(),
              target.pause() == TargetState.Pause.HANDOVER ? SearchState.AT_REST : Contents.NONE,
              target.kept().isEmpty() && step.steady().surviveClear(),
              step.steady().rule(values));
      next = values;
      wantedNext = wanted;
    }
    return Optional.of(List.of(requirements));
  }
}
