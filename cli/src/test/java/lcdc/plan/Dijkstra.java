package lcdc.plan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Geometry;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.Op;

/**
 * The true optimum of a puzzle: the shortest path through every state that safe instructions reach.
 * It shares no code with the planner.
 */
final class Dijkstra {
  private static final int NONE = -1;
  private static final int CGRAM = 64;
  private static final int AT_REST = 0x06;
  private static final int NO_CURSOR = 0x0C;
  private static final Op DATA = new Op.Data(0);
  private static final Op ADDRESS = new Op.Command(0x80);
  private static final Op INSTRUCTION = new Op.Command(AT_REST);
  private static final Op SLOW = new Op.Command(0x01);

  private final Puzzle puzzle;
  private final Price limit;
  private final Geometry geometry;
  private final int length;
  private final ControllerProfile profile;
  private final int wantedControl;
  private final long dataNanos;
  private final long quickestNanos;
  private final List<String> valuesByIndex;
  private final Comparator<Price> order;
  private final Map<State, Price> best = new HashMap<>();
  private final Queue<Map.Entry<State, Price>> queue;

  /** The price of the state whose successors are being listed. */
  private Price spent;

  /** What the last write was, which decides the surcharges on the next. */
  private enum Last {
    NOTHING,
    COMMAND,
    DATA,
    DATA_THEN_HOLD
  }

  private record Registers(int counter, int mode, int shift, int control) {}

  private record State(String ddram, int wrongRows, Registers registers, Last last, int frame) {}

  private Dijkstra(Puzzle puzzle, Price limit) {
    this.puzzle = puzzle;
    this.limit = limit;
    this.geometry = puzzle.display().geometry();
    this.length = geometry.ddram().lineLength();
    this.profile = puzzle.display().controller();
    Cursor cursor = puzzle.cursor();
    this.wantedControl =
        NO_CURSOR | (cursor == null ? 0 : (cursor.underline() ? 2 : 0) | (cursor.blink() ? 1 : 0));
    this.valuesByIndex = IntStream.range(0, 2 * length).mapToObj(this::valuesFor).toList();
    this.dataNanos = nanos(Last.DATA, DATA);
    this.quickestNanos = Math.min(nanos(Last.COMMAND, ADDRESS), nanos(Last.COMMAND, SLOW));
    this.order = Price.order(puzzle.goal().measure());
    this.queue = new PriorityQueue<>(Map.Entry.comparingByValue(order));
  }

  /** The least price, if it is within a limit. A hold between frames counts as a byte. */
  static Optional<Price> optimum(Puzzle puzzle, Price limit) {
    return new Dijkstra(puzzle, limit).search();
  }

  private Optional<Price> search() {
    Registers registers = new Registers(NONE, AT_REST, 0, puzzle.control());
    reach(
        new State(puzzle.ddram(), puzzle.wrongRows(), registers, Last.NOTHING, 0), new Price(0, 0));
    while (!queue.isEmpty()) {
      Map.Entry<State, Price> next = queue.remove();
      State state = next.getKey();
      spent = next.getValue();
      if (!spent.equals(best.get(state))) {
        continue;
      }
      if (state.wrongRows() == 0 && glass(state).equals(puzzle.frames().get(state.frame()))) {
        if (state.frame() < puzzle.frames().size() - 1) {
          hold(state);
        } else if (isAtRest(state.registers())) {
          return Optional.of(spent);
        }
      }
      sendEachInstruction(state);
      sendEachByte(state);
    }
    return Optional.empty();
  }

  private boolean isAtRest(Registers r) {
    Cursor cursor = puzzle.cursor();
    return r.mode() == AT_REST
        && r.shift() == 0
        && r.control() == wantedControl
        && (cursor == null || r.counter() == geometry.indexOf(cursor.row(), cursor.column()));
  }

  private void hold(State s) {
    Last last = s.last() == Last.DATA ? Last.DATA_THEN_HOLD : s.last();
    reach(
        new State(s.ddram(), s.wrongRows(), s.registers(), last, s.frame() + 1),
        spent.plus(new Price(0, 1)));
  }

  private void sendEachInstruction(State s) {
    Registers r = s.registers();
    for (int index = 0; index < 2 * length; index++) {
      send(s, ADDRESS, new Registers(index, r.mode(), r.shift(), r.control()));
    }
    for (int row = 0; s.wrongRows() != 0 && row < Puzzle.GLYPH_ROWS; row++) {
      send(s, INSTRUCTION, new Registers(CGRAM + row, r.mode(), r.shift(), r.control()));
    }
    for (int mode = 0x04; mode <= 0x07; mode += profile.has(Capability.SHIFTS_DISPLAY) ? 1 : 2) {
      send(s, INSTRUCTION, new Registers(r.counter(), mode, r.shift(), r.control()));
    }
    for (int control : List.of(NO_CURSOR, wantedControl)) {
      send(s, INSTRUCTION, new Registers(r.counter(), r.mode(), r.shift(), control));
    }
    // A cursor shift costs what an address does, and so reaches nothing new.
    for (int turn = -1; profile.has(Capability.SHIFTS_DISPLAY) && turn <= 1; turn += 2) {
      send(s, ADDRESS, new Registers(r.counter(), r.mode(), turned(r, turn), r.control()));
    }
    Registers home =
        new Registers(
            profile.has(Capability.ADDRESS_KNOWN_AFTER_CLEAR) ? 0 : NONE,
            r.mode() == AT_REST ? AT_REST : NONE,
            0,
            r.control());
    if (r.counter() != NONE && r.counter() < CGRAM) {
      send(s, SLOW, home);
    }
    if (s.ddram().indexOf(Puzzle.KEPT) < 0) {
      send(s, SLOW, " ".repeat(2 * length), s.wrongRows(), home);
    }
  }

