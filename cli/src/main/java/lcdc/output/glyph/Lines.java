package lcdc.output.glyph;

import java.util.List;

/** Text that is built a line at a time. */
final class Lines {
  private final StringBuilder text = new StringBuilder();

  Lines add(String line) {
    text.append(line).append('\n');
    return this;
  }

  Lines addEach(String before, List<String> lines, String after) {
    for (String line : lines) {
      add(line.isEmpty() ? "" : before + line + after);
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
