package lcdc.display.settings;

import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** The value of one display setting as the user wrote it, not yet checked. */
public sealed interface Setting {
  @Nullable Location location();

  /** A name or a number. */
  record Word(String text, @Nullable Location location) implements Setting {
    /** The text without the differences that keywords ignore. */
    String keyword() {
      return text.strip().toLowerCase(Locale.ROOT);
    }

    String quoted() {
      return '"' + text.strip() + '"';
    }
  }

  /** A list, such as the reserved slots. */
  record Words(List<Word> words, @Nullable Location location) implements Setting {}

  /** A map, such as a backpack's pins, a timing or a look's colours. */
  record Table(List<Pair> pairs, @Nullable Location location) implements Setting {}

  /** One key of a {@link Table}. */
  record Pair(Word key, Setting value) {}
}
