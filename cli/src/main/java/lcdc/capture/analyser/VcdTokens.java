package lcdc.capture.analyser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;

/** Splits a VCD file at white space. The current word is a view of the buffer, to spare copies. */
final class VcdTokens {
  private static final int LONGEST_WORD = 1 << 16;
  private static final int MOST_QUOTED = 30;

  private final String name;
  private final InputStream in;
  private final byte[] buffer = new byte[2 * LONGEST_WORD];
  private int limit;
  private int start;
  private int end;
  private long discarded;
  private long line = 1;
  private long wordLine = 1;

  VcdTokens(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** Moves to the next word, if there is one. */
  boolean next() throws IOException {
    start = end;
    do {
      skipSpace();
    } while (start == limit && refill());
    if (start == limit) {
      return false;
    }
    wordLine = line;
    end = start;
    do {
      skipWord();
    } while (end == limit && refill());
    return true;
  }

  int length() {
    return end - start;
  }

  int charAt(int index) {
    return buffer[start + index] & 0xFF;
  }

  String word() {
    return new String(buffer, start, length(), UTF_8);
  }

  /** The word from an index on, with one character for each byte. */
  String code(int from) {
    return new String(buffer, start + from, length() - from, ISO_8859_1);
  }

  /** The start of the word in quotes, for a message. */
  String quoted() {
    int shown = Math.min(length(), MOST_QUOTED);
    return '"' + new String(buffer, start, shown, UTF_8) + (shown < length() ? "...\"" : "\"");
  }

  long line() {
    return wordLine;
  }

  long offset() {
    return discarded + start;
  }

  /** Passes over the rest of a section, such as a comment. */
  void skipSection() throws IOException {
    String section = quoted();
    do {
      nextInSection(section);
    } while (!isEnd());
  }

  /** Moves to the next word of a section, which must be there. */
  void nextInSection(String quotedKeyword) throws IOException {
    if (!next()) {
      throw error("the file is cut off: " + quotedKeyword + " has no $end");
    }
  }

  boolean isEnd() {
    return length() == 4 && charAt(0) == '$' && word().equals("$end");
  }

  BadInputException error(String message) {
    return new BadInputException(new Location.AtLine(name, wordLine), message);
  }

  private void skipSpace() {
    int at = start;
    while (at < limit && (buffer[at] & 0xFF) <= ' ') {
      if (buffer[at++] == '\n') {
        line++;
      }
    }
    start = at;
    end = at;
  }

  private void skipWord() {
    int at = end;
    while (at < limit && (buffer[at] & 0xFF) > ' ') {
      at++;
    }
    end = at;
  }

  /** Reads on, keeping the part of a word that has been seen. */
  private boolean refill() throws IOException {
    if (length() > LONGEST_WORD) {
      throw error("a word is longer than 64 kB; is this a VCD file?");
    }
    System.arraycopy(buffer, start, buffer, 0, length());
    discarded += start;
    end -= start;
    start = 0;
    limit = end + in.readNBytes(buffer, end, buffer.length - end);
    return limit > end;
  }
}
