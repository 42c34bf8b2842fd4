package lcdc.display;

/** How much of the HD44780's behaviour a stream may count on. */
public enum ControllerKind {
  HD44780,
  /** OLED look-alikes and unknown clones: no shift, no carry, no known address after Clear. */
  PLAIN;

  public static final int PLAIN_CLEAR_MICROS = 6200;
}
