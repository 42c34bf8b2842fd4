package lcdc.compiler;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.live.model.Place;
import lcdc.plan.FixedStreams;
import lcdc.plan.Goal;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * A live layout with the streams that it needs. An animation that depends on no value is planned as
 * a stream, in each language. The runtime draws any other frame by frame, as it does screens.
 *
 * @param animations by their places, a stream for each language. It starts from rest, loads its own
 *     glyphs, and has neither Clear nor Home, which would outlast any limit on writes
 * @param leaving from anywhere in one of those back to rest
 */
public record LiveProgram(
    LiveLayout layout, Map<Integer, List<CompiledStream>> animations, InstructionStream leaving) {

  public static Program compile(LiveLayout layout, Goal goal, Progress progress) {
    Goal quick = goal.withoutClear();
    List<Screen> cursors = screenWithCursor(layout);
    Map<Integer, List<CompiledStream>> animations = new LinkedHashMap<>();
    for (int place = 0; place < layout.places().size(); place++) {
      if (isPlannable(layout, place)) {
        animations.put(place, plan(layout, place, cursors, quick, progress));
      }
    }
    Program fixed =
        new LayoutCompiler(layoutOf(layout, List.of(), List.of()), goal, progress).program();
    InstructionStream leaving = leaving(layout.display(), animations.values(), !cursors.isEmpty());
    return new Program(
        fixed.layout(), fixed.streams(), Map.of(), new LiveProgram(layout, animations, leaving));
  }

  /** Each different stream of an animation. */
  public List<CompiledStream> streams() {
    return animations.values().stream().flatMap(streams -> streams.stream().distinct()).toList();
  }

  public boolean loadsGlyphs() {
    return streams().stream().anyMatch(stream -> stream.slots() > 0);
  }

  private static boolean isPlannable(LiveLayout layout, int place) {
    return layout.places().get(place).body() instanceof Place.Frames
        && layout.languages().stream()
            .flatMap(language -> language.places().get(place).pages().stream())
            .allMatch(Page::isConstant);
  }

  private static List<CompiledStream> plan(
      LiveLayout layout, int place, List<Screen> cursors, Goal goal, Progress progress) {
    Map<Place.Body, CompiledStream> planned = new HashMap<>();
    List<CompiledStream> streams = new ArrayList<>();
    for (LiveLayout.Language language : layout.languages()) {
      Place own = language.places().get(place);
      streams.add(
          planned.computeIfAbsent(
              own.body(),
              body ->
                  new LayoutCompiler(
                          layoutOf(layout, cursors, List.of(animationOf(layout, own))),
                          goal,
                          progress)
                      .single(own.name(), new Start.Ready())
                      .compiled()));
    }
    return streams;
  }

  private static Animation animationOf(LiveLayout layout, Place place) {
    Place.Frames body = (Place.Frames) place.body();
    List<Animation.Frame> frames = new ArrayList<>();
    for (int i = 0; i < body.pages().size(); i++) {
      frames.add(
          new Animation.Frame(
              screenOf(layout, place.name(), body.pages().get(i)), body.holds().get(i)));
    }
    return new Animation(place.name(), frames, body.loops(), place.location());
  }

  /** If any place shows a cursor, a blank screen with it, which tells the planner to expect one. */
  private static List<Screen> screenWithCursor(LiveLayout layout) {
    for (Place place : layout.places()) {
      for (Page page : place.pages()) {
        if (page.cursor() != null) {
          return List.of(screenOf(layout, "", new Page(List.of(), 0, page.cursor())));
        }
      }
    }
    return List.of();
  }

  private static Screen screenOf(LiveLayout layout, String name, Page page) {
    Geometry geometry = layout.display().geometry();
    Grid<Symbol> cells = Grid.filled(geometry.columns(), geometry.rows(), Symbol.Code.BLANK);
    for (Page.Element element : page.elements()) {
      cells =
          cells.overlaid(
              element.row(), element.column(), Grid.ofRow(((Page.Fixed) element).cells()));
    }
    return new Screen(name, cells, List.of(), page.cursor(), null);
  }

  private static Layout layoutOf(
      LiveLayout layout, List<Screen> screens, List<Animation> animations) {
    return new Layout(
        layout.display(), screens, List.of(), animations, Map.of(), layout.glyphNames());
  }

  /** The usual way to rest, less its Home where no stream shifts the display. */
  private static InstructionStream leaving(
      Display display, Collection<List<CompiledStream>> animations, boolean cursorMayShow) {
    boolean shifts =
        animations.stream()
            .flatMap(List::stream)
            .flatMap(compiled -> compiled.stream().ops().stream())
            .anyMatch(
                op ->
                    op instanceof Op.Command command && shifts(Instruction.decode(command.code())));
    List<Op> ops = new ArrayList<>(FixedStreams.rest(display, cursorMayShow).ops());
    ops.removeIf(op -> !shifts && op instanceof Op.Command command && command.isSlow());
    return new InstructionStream(ops);
  }

  private static boolean shifts(Instruction instruction) {
    return instruction instanceof Instruction.ShiftDisplay
        || (instruction instanceof Instruction.EntryMode mode && mode.autoShift());
  }
}
