package lcdc.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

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
    return nearest(typed, known)
        .map(name -> "; did you mean \"" + name + "\"?")
        .orElse("; use one of " + list(known));
  }

  /** Names with commas between them, cut short if they are many. */
  public static String list(Collection<String> names) {
    String listed = names.stream().limit(MOST_NAMES_LISTED).collect(joining(", "));
    return listed + (names.size() > MOST_NAMES_LISTED ? ", ..." : "");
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

  /**
   * Edit distance, in which swapping two neighbours counts as one edit. It is exact up to {@link
   * #MOST_EDITS}: only that far from the table's diagonal is filled in, so long names cost little.
   */
  private static int edits(String a, String b) {
    int tooMany = MOST_EDITS + 1;
    if (Math.abs(a.length() - b.length()) >= tooMany) {
      return tooMany;
    }
    int[] twoBack = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = Math.max(0, i - tooMany); j <= Math.min(b.length(), i + tooMany); j++) {
        if (i == 0 || j == 0 || Math.abs(i - j) == tooMany) {
          row[j] = Math.abs(i - j);
          continue;
        }
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      int[] spare = twoBack;
      twoBack = previous;
      previous = row;
      row = spare;
    }
    return previous[b.length()];
  }
}
