package lcdc.layout.yaml;

import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;

/** A value in a YAML file. */
public abstract sealed class Node permits Scalar, Sequence, Mapping, Unreadable {
  final Document document;
  final int start;
  final int end;

  Node(Document document, int start, int end) {
    this.document = document;
    this.start = start;
    this.end = end;
  }

  public Location location() {
    return document.locate(start);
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

  abstract String kind();
}
