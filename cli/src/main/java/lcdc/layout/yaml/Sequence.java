package lcdc.layout.yaml;

import java.util.List;

/** A list. */
public final class Sequence extends Node {
  private final List<Node> items;

  Sequence(Document document, int start, int end, List<Node> items) {
    super(document, start, end);
    this.items = List.copyOf(items);
  }

  public List<Node> items() {
    return items;
  }

  @Override
  Node copy() {
    return new Sequence(document, start, end, items);
  }

  @Override
  String kind() {
    return "a list";
  }
}
