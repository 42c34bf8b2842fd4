package lcdc.layout;

import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.screen.Field;
import org.jspecify.annotations.Nullable;

/** What a name in braces stands for. */
sealed interface Meaning {
  /** How a message names this kind of thing. */
  String kind();

  /** Text that is known at build time. */
  record Var(Text text) implements Meaning {
    @Override
    public String kind() {
      return "var";
    }
  }

  /** A glyph of one or several cells. */
  record Picture(String name, Grid<Symbol> cells) implements Meaning {
    @Override
    public String kind() {
      return "glyph";
    }
  }

  /** A field, with the value that it was given at build time. */
  record Fillable(Field field, @Nullable Grid<Symbol> value) implements Meaning {
    @Override
    public String kind() {
      return "field";
    }
  }

  /** Something that is yet to be read. */
  record Unread(String kind) implements Meaning {}

  /** Something whose error has been reported. */
  record Faulty(String kind) implements Meaning {}
}
