package lcdc.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.display.Geometry;
import lcdc.font.Characters;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.live.LiveState;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Screen;

/**
 * Shows the last lines of its input, as a terminal would. It is a layout with a text field for each
 * row, so its characters are those of any run-time text.
 */
public final class LogShow implements Show {
  /** The escape sequences for colours, the cursor and the character set, and a window's title. */
  private static final Pattern ESCAPE_SEQUENCE =
      Pattern.compile(
          "\033(\\[[0-?]{0,64}[ -/]?[@-~]|][^\007\033]{0,2048}(\007|\033\\\\)|[ -/]?[0-~])");

  private final LiveLayout layout;
  private final LiveState state;
  private final boolean wraps;
  private final Deque<String> rows = new ArrayDeque<>();

  private LogShow(LiveLayout layout, boolean wraps) {
    this.layout = layout;
    this.state = new LiveState(layout);
    this.wraps = wraps;
  }

  /** For the display that the options name. They also say whether long lines wrap, or are cut. */
  public static LogShow of(LayoutOptions options, Path folder, Diagnostics diagnostics) {
    Geometry geometry = options.display().resolve(diagnostics).geometry();
    diagnostics.throwIfErrors();
    StringBuilder fields = new StringBuilder("live: true\nfields:\n");
    StringBuilder screen = new StringBuilder("screens:\n  log:\n    rows:\n");
    for (int row = 0; row < geometry.rows(); row++) {
      fields.append("  row" + row + ": { text: true, width: " + geometry.columns() + " }\n");
      screen.append("      - '{row" + row + "}'\n");
    }
    SourceText yaml = SourceText.of("the log", fields.append(screen).toString());
    return new LogShow(
        LayoutReader.readResident(yaml, folder, options, diagnostics).layout(), options.wrap());
  }

  @Override
  public LiveLayout layout() {
    return layout;
  }

  @Override
  public Screen advance(long millis) {
    int field = LiveLayout.LANGUAGE_FIELD;
    for (String row : rows) {
      state.set(++field, Value.Bytes.composed(row));
    }
    return state.advance(millis);
  }

  @Override
  public void accept(String line, Controls controls) {
    String plain = ESCAPE_SEQUENCE.matcher(line).replaceAll("").replace('\t', ' ').stripTrailing();
    // After a carriage return, as between the steps of a progress meter, the line starts again.
    String text =
        layout.repertoire().transliterated(plain.substring(plain.lastIndexOf('\r') + 1), Set.of());
    if (!wraps) {
      add(text);
      return;
    }
    List<String> characters = Characters.split(text);
    int start = 0;
    do {
      int end = endOfRow(characters, start);
      add(String.join("", characters.subList(start, end)));
      start = end;
      while (start < characters.size() && characters.get(start).equals(" ")) {
        start++;
      }
    } while (start < characters.size());
  }

  /** At the last space that fits, or else in the middle of a word. */
  private int endOfRow(List<String> characters, int start) {
    int room = layout.display().geometry().columns();
    int space = start;
    for (int end = start; end < characters.size(); end++) {
      space = characters.get(end).equals(" ") ? end : space;
      room -= layout.repertoire().spell(Value.Bytes.composed(characters.get(end)), Map.of()).size();
      if (room < 0) {
        return space > start ? space : Math.max(end, start + 1);
      }
    }
    return characters.size();
  }

  private void add(String row) {
    if (rows.size() == layout.display().geometry().rows()) {
      rows.removeFirst();
    }
    rows.addLast(row);
  }
}
