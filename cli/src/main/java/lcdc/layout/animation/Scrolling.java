package lcdc.layout.animation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdc.diagnostic.Location;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.screen.Canvas;
import lcdc.layout.screen.Drawing;
import lcdc.layout.text.Limits;
import lcdc.layout.text.Line;
import lcdc.layout.text.Room;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.layout.yaml.Unreadable;

/** Makes the frames of one or several texts that scroll over a background. */
public final class Scrolling {
  public static final Keys KEYS = Keys.of("a scroll", "text row col width gap direction");

  private static final int DEFAULT_GAP = 4;

  /** A loop this many times longer than its longest text deserves a warning. */
  private static final int LONG_LOOP_FACTOR = 4;

  private enum Direction {
    LEFT,
    RIGHT
  }

  /**
   * One scrolling text and the cells that show it. In a loop, {@code tape} ends in the gap and
   * repeats, and the window is at {@code start} in the first frame.
   */
  private record Band(
      List<Symbol> tape, int start, int row, int column, int width, Direction direction) {
    boolean overlaps(Band other) {
      return row == other.row
          && column < other.column + other.width
          && other.column < column + width;
    }
  }

  private final Scope scope;
  private final Drawing background;
  private final boolean loops;
  private final List<Band> bands = new ArrayList<>();

  Scrolling(Scope scope, Drawing background, boolean loops) {
    this.scope = scope;
    this.background = background;
    this.loops = loops;
  }

  public List<Clip.Shot> frames(Node node, int step) {
    List<Node> items = Values.items(node);
    if (items.isEmpty()) {
      throw node.error("\"scroll\" needs a text, as in { row: 0, text: \"...\" }");
    }
    for (Node item : items) {
      scope.attempt(() -> bands.add(band(item)));
    }
    if (bands.size() < items.size()) {
      throw Unreadable.alreadyReported();
    }
    // The bands hide whatever lies under them, overlays too.
    Canvas canvas = new Canvas(scope, background);
    Location location = node.location();
    for (Band band : bands) {
      canvas.draw(
          band.row(), band.column(), Grid.filled(band.width(), 1, Symbol.Code.BLANK), location);
    }
    Drawing cleared = canvas.finish(background.screen().name(), location);
    long count = loops ? framesPerLap(node) : framesToTheEnd();
    scope.limits().addFrames(count, node);
    List<Clip.Shot> frames = new ArrayList<>();
    for (int frame = 0; frame < count; frame++) {
      frames.add(new Clip.Shot(cleared.withCells(cellsAt(frame), location), step));
    }
    return frames;
  }

  private Band band(Node item) {
    KeywordMap map = KeywordMap.of(item, KEYS, scope.diagnostics());
    int row = scope.row(map);
    int column = scope.column(map);
    int width = map.integer("width", scope.columns() - column, 1, scope.columns());
    int gap = map.integer("gap", DEFAULT_GAP, 0, Limits.MAX_FRAMES);
    Node text = map.require("text");
    ShownText.checkLinesJoined(text);
    Line line = scope.flowingText(text);
    Direction direction =
        map.choice(
            "direction", "direction", line.startsAtTheRight() ? Direction.RIGHT : Direction.LEFT);
    scope.translator().fit(line, Room.SCROLLS);
    List<Symbol> tape = line.symbols("a scroll", scope.diagnostics());
    int start = line.startsAtTheRight() ? tape.size() - width : 0;
    if (tape.isEmpty()) {
      throw text.error("there is no text to scroll");
    }
    map.check();
    new Canvas(scope, background).claim(row, column, width, 1, item.location());
    tape.addAll(
        Collections.nCopies(loops ? gap : Math.max(0, width - tape.size()), Symbol.Code.BLANK));
    Band band = new Band(tape, start, row, column, width, direction);
    if (bands.stream().anyMatch(band::overlaps)) {
      throw item.error(
          "this scroll overlaps an earlier one in row " + row + "; give each its own cells");
    }
    return band;
  }

  private long framesToTheEnd() {
    int most = 0;
    for (Band band : bands) {
      most = Math.max(most, band.tape().size() - band.width());
    }
    return most + 1L;
  }

  /** A lap ends when every text is back at its start. */
  private long framesPerLap(Node node) {
    BigInteger lap = BigInteger.ONE;
    int longest = 0;
    for (Band band : bands) {
      BigInteger length = BigInteger.valueOf(band.tape().size());
      lap = lap.multiply(length).divide(lap.gcd(length));
      longest = Math.max(longest, band.tape().size());
    }
    String cure = "; choose each \"gap\" so that text and gap together are equally long";
    if (bands.size() > 1 && lap.compareTo(BigInteger.valueOf(Limits.MAX_FRAMES)) > 0) {
      throw node.error(
          "these texts come round together only after more than the limit of "
              + Limits.format(Limits.MAX_FRAMES)
              + " frames"
              + cure);
    }
    if (lap.longValue() > (long) LONG_LOOP_FACTOR * longest) {
      scope
          .diagnostics()
          .warning(
              node.location(),
              "these texts come round together only after "
                  + Limits.format(lap.longValue())
                  + " frames, which makes a long stream"
                  + cure);
    }
    return lap.longValue();
  }

  private List<Symbol> cellsAt(int frame) {
    List<Symbol> cells = new ArrayList<>(background.screen().cells().cells());
    for (Band band : bands) {
      int start = band.row() * scope.columns() + band.column();
      int offset = offsetAt(frame, band);
      for (int i = 0; i < band.width(); i++) {
        cells.set(start + i, band.tape().get(Math.floorMod(offset + i, band.tape().size())));
      }
    }
    return cells;
  }

  /** The place in the tape that the window's first cell shows. */
  private int offsetAt(int frame, Band band) {
    boolean leftwards = band.direction() == Direction.LEFT;
    if (loops) {
      return band.start() + (leftwards ? frame : -frame);
    }
    int hidden = band.tape().size() - band.width();
    return leftwards ? Math.min(frame, hidden) : Math.max(0, hidden - frame);
  }
}
