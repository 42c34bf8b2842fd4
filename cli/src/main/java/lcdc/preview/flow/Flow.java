package lcdc.preview.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lcdc.preview.Excerpt;

/**
 * Places and the arrows between them, which name places by their numbers.
 *
 * @param start the place that shows first, or {@link #NONE}
 */
public record Flow(List<Node> nodes, List<Arrow> arrows, int start) {
  public static final int NONE = -1;

  /**
   * The places in an order in which every arrow leads onwards, but for those that close a loop.
   * That is the reverse of the order in which a depth-first search leaves them.
   */
  List<Integer> readingOrder() {
    List<Integer> order = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    if (start != NONE) {
      visit(start, seen, order);
    }
    arrows.stream().map(Arrow::from).sorted().forEach(node -> visit(node, seen, order));
    IntStream.range(0, nodes.size()).filter(node -> !seen.contains(node)).forEach(order::add);
    return order;
  }

  /** Takes the targets in the layout's order, so that the chart tends to keep it. */
  private void visit(int node, Set<Integer> seen, List<Integer> order) {
    if (seen.add(node)) {
      List<Integer> targets =
          arrows.stream().filter(arrow -> arrow.from() == node).map(Arrow::to).sorted().toList();
      for (int target : targets) {
        visit(target, seen, order);
      }
      order.add(0, node);
    }
  }

  /**
   * A place.
   *
   * @param rowNotes what stands beside a row of the excerpt, by the row's number
   * @param footnotes lines for what no arrow can show, such as a timeout that goes back
   */
  public record Node(
      String name, Excerpt excerpt, Map<Integer, String> rowNotes, List<String> footnotes) {}

  /**
   * A way from one place to another.
   *
   * @param row the row of the menu item that it starts from, or {@link #NONE}
   * @param label may be empty
   */
  public record Arrow(int from, int row, int to, String label, Kind kind) {}

  /** What makes the display follow an arrow. */
  public enum Kind {
    /** A key, a menu item or the program. */
    ONE_WAY,
    /** The program, in either direction. */
    BOTH_WAYS,
    /** Time alone. */
    TIMED
  }
}
