package lcdc.preview.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import lcdc.display.Colour;
import lcdc.preview.Previewer;
import lcdc.preview.Sheet;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Point;

/** Draws a flow: a card for each place, and arrows between them. */
public final class FlowChart {
  /** Dark enough for a white page, and light enough for a dark one. */
  private static final Colour LINE = new Colour(0x6B7380);

  // In dots of the lettering.
  private static final int BEND = 5;
  private static final int HEAD_LENGTH = 6;
  private static final double HEAD_SPREAD = 2.5;
  private static final int DASH = 3;

  private static final int PIECES_PER_BEND = 5;

  private final int dot;
  private final List<Shape> shapes = new ArrayList<>();

  private FlowChart(int dot) {
    this.dot = dot;
  }

  /** The previewer draws the places. */
  public static Scene of(Flow flow, Previewer previewer) {
    int dot = previewer.appearance().lettering();
    List<Card> cards = new ArrayList<>();
    for (Flow.Node node : flow.nodes()) {
      cards.add(new Card(node, previewer.pictureOf(node.excerpt()), dot));
    }
    Arrangement arrangement = Arrangement.of(flow, cards, dot);
    FlowChart chart = new FlowChart(dot);
    chart.draw(flow, cards, arrangement);
    return new Scene(
        arrangement.width(),
        arrangement.height(),
        chart.shapes,
        describe(flow, cards),
        previewer.appearance().transparent());
  }

  private void draw(Flow flow, List<Card> cards, Arrangement arrangement) {
    for (int i = 0; i < cards.size(); i++) {
      shapes.add(
          new Shape.Inset(arrangement.card(i).x(), arrangement.card(i).y(), cards.get(i).scene()));
    }
    List<Point> start = arrangement.startRoute();
    if (!start.isEmpty()) {
      drawArrow(start, Flow.Kind.ONE_WAY);
      drawDisc(start.get(0), 4.5 * dot);
    }
    for (int i = 0; i < flow.arrows().size(); i++) {
      Flow.Arrow arrow = flow.arrows().get(i);
      List<Point> route = new ArrayList<>(arrangement.route(i));
      if (arrow.row() != Flow.NONE) {
        Area card = arrangement.card(arrow.from());
        route.set(
            0, new Point(card.x() + cards.get(arrow.from()).exitOf(arrow.row()), route.get(0).y()));
        drawDisc(route.get(0), 2.5 * dot);
      }
      drawArrow(route, arrow.kind());
    }
    for (int i = 0; i < flow.arrows().size(); i++) {
      if (!flow.arrows().get(i).label().isEmpty()) {
        drawLabel(flow.arrows().get(i).label(), arrangement.label(i));
      }
    }
  }

  private void drawLabel(String text, Area area) {
    shapes.addAll(Card.plate(area.x(), area.y(), area.width(), area.height(), dot));
    int y = area.y() + (area.height() - 8 * dot) / 2;
    shapes.add(
        new Shape.Label(area.x() + Arrangement.LABEL_PADDING * dot, y, dot, text, Sheet.INK));
  }

  private void drawDisc(Point centre, double radius) {
    shapes.add(
        new Shape.Rect(
            centre.x() - radius,
            centre.y() - radius,
            2 * radius,
            2 * radius,
            radius,
            Fill.of(LINE)));
  }

  private void drawArrow(List<Point> route, Flow.Kind kind) {
    // A line of an odd width is sharp only along the middle of pixels.
    double shift = dot % 2 / 2.0;
    List<Point> corners =
        route.stream()
            .distinct()
            .map(point -> new Point(point.x() + shift, point.y() + shift))
            .toList();
    shapes.add(
        new Shape.Line(rounded(corners), dot, kind == Flow.Kind.TIMED ? DASH * dot : 0, LINE));
    drawHead(corners.get(corners.size() - 1), corners.get(corners.size() - 2));
    if (kind == Flow.Kind.BOTH_WAYS) {
      drawHead(corners.get(0), corners.get(1));
    }
  }

  /** A fan of strokes from the tip, close enough to make a solid triangle. */
  private void drawHead(Point tip, Point from) {
    Point base = tip.towards(from, HEAD_LENGTH * dot);
    double acrossX = (base.y() - tip.y()) * HEAD_SPREAD / HEAD_LENGTH;
    double acrossY = (tip.x() - base.x()) * HEAD_SPREAD / HEAD_LENGTH;
    List<Point> points = new ArrayList<>();
    for (double share : new double[] {1, 0.66, 0.33}) {
      points.add(tip);
      points.add(new Point(base.x() + share * acrossX, base.y() + share * acrossY));
      points.add(new Point(base.x() - share * acrossX, base.y() - share * acrossY));
    }
    points.add(tip);
    points.add(base);
    shapes.add(new Shape.Line(points, dot, 0, LINE));
  }

  /** Replaces each corner by a curve, which takes at most half of the lines that meet there. */
  private List<Point> rounded(List<Point> corners) {
    List<Point> points = new ArrayList<>(List.of(corners.get(0)));
    for (int i = 1; i < corners.size() - 1; i++) {
      Point corner = corners.get(i);
      Point before = corners.get(i - 1);
      Point after = corners.get(i + 1);
      double reach =
          Math.min(BEND * dot, Math.min(corner.distanceTo(before), corner.distanceTo(after)) / 2);
      for (int piece = 0; piece <= PIECES_PER_BEND; piece++) {
        double done = (double) piece / PIECES_PER_BEND;
        Point in = corner.towards(before, reach * (1 - done) * (1 - done));
        Point out = corner.towards(after, reach * done * done);
        points.add(new Point(in.x() + out.x() - corner.x(), in.y() + out.y() - corner.y()));
      }
    }
    points.add(corners.get(corners.size() - 1));
    return points;
  }

  /** The arrows in words, one to a line. */
  private static String describe(Flow flow, List<Card> cards) {
    StringJoiner lines = new StringJoiner("\n");
    if (flow.start() != Flow.NONE) {
      lines.add("start: " + flow.nodes().get(flow.start()).name());
    }
    for (Flow.Arrow arrow : flow.arrows()) {
      String cause =
          arrow.row() == Flow.NONE ? arrow.label() : cards.get(arrow.from()).itemIn(arrow.row());
      lines.add(
          flow.nodes().get(arrow.from()).name()
              + (arrow.kind() == Flow.Kind.BOTH_WAYS ? " ↔ " : " → ")
              + flow.nodes().get(arrow.to()).name()
              + (cause.isEmpty() ? "" : ": " + cause));
    }
    return lines.toString();
  }
}
