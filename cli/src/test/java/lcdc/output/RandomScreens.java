package lcdc.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import lcdc.display.Geometry;

/** Makes up a layout whose screens share glyphs, fields and places in all sorts of ways. */
final class RandomScreens {
  private static final int SCREENS = 8;
  private static final String GLYPH_LETTERS = "ąćęńśźżĄĆĘŃŚ";

  /** A field, with the most cells and slots that it takes. */
  private record Part(String name, String keys, int width, int height, int slots) {}

  private static final List<Part> PARTS =
      List.of(
          new Part("number", "width: 5, align: right, decimals: 1", 5, 1, 0),
          new Part("padded", "width: 4, pad: \"0\", base: 16", 4, 1, 0),
          new Part("text", "width: 6, align: center, chars: \"łŁ°\"", 6, 1, 2),
          new Part("choice", "choices: [One, \"Twó\", ą]", 3, 1, 2),
          new Part("bar", "width: 7, bar: true", 7, 1, 5),
          new Part("upright", "height: 2, width: 2, bar: true", 2, 2, 8),
          new Part("tall", "height: 4, bar: true", 1, 4, 8),
          new Part("big", "big: 2, example: \"12.3\"", 11, 2, 4),
          new Part("huge", "big: 3, example: \"12\"", 7, 3, 8));

  private final Random random;
  private final Geometry geometry;
  private final int slots;
  private final List<Part> parts = new ArrayList<>();

  private RandomScreens(Random random, Geometry geometry, int slots) {
    this.random = random;
    this.geometry = geometry;
    this.slots = slots;
    PARTS.stream()
        .filter(part -> part.width() <= geometry.columns() && part.height() <= geometry.rows())
        .filter(part -> part.slots() <= slots)
        .forEach(parts::add);
  }

  /** The keys of a layout that follow {@code display}. */
  static String of(Random random, Geometry geometry, int slots) {
    return new RandomScreens(random, geometry, slots).text();
  }

  private String text() {
    StringBuilder text = new StringBuilder("fields:\n");
    parts.forEach(part -> text.append("  %s: { %s }\n".formatted(part.name(), part.keys())));
    text.append("screens:\n");
    for (int i = 0; i < SCREENS; i++) {
      text.append("  s%d: %s\n".formatted(i, screen(parts.get((i + 1) % parts.size()))));
    }
    text.append("transitions:\n");
    for (int i = 0; i < SCREENS * SCREENS; i++) {
      if (i / SCREENS != i % SCREENS && random.nextInt(4) > 0) {
        text.append("  - s%d -> s%d\n".formatted(i / SCREENS, i % SCREENS));
      }
    }
    return text
        + """
        animations:
          ticker: { loop: true, step: 300ms, scroll: { row: %d, text: "%s" } }
          busy:
            loop: %b
            frames: [{ rows: ["{number}ą"], hold: 1s }, { rows: ["{number}b"], hold: 400ms }]
        """
            .formatted(
                random.nextInt(geometry.rows()),
                letters(geometry.columns() + 3, 2),
                random.nextBoolean());
  }

  /** It has the given field, and whichever others there is room for. */
  private String screen(Part first) {
    List<Part> candidates = new ArrayList<>(parts);
    Collections.shuffle(candidates, random);
    candidates.remove(first);
    candidates.add(0, first);
    Set<Integer> taken = new HashSet<>();
    StringJoiner places = new StringJoiner(", ");
    int free = slots;
    for (Part part : candidates) {
      // Half of the time in the far corner, where it may stay through a transition.
      boolean inCorner = random.nextBoolean();
      int row = position(geometry.rows() - part.height(), inCorner);
      int column = position(geometry.columns() - part.width(), inCorner);
      List<Integer> cells = cellsOf(part, row, column);
      if (part.slots() <= free && Collections.disjoint(taken, cells)) {
        taken.addAll(cells);
        free -= part.slots();
        places.add("{ row: %d, col: %d, field: %s }".formatted(row, column, part.name()));
      }
    }
    return "{ rows: [%s], place: [%s]%s }".formatted(rows(free), places, cursor());
  }

  private int position(int last, boolean inCorner) {
    return inCorner ? last : random.nextInt(last + 1);
  }

  private List<Integer> cellsOf(Part part, int row, int column) {
    return IntStream.range(0, part.width() * part.height())
        .mapToObj(i -> (row + i / part.width()) * geometry.columns() + column + i % part.width())
        .toList();
  }

  private String rows(int glyphs) {
    String cells = letters(geometry.rows() * geometry.columns(), glyphs);
    return IntStream.range(0, geometry.rows())
        .mapToObj(row -> cells.substring(row * geometry.columns(), (row + 1) * geometry.columns()))
        .collect(joining("\", \"", "\"", "\""));
  }

  private String letters(int length, int glyphs) {
    int start = random.nextInt(GLYPH_LETTERS.length() - glyphs + 1);
    String alphabet = "abc    " + GLYPH_LETTERS.substring(start, start + glyphs);
    return random
        .ints(length, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(joining());
  }

  private String cursor() {
    return random.nextBoolean()
        ? ""
        : ", cursor: { row: %d, col: %d, style: %s }"
            .formatted(
                random.nextInt(geometry.rows()),
                random.nextInt(geometry.columns()),
                List.of("underline", "blink", "both").get(random.nextInt(3)));
  }
}
