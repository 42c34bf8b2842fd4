package lcdc.output.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * Leaves out the parts of a runtime that a layout does not need. An {@code #if} on settings, whose
 * names start with {@code HAS_}, is decided here and leaves no trace. It may use {@code ! && || (
 * )}, {@code #elif} and {@code #else}. Any other conditional stays, for a C compiler.
 *
 * @param mostBlankLines how many may follow each other where a part has gone
 */
public record Conditionals(Map<String, Boolean> settings, int mostBlankLines) {
  private static final String SETTING = "HAS_";

  /** An open conditional. Unless it is {@code decided} here, its directives stay in the text. */
  private record Branch(boolean decided, boolean kept, boolean anyTaken) {}

  /** The text without the branches that the settings rule out. */
  public String decide(String template) {
    String gap = "\n".repeat(mostBlankLines + 1);
    StringBuilder text = new StringBuilder();
    Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(false, true, true)));
    for (String whole : template.split("\n", -1)) {
      String line = whole.stripLeading();
      boolean opens = line.startsWith("#if");
      boolean goesOn = line.startsWith("#elif") || line.startsWith("#else");
      Branch before = goesOn || line.startsWith("#endif") ? open.pop() : null;
      boolean kept = open.getFirst().kept();
      boolean decided = before != null ? before.decided() : opens && namesSetting(line);
      if (opens || goesOn) {
        boolean passed = before != null && before.anyTaken();
        boolean taken = !decided || ((line.startsWith("#else") || holds(line)) && !passed);
        open.push(new Branch(decided, kept && taken, passed || taken));
      }
      boolean isSurplusBlank =
          line.isEmpty() && text.indexOf(gap, text.length() - gap.length()) >= 0;
      if (kept && !decided && !isSurplusBlank) {
        text.append(whole).append('\n');
      }
    }
    if (open.size() != 1) {
      throw new IllegalArgumentException("an #if has no #endif");
    }
    return text.toString().strip();
  }

  private static boolean namesSetting(String directive) {
    return directive.replace('!', ' ').replace('(', ' ').contains(" " + SETTING);
  }

  private boolean holds(String directive) {
    Deque<String> tokens = new ArrayDeque<>();
    String condition =
        directive.substring(directive.indexOf(' ')).replace("&&", "&").replace("||", "|");
    StringTokenizer words = new StringTokenizer(condition.replace(" ", ""), "!&|()", true);
    while (words.hasMoreTokens()) {
      tokens.add(words.nextToken());
    }
    return anyHolds(tokens);
  }

  /** Takes terms joined by {@code &} and {@code |}, and the bracket that ends them. */
  private boolean anyHolds(Deque<String> tokens) {
    boolean earlier = false;
    boolean all = termHolds(tokens);
    for (String sign = tokens.poll(); sign != null && !sign.equals(")"); sign = tokens.poll()) {
      boolean term = termHolds(tokens);
      earlier |= sign.equals("|") && all;
      all = term && (all || sign.equals("|"));
    }
    return earlier || all;
  }

  private boolean termHolds(Deque<String> tokens) {
    String token = tokens.pop();
    if (token.equals("!")) {
      return !termHolds(tokens);
    }
    Boolean value = token.equals("(") ? Boolean.valueOf(anyHolds(tokens)) : settings.get(token);
    if (value == null) {
      throw new IllegalArgumentException("no setting is named " + token);
    }
    return value;
  }
}
