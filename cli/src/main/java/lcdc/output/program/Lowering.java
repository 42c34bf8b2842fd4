package lcdc.output.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.Program;
import lcdc.display.Geometry;
import lcdc.output.live.LiveLowering;
import lcdc.output.program.LoweredProgram.AddressMap;
import lcdc.output.program.LoweredProgram.CellPosition;
import lcdc.output.program.LoweredProgram.FrameCursor;
import lcdc.output.program.LoweredProgram.LoweredCursor;
import lcdc.output.program.LoweredProgram.LoweredStream;
import lcdc.output.program.LoweredProgram.Routes;
import lcdc.screen.Animation;
import lcdc.screen.Field;
import lcdc.screen.Layout;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.BinaryFormat;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

/** Makes the {@link LoweredProgram} of a compiled layout. */
public final class Lowering {
  private final Program program;
  private final Geometry geometry;
  private final AddressMap addresses;
  private final KindLowering kinds;
  private final List<LoweredField> fields = new ArrayList<>();

  private Lowering(Program program) {
    this.program = program;
    this.geometry = program.layout().display().geometry();
    this.addresses = addressMap(geometry);
    this.kinds = new KindLowering(program.layout().display());
  }

  public static LoweredProgram of(Program program) {
    return new Lowering(program).lower();
  }

  private LoweredProgram lower() {
    List<LoweredStream> streams = new ArrayList<>();
    Map<String, Routes> screens = new LinkedHashMap<>();
    for (CompiledStream stream : program.streams()) {
      List<FrameCursor> cursors = List.of();
      if (stream.role() instanceof Draws draws) {
        screens.put(draws.label(), new Routes(draws, new ArrayList<>()));
        addFields(draws.label(), List.of(draws.screen()));
      } else if (stream.role() instanceof Changes changes) {
        requireNonNull(screens.get(changes.to().name())).transitions().add(changes);
      } else if (stream.role() instanceof Plays plays) {
        List<Screen> frames =
            plays.animation().frames().stream().map(Animation.Frame::screen).toList();
        if (addFields(plays.label(), frames)) {
          cursors = frameCursors(stream.stream(), frames);
        }
      }
      streams.add(new LoweredStream(stream, cursors));
    }
    Layout layout = program.layout();
    return new LoweredProgram(
        layout.display(),
        addresses,
        streams,
        List.copyOf(screens.values()),
        fields,
        layout.listLengths(),
        new Captions(layout),
        program.live() == null ? null : LiveLowering.of(program.live()));
  }

  private static AddressMap addressMap(Geometry geometry) {
    List<Integer> starts = new ArrayList<>();
    for (int row = 0; row < geometry.rows(); row++) {
      starts.add(geometry.addressOf(row, 0));
    }
    int split = 0;
    for (int column = geometry.columns() - 1; column > 0; column--) {
      split = geometry.addressOf(0, column) == starts.get(0) + column ? split : column;
    }
    return new AddressMap(
        geometry.columns(), geometry.controllers(), starts, split, geometry.addressOf(0, split));
  }

  /** Adds the fields of a screen, or of an animation's frames. Tells whether any follows them. */
  private boolean addFields(String owner, List<Screen> frames) {
    record First(PlacedField placed, @Nullable Cursor cursor) {}
    Map<String, First> firsts = new LinkedHashMap<>();
    Set<String> following = new HashSet<>();
    for (Screen frame : frames) {
      for (PlacedField placed : frame.fields()) {
        First first = firsts.putIfAbsent(placed.field().name(), new First(placed, frame.cursor()));
        if (first != null && !Objects.equals(first.cursor(), frame.cursor())) {
          following.add(placed.field().name());
        }
      }
    }
    for (First first : firsts.values()) {
      PlacedField placed = first.placed();
      Field field = placed.field();
      int beforeSplit = addresses.splitColumn() - placed.column();
      fields.add(
          new LoweredField(
              owner,
              field.name(),
              positionOf(placed.row(), placed.column()),
              field.width(),
              field.height(),
              beforeSplit > 0 && beforeSplit < field.width() ? beforeSplit : 0,
              kinds.of(owner, placed, requireNonNull(program.slots().get(owner))),
              shown(first.cursor()),
              following.contains(field.name())));
    }
    return !following.isEmpty();
  }

  private List<FrameCursor> frameCursors(InstructionStream stream, List<Screen> frames) {
    List<FrameCursor> cursors = new ArrayList<>();
    for (int offset : BinaryFormat.holdEnds(stream)) {
      cursors.add(new FrameCursor(offset, shown(frames.get(cursors.size()).cursor())));
    }
    return cursors;
  }

  private @Nullable LoweredCursor shown(@Nullable Cursor cursor) {
    if (cursor == null) {
      return null;
    }
    int style =
        new Instruction.DisplayControl(false, cursor.underline(), cursor.blink()).code() & 3;
    return new LoweredCursor(positionOf(cursor.row(), cursor.column()), style);
  }

  private CellPosition positionOf(int row, int column) {
    return new CellPosition(
        row, column, geometry.controllerOf(row), geometry.addressOf(row, column));
  }
}
