package lcdc.layout.yaml;

import java.util.List;
import lcdc.diagnostic.BadInputException;

/** Stands in for a value whose error has been reported, so that no second error follows from it. */
public final class Unreadable extends Node {
  Unreadable(Document document, int start, int end) {
    super(document, start, end);
  }

  /** Stops work on something that depends on what has been reported as wrong, and adds nothing. */
  public static BadInputException alreadyReported() {
    return new BadInputException(List.of());
  }

  @Override
  public BadInputException error(String message) {
    return alreadyReported();
  }

  @Override
  Node copy() {
    return new Unreadable(document, start, end);
  }

  @Override
  String kind() {
    return "unreadable";
  }
}
