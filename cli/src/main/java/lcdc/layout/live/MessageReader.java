package lcdc.layout.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.layout.screen.Canvas;
import lcdc.layout.text.Line;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Room;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.live.model.Page;
import lcdc.live.model.Place;

/** Reads a message, wraps it at spaces and cuts it into pages. */
public final class MessageReader {
  public static final Keys KEYS = Keys.of("a message", "text timeout then");

  /** The first of these that the ROM has says that another page follows. */
  private static final List<String> MARKS = List.of("↓", "→", ">");

  private static final List<String> MARKS_AT_THE_LEFT = List.of("↓", "←", "<");

  private final Scope scope;
  private final Links links;

  MessageReader(Scope scope, Links links) {
    this.scope = scope;
    this.links = links;
  }

  Place read(Mapping.Entry entry) {
    KeywordMap map = null;
    if (entry.value() instanceof Mapping mapping) {
      KeywordMap.refuseText(mapping, KEYS);
      map = scope.keysOf(mapping, KEYS);
    }
    Node text = map == null ? entry.value() : map.require("text");
    Deque<Line> lines = new ArrayDeque<>();
    Line whole = scope.flowingText(text).oneRowHigh("a message");
    scope.translator().fit(whole, Room.pages(scope.columns(), scope.rows()));
    for (Line line : whole.split()) {
      lines.add(line.withoutTrailingSpaces());
    }
    while (!lines.isEmpty() && lines.getLast().width() == 0) {
      lines.removeLast();
    }
    if (lines.isEmpty()) {
      throw text.error("the message has no text");
    }
    List<Page> cut = new ArrayList<>();
    while (!lines.isEmpty()) {
      scope.limits().addFrames(1, text);
      cut.add(Pages.of(scope, nextPage(lines, text).finish(entry.name(), text.location())));
    }
    return links.place(entry, new Place.Message(List.copyOf(cut)), map);
  }

  /** Takes as much from the lines as fills a page. */
  private Canvas nextPage(Deque<Line> lines, Node text) {
    Canvas canvas = new Canvas(scope, null);
    int last = scope.rows() - 1;
    for (int row = 0; row <= last && !lines.isEmpty(); row++) {
      Line line = lines.getFirst();
      boolean isMarked = row == last && (lines.size() > 1 || line.width() > scope.columns());
      int width = scope.columns() - (isMarked ? 1 : 0);
      boolean fromTheRight = line.startsAtTheRight();
      if (isMarked) {
        Line mark = mark(text, fromTheRight ? MARKS_AT_THE_LEFT : MARKS);
        canvas.write(row, fromTheRight ? 0 : width, mark.cutTo(1));
        if (row > 0 && startsWithFullRow(line)) {
          break;
        }
      }
      if (line.width() > 0 && line.cutTo(width).width() == 0) {
        throw new BadInputException(
            line.locate(0),
            "\""
                + line.cells().get(0).origin()
                + "\" is too wide for a row of this message, which has "
                + width
                + " cells"
                + (isMarked ? " beside the mark that more follows" : ""));
      }
      Line shown = line.firstRow(width);
      canvas.write(row, fromTheRight ? scope.columns() - shown.width() : 0, shown);
      Line rest = lines.removeFirst().afterFirstRow(width);
      if (rest.width() > 0) {
        lines.addFirst(rest);
      }
    }
    canvas.settle();
    return canvas;
  }

  /** A word or a field that is just as wide as a row waits for the next page, to stay whole. */
  private boolean startsWithFullRow(Line line) {
    int columns = scope.columns();
    Line row = line.firstRow(columns);
    boolean isWhole =
        line.width() <= columns
            || line.cells().get(columns).role() == Cell.Role.SPACE
            || line.cutTo(columns - 1).width() == 0;
    return row.width() == columns
        && isWhole
        && row.cells().stream().noneMatch(cell -> cell.role() == Cell.Role.SPACE);
  }

  private Line mark(Node text, List<String> marks) {
    String mark =
        marks.stream()
            .filter(scope.alphabet()::isInRom)
            .findFirst()
            .orElse(marks.get(marks.size() - 1));
    return LineBuilder.literal(scope, LocatedText.at(text.location(), mark));
  }
}
