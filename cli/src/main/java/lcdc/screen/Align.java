package lcdc.screen;

/** Where text stands in a space that is wider than it. */
public enum Align {
  LEFT,
  CENTER,
  RIGHT;

  /** How many of the spare cells go before the text. An odd one goes after it. */
  public int cellsBefore(int spare) {
    return switch (this) {
      case LEFT -> 0;
      case CENTER -> spare / 2;
      case RIGHT -> spare;
    };
  }
}
