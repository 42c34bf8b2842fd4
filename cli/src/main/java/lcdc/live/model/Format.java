package lcdc.live.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.screen.Bar;
import lcdc.screen.BigNumber;
import lcdc.screen.Field.Align;

/** How a field's value becomes cells, in one language. */
public sealed interface Format {
  int width();

  default int height() {
    return 1;
  }

  /** How a number is spelled, in ordinary or in big digits; nothing for any other format. */
  default Optional<Digits> asDigits() {
    return this instanceof Digits digits
        ? Optional.of(digits)
        : this instanceof Big big ? Optional.of(big.digits()) : Optional.empty();
  }

  /** A flag, which is never shown. */
  record Unseen() implements Format {
    @Override
    public int width() {
      return 0;
    }
  }

  /**
   * A number. Every kind of padding and decimals is a pattern: a width of 5 with one decimal is
   * {@code ##0.0}.
   *
   * @param pattern {@link #DIGIT} and {@link #LEADING} where digits go, and any other cells
   * @param unsignedBits outside base 10, how many bits of the value count
   */
  record Digits(List<Symbol> pattern, int base, int unsignedBits, Align align) implements Format {
    public static final Symbol DIGIT = new Symbol.Code('0');

    /** A digit that is blank if it leads. Also what fills a field whose number does not fit. */
    public static final Symbol LEADING = new Symbol.Code('#');

    private static final Symbol MINUS = new Symbol.Code('-');

    @Override
    public int width() {
      return pattern.size();
    }

    /** The cells of a pattern or a number as text, with a question mark for any beyond ASCII. */
    public static String textOf(List<Symbol> cells) {
      StringBuilder text = new StringBuilder();
      for (Symbol cell : cells) {
        text.append(
            cell instanceof Symbol.Code code && Repertoire.isAscii(code.value())
                ? (char) code.value()
                : '?');
      }
      return text.toString();
    }

    /** The place whose zero gives way to a minus, as in {@code -07}; or else -1. */
    public int signPlace() {
      int first = pattern.indexOf(DIGIT);
      boolean hasNext = first + 1 < width() && pattern.get(first + 1).equals(DIGIT);
      return hasNext && !pattern.contains(LEADING) ? first : -1;
    }

    /** The pattern with a number's digits in it, if the number fits. */
    public Optional<List<Symbol>> spell(int value) {
      boolean negative = value < 0 && base == 10;
      long rest = base == 10 ? Math.abs((long) value) : value & ((1L << unsignedBits) - 1);
      List<Symbol> cells = new ArrayList<>(pattern);
      for (int i = width() - 1; i >= 0; i--) {
        boolean required = pattern.get(i).equals(DIGIT);
        if (!required && !pattern.get(i).equals(LEADING)) {
          continue;
        }
        if (rest != 0 || (required && !(negative && i == signPlace()))) {
          cells.set(i, new Symbol.Code("0123456789ABCDEF".charAt((int) (rest % base))));
          rest /= base;
        } else {
          cells.set(i, negative ? MINUS : Symbol.Code.BLANK);
          negative = false;
        }
      }
      return rest != 0 || negative ? Optional.empty() : Optional.of(cells);
    }
  }

  /**
   * One of several texts.
   *
   * @param texts not padded
   * @param names each text as it was typed
   */
  record Choices(List<List<Symbol>> texts, List<String> names, int width, Align align)
      implements Format {}

  /**
   * Text that the program gives.
   *
   * @param scrollMillis how long a text that is too long takes to move a cell; 0 if it is cut
   * @param glyphs the characters that may take a free slot, by their code points
   * @param glyphNames the private code points among those, by the names of their glyphs
   */
  record Letters(
      int width,
      Align align,
      int scrollMillis,
      Map<Integer, Glyph> glyphs,
      Map<String, Integer> glyphNames)
      implements Format {}

  /** A bar, which is empty at {@code min} and full at {@code max}. */
  record Gauge(Bar bar, int min, int max) implements Format {
    @Override
    public int width() {
      return bar.width();
    }

    @Override
    public int height() {
      return bar.height();
    }

    /** How many dots long the whole bar is. */
    public int steps() {
      return (bar.pieces().size() - 1) * (bar.upright() ? height() : width());
    }

    public Grid<Symbol> draw(int value) {
      long span = (long) max - min;
      long above = Math.max(0, Math.min(span, (long) value - min));
      int lit = (int) ((above * steps() + span / 2) / span);
      return bar.draw(lit, steps());
    }
  }

  /** Big digits, with a cell of {@code digits}' pattern for each of their places. */
  record Big(BigNumber number, Digits digits, int width, int height) implements Format {
    public Grid<Symbol> draw(int value) {
      return digits
          .spell(value)
          .map(cells -> number.draw(Digits.textOf(cells), null))
          .orElseGet(() -> Grid.filled(width, height, Digits.LEADING));
    }
  }
}
