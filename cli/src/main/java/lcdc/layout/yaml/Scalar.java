package lcdc.layout.yaml;

import lcdc.diagnostic.Location;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;

/** A text. It is never taken for a number, a truth value or null: {@code 007} stays as it is. */
public final class Scalar extends Node {
  private final String text;
  private final ScalarStyle style;

  Scalar(Document document, int start, int end, String text, ScalarStyle style) {
    super(document, start, end);
    this.text = text;
    this.style = style;
  }

  public String text() {
    return text;
  }

  /** Whether it is a block of lines under {@code |} or {@code >}. */
  public boolean isBlock() {
    return style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED;
  }

  @Override
  public boolean isAbsent() {
    return start == end;
  }

  /** Where the char at an index of the text was typed, or the alias that stands for it. */
  public Location locate(int index) {
    if (isAlias()) {
      return location();
    }
    int offset = firstOffset();
    for (int i = 0; i < text.length(); ) {
      offset = offsetOf(text.charAt(i), offset);
      if (i >= index || offset >= end) {
        break;
      }
      boolean escaped = isEscape(offset);
      i += escaped ? Character.charCount(text.codePointAt(i)) : 1;
      offset += escaped ? escapeLength(offset) : 1;
    }
    return document.locate(Math.min(offset, end));
  }

  /** Whether it has no quotes and is no block. */
  boolean isPlain() {
    return style == ScalarStyle.PLAIN;
  }

  ScalarStyle style() {
    return style;
  }

  boolean isFollowedBy(char character) {
    return document.at(document.skipBlanks(placeEnd)) == character;
  }

  /** Whether an escape of a double-quoted scalar starts at an offset. */
  boolean isEscape(int offset) {
    return style == ScalarStyle.DOUBLE_QUOTED && document.at(offset) == '\\';
  }

  int escapeLength(int offset) {
    return switch (document.at(offset + 1)) {
      case 'x' -> 4;
      case 'u' -> 6;
      case 'U' -> 10;
      default -> 2;
    };
  }

  @Override
  Node copy() {
    return new Scalar(document, start, end, text, style);
  }

  @Override
  String kind() {
    return isAbsent() ? "empty" : "text";
  }

  private int firstOffset() {
    if (isBlock()) {
      return document.lineEnd(start) + 1;
    }
    return isPlain() ? start : start + 1;
  }

  /** Skips what is typed but is no part of the text: indentation, and the twin of a quote. */
  private int offsetOf(char wanted, int from) {
    int offset = from;
    while (offset < end) {
      char typed = document.at(offset);
      if (isEscape(offset) && document.at(offset + 1) == '\n') {
        offset = document.skipBlanks(offset + 2);
      } else if (isEscape(offset) || typed == wanted || (typed == '\n' && wanted == ' ')) {
        break;
      } else {
        offset++;
      }
    }
    return offset;
  }
}
