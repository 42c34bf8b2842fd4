package lcdc.preview.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Point;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.*;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.*;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.*;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;

/**
 * Where the cards and arrows of a chart go, as the layered algorithm of the Eclipse Layout Kernel
 * finds it. The same flow always gets the same arrangement.
 */
final class Arrangement {
  /** A page on its side is about so much wider than high. */
  private static final double PAGE_SHAPE = 1.4;

  /** With more arrows, the search for the straightest ones takes too long. */
  private static final int MOST_POLISHED = 60;

  // In dots of the lettering.
  private static final int MARGIN = 12;
  private static final int START_SIZE = 9;
  private static final int LABEL_HEIGHT = 14;
  static final int LABEL_PADDING = 4;

  private final List<Card> cards;
  private final int dot;
  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final List<Integer> order;
  private final ElkNode[] nodes;
  private final Set<ElkPort> exitsOfRows = new HashSet<>();
  private final List<ElkEdge> edges = new ArrayList<>();

  /** The items of a menu that open the same place share one arrowhead. By menu and place. */
  private final Map<List<Integer>, ElkPort> entrances = new HashMap<>();

  private @Nullable ElkEdge start;

  /** Runs across or down, whichever can be printed larger on a page. */
  static Arrangement of(Flow flow, List<Card> cards, int dot) {
    // This registers the types of the options.
    LayoutMetaDataService.getInstance();
    Arrangement across = new Arrangement(flow, cards, dot, Direction.RIGHT);
    if (flow.arrows().stream().anyMatch(arrow -> arrow.row() != Flow.NONE)) {
      return across;
    }
    Arrangement down = new Arrangement(flow, cards, dot, Direction.DOWN);
    return down.pageWidth() < across.pageWidth() ? down : across;
  }

  private Arrangement(Flow flow, List<Card> cards, int dot, Direction direction) {
    this.cards = cards;
    this.dot = dot;
    configure(direction, flow.arrows().size() <= MOST_POLISHED);
    this.order = flow.readingOrder();
    this.nodes = new ElkNode[cards.size()];
    ElkNode origin = flow.start() == Flow.NONE ? null : addNode(START_SIZE * dot, START_SIZE * dot);
    for (int card : order) {
      nodes[card] = addNode(cards.get(card).width(), cards.get(card).height());
      nodes[card].setProperty(
          LayeredOptions.ALIGNMENT, direction == Direction.RIGHT ? Alignment.LEFT : Alignment.TOP);
    }
    for (Flow.Arrow arrow : flow.arrows()) {
      if (arrow.row() != Flow.NONE) {
        nodes[arrow.from()].setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
      }
    }
    if (origin != null) {
      // What the first place leads to stands above any places that only the program opens.
      origin.setProperty(LayeredOptions.PRIORITY, 1);
      start = ElkGraphUtil.createSimpleEdge(origin, addPort(flow.start(), PortSide.WEST));
      start.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, 1);
    }
    for (Flow.Arrow arrow : flow.arrows()) {
      edges.add(addEdge(arrow));
    }
    order.forEach(this::spreadPorts);
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
  }

  int width() {
    return (int) Math.ceil(graph.getWidth());
  }

  int height() {
    return (int) Math.ceil(graph.getHeight());
  }

  Area card(int number) {
    return areaOf(nodes[number]);
  }

  /** The corners of an arrow, from the edge of one card to that of the other. */
  List<Point> route(int arrow) {
    return routeOf(edges.get(arrow));
  }

  Area label(int arrow) {
    return areaOf(edges.get(arrow).getLabels().get(0));
  }

  /** The arrow to the first place; empty if there is none. */
  List<Point> startRoute() {
    return start == null ? List.of() : routeOf(start);
  }

  private void configure(Direction direction, boolean polished) {
    graph.setProperty(LayeredOptions.DIRECTION, direction);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.ASPECT_RATIO, PAGE_SHAPE);
    // Nodes are added in reading order, so only arrows to earlier places point backwards.
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        polished ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
    if (!polished) {
      graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
      graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.GREEDY);
    }
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN * dot));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0 * dot);
    graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 12.0 * dot);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0 * dot);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 10.0 * dot);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 13.0 * dot);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0 * dot);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0 * dot);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0 * dot);
  }

  private ElkNode addNode(int width, int height) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(width, height);
    return node;
  }

  private ElkEdge addEdge(Flow.Arrow arrow) {
    // An arrow back to an earlier place joins the sides that face, rather than going round.
    boolean onward = order.indexOf(arrow.from()) < order.indexOf(arrow.to());
    ElkEdge edge;
    if (arrow.row() == Flow.NONE) {

      edge =
          ElkGraphUtil.createSimpleEdge(
              addPort(arrow.from(), onward ? PortSide.EAST : PortSide.WEST),
              addPort(arrow.to(), onward ? PortSide.WEST : PortSide.EAST));
    } else {
      ElkPort exit = addPort(arrow.from(), PortSide.EAST);
      exit.setY(cards.get(arrow.from()).middleOf(arrow.row()));
      exitsOfRows.add(exit);
      ElkPort entrance =
          entrances.computeIfAbsent(
              List.of(arrow.from(), arrow.to()),
              pair -> addPort(arrow.to(), onward ? PortSide.WEST : PortSide.EAST));
      edge = ElkGraphUtil.createSimpleEdge(exit, entrance);
    }
    if (!arrow.label().isEmpty()) {
      ElkLabel label = ElkGraphUtil.createLabel(arrow.label(), edge);
      label.setDimensions(
          Shape.Label.width(arrow.label(), dot) + 2 * LABEL_PADDING * dot, LABEL_HEIGHT * dot);
      label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
    }
    return edge;
  }

  private ElkPort addPort(int card, PortSide side) {
    ElkNode node = nodes[card];
    ElkPort port = ElkGraphUtil.createPort(node);
    if (node.getProperty(LayeredOptions.PORT_CONSTRAINTS) == PortConstraints.FIXED_POS) {
      port.setProperty(LayeredOptions.PORT_SIDE, side);
      port.setX(side == PortSide.EAST ? node.getWidth() : 0);
    }
    return port;
  }

  /**
   * If one port of a node has a fixed position, as those of a menu's rows do, the library wants all
   * fixed. So the others are spread over the left side, and over the right side above the first
   * row.
   */
  private void spreadPorts(int card) {
    ElkNode node = nodes[card];
    if (node.getProperty(LayeredOptions.PORT_CONSTRAINTS) != PortConstraints.FIXED_POS) {
      return;
    }
    for (PortSide side : List.of(PortSide.WEST, PortSide.EAST)) {
      List<ElkPort> loose = new ArrayList<>(node.getPorts());
      loose.removeIf(
          port -> exitsOfRows.contains(port) || port.getProperty(LayeredOptions.PORT_SIDE) != side);
      double room = side == PortSide.WEST ? node.getHeight() : cards.get(card).middleOf(0);
      for (int i = 0; i < loose.size(); i++) {
        loose.get(i).setY(Math.rint(room * (i + 1) / (loose.size() + 1)));
      }
    }
  }

  private double pageWidth() {
    return Math.max(graph.getWidth(), graph.getHeight() * PAGE_SHAPE);
  }

  private static List<Point> routeOf(ElkEdge edge) {
    return ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
        .map(corner -> new Point(Math.round(corner.x), Math.round(corner.y)))
        .toList();
  }

  private static Area areaOf(ElkShape shape) {
    return new Area(
        (int) Math.round(shape.getX()),
        (int) Math.round(shape.getY()),
        (int) shape.getWidth(),
        (int) shape.getHeight());
  }
}
