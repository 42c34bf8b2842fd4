package lcdc.diagnostic;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** The lines of a text, cut out when asked for: millions of short strings would fill the heap. */
final class LinesOfText extends AbstractList<String> implements RandomAccess {
  private final String text;

  /** Where each line ends, before its line break. */
  private final int[] ends;

  /** One long line may be asked for many times, and its locations should share one copy. */
  private Line latest = new Line(-1, "");

  private record Line(int index, String text) {}

  LinesOfText(String text) {
    this.text = text;
    int count = 0;
    for (int start = 0; start < text.length(); start = endOfLine(start) + 1) {
      count++;
    }
    ends = new int[count];
    for (int i = 0; i < count; i++) {
      ends[i] = endOfLine(startOf(i));
    }
  }

  @Override
  public String get(int index) {
    Objects.checkIndex(index, ends.length);
    Line line = latest;
    if (line.index() != index) {
      line = new Line(index, text.substring(startOf(index), ends[index]));
      latest = line;
    }
    return line.text();
  }

  @Override
  public int size() {
    return ends.length;
  }

  private int startOf(int index) {
    return index == 0 ? 0 : ends[index - 1] + 1;
  }

  private int endOfLine(int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end;
  }
}
