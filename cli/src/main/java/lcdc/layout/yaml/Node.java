package lcdc.layout.yaml;

import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;

/**
 * A value in a YAML file. An alias gives a node of its own, which shares the content of its anchor:
 * an error about the whole value is shown at the alias, and one about a part where that was typed.
 */
public abstract sealed class Node permits Scalar, Sequence, Mapping, Unreadable {
  final Document document;

  /** Where the value was typed. */
  final int start;

  final int end;

  /** Where it is used: the same, or else at an alias. */
  int placeStart;

  int placeEnd;

  Node(Document document, int start, int end) {
    this.document = document;
    this.start = start;
    this.end = end;
    this.placeStart = start;
    this.placeEnd = end;
  }

  public Location location() {
    return document.locate(placeStart);
  }

  /** Whether nothing at all was typed, as after a key that stands alone. */
  public boolean isAbsent() {
    return false;
  }

  /** Whether all of it stands on one line. */
  public boolean isOneLine() {
    return end <= document.lineEnd(start);
  }

  /** Ends a message with this value's line, retyped with something else in its place. */
  public String retypedAs(String replacement) {
    return document.retyped(start, end, replacement);
  }

  /** Ends a message with this value's line, retyped so that YAML takes the value for text. */
  public String retypedInQuotes() {
    int next = document.skipBlanks(end);
    boolean cutAtHash = document.isHashInText(next);
    return document.retypedInQuotes(start, cutAtHash ? document.contentEnd(next) : end);
  }

  /** The value as it stands in the file. */
  public String typed() {
    return document.text().substring(start, end);
  }

  /** An error at this value. */
  public BadInputException error(String message) {
    return new BadInputException(location(), message);
  }

  /** The error for a value of the wrong kind, where {@code expected} is such as "a number". */
  public BadInputException isNot(String expected) {
    return error("expected " + expected + ", but this is " + kind());
  }

  final boolean isAlias() {
    return placeStart != start;
  }

  final Node aliasedAt(int aliasStart, int aliasEnd) {
    Node alias = copy();
    alias.placeStart = aliasStart;
    alias.placeEnd = aliasEnd;
    return alias;
  }

  abstract Node copy();

  abstract String kind();
}
