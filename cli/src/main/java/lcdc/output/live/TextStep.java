package lcdc.output.live;

/** One step of a text: a cell, or an operation with its operand. */
record TextStep(Kind kind, int value) {
  static final TextStep BLANK = new TextStep(Kind.CODE, ' ');

  /** Bytes below this are operations. CGRAM's codes 0 to 7 are written as 8 to 15, their twins. */
  static final int FIRST_CODE = 8;

  /** The kinds of step, each with the byte that the runtimes know as {@code DO_...}. */
  enum Kind {
    /** A character code. */
    CODE(0),
    /** Draws a view. */
    VIEW(1),
    /** Moves by so many cells, which may be negative. */
    SKIP(2),
    /** A glyph, by its number. It becomes a code where every glyph has a slot of its own. */
    GLYPH(3),
    /** Draws a text if a condition holds, and stays where it was. */
    PART(4),
    /** Blanks the cells just drawn, while they are in the dark half of a blink. */
    BLINK(5),
    /** Moves back over so many cells, and then forward over the blanks among them. */
    UNPAD(6),
    /** Shows a cursor. */
    CURSOR(7);

    final int operation;

    Kind(int operation) {
      this.operation = operation;
    }
  }
}