  private void sendEachByte(State s) {
    Registers r = s.registers();
    if (r.counter() == NONE || r.mode() == NONE || r.counter() == s.ddram().indexOf(Puzzle.KEPT)) {
      return;
    }
    int step = (r.mode() & 2) == 0 ? -1 : 1;
    Registers next =
        new Registers(
            stepped(r.counter(), step), r.mode(), turned(r, autoShifts(r) ? step : 0), r.control());
    if (r.counter() < CGRAM) {
      for (char value : valuesByIndex.get(r.counter()).toCharArray()) {
        StringBuilder ddram = new StringBuilder(s.ddram());
        ddram.setCharAt(r.counter(), value);
        send(s, DATA, ddram.toString(), s.wrongRows(), next);
      }
    } else if (!autoShifts(r) && r.control() == NO_CURSOR) {
      send(s, DATA, s.ddram(), s.wrongRows() & ~(1 << (r.counter() - CGRAM)), next);
    }
  }

  /** What is worth writing to a cell. A single frame shows unshifted, so it is one value there. */
  private String valuesFor(int index) {
    if (puzzle.frames().size() > 1) {
      return String.join("", puzzle.frames()).replaceAll("(.)(?=.*\\1)", "");
    }
    int column = index % length;
    return column < geometry.columns()
        ? "" + puzzle.frames().get(0).charAt(index / length * geometry.columns() + column)
        : " ";
  }

  /** Where the counter goes, if the data sheets promise it. */
  private int stepped(int counter, int step) {
    int next = counter + step;
    if (counter >= CGRAM) {
      return next >= CGRAM && next < CGRAM + Puzzle.GLYPH_ROWS ? next : NONE;
    }
    boolean changesLine = Math.max(counter, next) == length;
    return next < 0
            || next == 2 * length
            || (changesLine && (!profile.has(Capability.CARRIES_ACROSS_LINES) || step < 0))
        ? NONE
        : next;
  }

  private int turned(Registers r, int turn) {
    return Math.floorMod(r.shift() + turn, length);
  }

  private void send(State from, Op op, Registers registers) {
    send(from, op, from.ddram(), from.wrongRows(), registers);
  }

  private void send(State from, Op op, String ddram, int wrongRows, Registers registers) {
    boolean isData = op instanceof Op.Data;
    State to =
        new State(ddram, wrongRows, registers, isData ? Last.DATA : Last.COMMAND, from.frame());
    if (puzzle.goal().steady() && flickers(to)) {
      return;
    }
    int bytes = op.equals(ADDRESS) || (isData && from.last() == Last.DATA) ? 1 : 2;
    reach(to, spent.plus(new Price(nanos(from.last(), op), bytes)));
  }

  private long nanos(Last last, Op op) {
    BusClock clock = new BusClock(puzzle.display());
    if (last != Last.NOTHING) {
      clock.tick(last == Last.COMMAND ? ADDRESS : DATA);
    }
    return clock.tick(op);
  }

  private boolean flickers(State state) {
    String before =
        state.frame() == 0 ? glass(puzzle.ddram(), 0) : puzzle.frames().get(state.frame() - 1);
    String after = puzzle.frames().get(state.frame());
    String now = glass(state);
    for (int place = 0; place < now.length(); place++) {
      if (before.charAt(place) == after.charAt(place) && now.charAt(place) != after.charAt(place)) {
        return true;
      }
    }
    return false;
  }

  private String glass(State state) {
    return glass(state.ddram(), state.registers().shift());
  }

  private String glass(String ddram, int shift) {
    StringBuilder glass = new StringBuilder();
    for (int line = 0; line < 2; line++) {
      for (int column = 0; column < geometry.columns(); column++) {
        glass.append(ddram.charAt(line * length + (column + shift) % length));
      }
    }
    return glass.toString();
  }

  /** What is still owed in any case, which lets the search drop paths that are past the limit. */
  private Price floor(State state) {
    List<String> frames = puzzle.frames();
    Registers r = state.registers();
    int data = Integer.bitCount(state.wrongRows());
    String now = frames.size() == 1 ? glass(state.ddram(), 0) : "";
    for (int place = 0; place < now.length(); place++) {
      char wanted = frames.get(0).charAt(place);
      data += wanted != ' ' && wanted != now.charAt(place) ? 1 : 0;
    }
    int settings = (r.mode() == AT_REST ? 0 : 1) + (r.control() == wantedControl ? 0 : 1);
    int others = r.shift() != 0 && frames.size() == 1 && !autoShifts(r) ? 1 : 0;
    for (int frame = state.frame() + 1; frame < frames.size(); frame++) {
      others += frames.get(frame).equals(frames.get(frame - 1)) ? 0 : 1;
    }
    int holds = frames.size() - 1 - state.frame();
    int runs = data > 0 && state.last() != Last.DATA ? 1 : 0;
    return new Price(
        data * dataNanos + (settings + others) * quickestNanos,
        data + runs + 2 * settings + others + holds);
  }

  private static boolean autoShifts(Registers r) {
    return (r.mode() & 1) != 0;
  }

  private void reach(State state, Price price) {
    if (order.compare(price.plus(floor(state)), limit) > 0) {
      return;
    }
    Price known = best.get(state);
    if (known == null || order.compare(price, known) < 0) {
      best.put(state, price);
      queue.add(Map.entry(state, price));
    }
  }
}
