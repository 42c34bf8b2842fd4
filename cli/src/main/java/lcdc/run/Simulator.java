package lcdc.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lcdc.compiler.ScreenChange;
import lcdc.device.Device;
import lcdc.diagnostic.TerminalText;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.font.Glyph;
import lcdc.preview.TerminalPainter;
import org.jspecify.annotations.Nullable;

/**
 * A display in a terminal: the emulator is sent what a real one would be, and its dots are drawn,
 * with the latest events and messages under them. Any thread may call it.
 */
public final class Simulator implements Device {
  private static final int MOST_NOTES = 100;

  /** The rows under the picture that it must leave free. */
  private static final int LEAST_ROWS_BELOW = 3;

  private final Consumer<String> terminal;
  private final TerminalPainter.Palette palette;
  private final String help;
  private final Deque<String> notes = new ArrayDeque<>();
  private List<String> problem = List.of();
  private List<String> painted = List.of();
  private Map<Glyph, String> glyphNames = Map.of();
  private @Nullable LcdModule module;
  private boolean light = true;
  private boolean blockLit = true;
  private boolean closed;
  private int columns;
  private int rows;

  /**
   * It draws nothing until it has been told its size.
   *
   * @param terminal takes text and escape sequences for a screen that is the simulator's alone
   * @param help a line that stands under the picture
   */
  public Simulator(Consumer<String> terminal, TerminalPainter.Palette palette, String help) {
    this.terminal = terminal;
    this.palette = palette;
    this.help = help;
  }

  @Override
  public synchronized void send(ScreenChange change, boolean backlight) {
    if (module == null || change.origin().justReset()) {
      module = LcdModule.cold(change.display());
    }
    StreamPlayer.play(module, change.stream());
    light = backlight;
    paint();
    notifyAll();
  }

  /** Takes the names of the layout's glyphs, for a terminal that has room only for text. */
  public synchronized void name(Map<Glyph, String> names) {
    glyphNames = names;
  }

  public synchronized void resize(int newColumns, int newRows) {
    columns = newColumns;
    rows = newRows;
    painted = List.of();
    paint();
  }

  /** Adds lines to those that scroll by under the picture. */
  public synchronized void note(String text) {
    text.lines().forEach(notes::addLast);
    while (notes.size() > MOST_NOTES) {
      notes.removeFirst();
    }
    paint();
  }

  /** Shows why the layout cannot be read, in place of the notes, until this is given no text. */
  public synchronized void complain(String text) {
    problem = text.lines().toList();
    paint();
  }

  /** Makes a block cursor blink, as the controller would, until this is closed. */
  public synchronized void blink() {
    try {
      long next = 0;
      while (!closed) {
        boolean blinks = module != null && module.glass().blinks();
        long now = TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        if (blinks && (next == 0 || now >= next)) {
          blockLit = next == 0 || !blockLit;
          next = now + Glass.BLINK_MILLIS;
          paint();
        }
        next = blinks ? next : 0;
        wait(blinks ? next - now : 0);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The picture as it is now; as text, if this has been told no size. */
  public synchronized List<String> picture() {
    return module == null
        ? List.of()
        : new TerminalPainter(module.display(), glyphNames, palette)
            .paint(module.glass(), blockLit, light, columns, rows - LEAST_ROWS_BELOW);
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Writes the lines that differ from those on the terminal. */
  private void paint() {
    if (closed || rows == 0) {
      return;
    }
    List<String> lines = new ArrayList<>(picture());
    lines.add(help);
    List<String> below = problem.isEmpty() ? List.copyOf(notes) : problem;
    int room = Math.max(0, rows - lines.size());
    int first = problem.isEmpty() ? Math.max(0, below.size() - room) : 0;
    for (String line : below.subList(first, below.size())) {
      lines.add(TerminalText.printable(line));
    }
    lines = lines.subList(0, Math.min(lines.size(), rows));
    StringBuilder text = new StringBuilder(painted.isEmpty() ? "\033[2J" : "");
    for (int row = 0; row < Math.max(lines.size(), painted.size()); row++) {
      String line = row < lines.size() ? lines.get(row) : "";
      if (row >= painted.size() || !line.equals(painted.get(row))) {
        text.append("\033[").append(row + 1).append("H\033[2K").append(line);
      }
    }
    painted = lines;
    terminal.accept(text.toString());
  }
}
