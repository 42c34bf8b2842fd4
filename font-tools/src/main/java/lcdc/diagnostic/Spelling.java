package lcdc.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what the user probably meant to type. */
public final class Spelling {
  private static final int MOST_NAMES_LISTED = 16;
  private static final int MOST_EDITS = 3;

  private Spelling() {}

  /** Ends a message on an unknown name: with the nearest known name, or else a list of them. */
  public static String hint(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "";
    }
    String listed = known.stream().limit(MOST_NAMES_LISTED).collect(joining(", "));
    return nearest(typed, known)
        .map(name -> "; did you mean \"" + name + "\"?")
        .orElse("; use one of " + listed + (known.size() > MOST_NAMES_LISTED ? ", ..." : ""));
  }

  /** The known name within a few slips of the keyboard, in any letter case. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int fewest = Math.min(MOST_EDITS, (word.length() + 2) / 3) + 1;
    String best = null;
    for (String name : known) {
      if (Math.abs(name.length() - word.length()) < fewest) {
        int edits = edits(word, name.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          best = name;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Edit distance, in which swapping two neighbours counts as one edit. */
  private static int edits(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
