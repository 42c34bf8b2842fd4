package lcdc.output.listing;

import java.util.List;
import lcdc.capture.Replay;
import lcdc.emulator.Glass;

/** A listing for people: the time, the position, the byte and its meaning. */
final class TextListing extends Listing {
  private static final int TIME_WIDTH = 12;
  private static final int POSITION_WIDTH = 8;
  private static final List<String> CONTROLLERS = List.of("", "upper: ", "lower: ", "both: ");

  private final boolean hasTwoControllers;

  TextListing(Replay replay) {
    super(replay);
    hasTwoControllers = replay.module().display().geometry().controllers() > 1;
  }

  @Override
  void begin() {
    text.append("bus ").append(busName()).append(", from ").append(replay.start()).append("\n\n");
    rightAligned("ms", TIME_WIDTH);
    rightAligned(replay.positionName(), POSITION_WIDTH + 1);
    text.append('\n');
  }

  @Override
  void list(Entry entry) {
    long micros = entry.nanos() / 1000;
    rightAligned(Long.toString(micros / 1000), TIME_WIDTH - ".000".length());
    text.append('.').append(Long.toString(1000 + micros % 1000), 1, 4).append(' ');
    rightAligned(Long.toString(entry.position()), POSITION_WIDTH);
    String bytes = entry.bytes();
    text.append("  ").append(bytes.length() == 2 ? bytes : bytes.isEmpty() ? "  " : "..");
    text.append("  ").append(hasTwoControllers ? CONTROLLERS.get(entry.enables()) : "");
    text.append(entry.meaning()).append(entry.lost() ? "  LOST: the controller is busy\n" : "\n");
  }

  @Override
  void end() {
    if (!replay.sizeKnown()) {
      return;
    }
    Glass glass = replay.module().glass();
    text.append("\nthe display ends on\n");
    rowsOf(glass).forEach(row -> text.append("  \"").append(row).append("\"\n"));
    for (Glass.ShownCursor cursor : glass.cursors()) {
      text.append(cursor.blink() ? "with a blinking cursor" : "with a cursor");
      text.append(" in row ").append(cursor.row());
      text.append(", column ").append(cursor.column()).append('\n');
    }
    text.append(glass.on() ? "" : "and is switched off\n");
  }

  private void rightAligned(String word, int width) {
    for (int i = word.length(); i < width; i++) {
      text.append(' ');
    }
    text.append(word);
  }
}
