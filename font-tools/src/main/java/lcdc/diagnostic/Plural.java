package lcdc.diagnostic;

/** Numbers with their nouns, for messages. */
public final class Plural {
  private Plural() {}

  /** As in "1 cell" and "2 cells". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
