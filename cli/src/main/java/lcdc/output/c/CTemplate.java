package lcdc.output.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import lcdc.font.Resources;

/**
 * Fits the C files among this package's resources to one layout. They are plain C, with three
 * conventions:
 *
 * <ul>
 *   <li>They are written for the prefix {@code ui}. Where {@code ui_} or {@code UI_} starts a word
 *       or follows an underscore, it becomes the user's prefix.
 *   <li>An {@code #if} on settings, whose names start with {@code HAS_}, is decided here and leaves
 *       no trace. It may use {@code ! && || ( )}, {@code #elif} and {@code #else}. Any other
 *       conditional is left for the C compiler.
 *   <li>An {@code LCDC_FUNCTION} whose name starts with {@code ui_} is public. Its declaration, its
 *       overload for Arduino and its line in the summary are made from the definition. That line is
 *       the first sentence of the comment above it; without a comment it has none.
 * </ul>
 */
final class CTemplate {
  private static final String SETTING = "HAS_";
  private static final String FUNCTION = "LCDC_FUNCTION ";

  private final String prefix;
  private final Map<String, Boolean> settings;

  /**
   * A public function, under the user's prefix.
   *
   * @param comment the one above it, with its line end; or empty
   * @param head the definition from its result's type up to its brace
   */
  record PublicFunction(String comment, String head) {
    /** The type of the result and the name, as in {@code void ui_play}. */
    String resultAndName() {
      return head.substring(0, head.indexOf('('));
    }

    String name() {
      return lastWord(resultAndName());
    }

    /** Each as it is declared. One that points to a function needs a typedef. */
    List<String> parameters() {
      String list = head.substring(head.indexOf('(') + 1, head.lastIndexOf(')'));
      return Stream.of(list.split(",", -1)).map(String::strip).toList();
    }

    List<String> parameterNames() {
      return parameters().stream().map(CTemplate::lastWord).toList();
    }

    String firstSentence() {
      String words = comment.substring("/* ".length()).replace("\n *", "");
      return words.substring(0, words.indexOf(". ") + 1);
    }
  }

  /**
   * A file as it is for this layout.
   *
   * @param text with every function static
   * @param exported the same, but that other files can link to the public functions
   */
  record Expansion(String text, String exported, List<PublicFunction> functions) {}

  /** An open conditional. Unless it is {@code decided} here, its directives stay in the text. */
  private record Branch(boolean decided, boolean kept, boolean anyTaken) {}

  CTemplate(String prefix, Map<String, Boolean> settings) {
    this.prefix = prefix;
    this.settings = settings;
  }

  Expansion load(String file) {
    return expand(Resources.text(CTemplate.class, file));
  }

  Expansion expand(String template) {
    String text = decide(template);
    StringBuilder exported = new StringBuilder();
    List<PublicFunction> functions = new ArrayList<>();
    int copied = 0;
    for (int at = text.indexOf(FUNCTION); at >= 0; at = text.indexOf(FUNCTION, at + 1)) {
      int start = at + FUNCTION.length();
      boolean startsLine = at == 0 || text.charAt(at - 1) == '\n';
      if (startsLine && lastWord(text.substring(start, text.indexOf('(', at))).startsWith("ui_")) {
        int brace = text.indexOf(" {", at);
        String head =
            text.substring(start, brace).replace("\n" + " ".repeat(FUNCTION.length()), "\n");
        String comment =
            text.startsWith("*/\n", at - 3) ? text.substring(text.lastIndexOf("/*", at), at) : "";
        functions.add(new PublicFunction(renamed(comment), renamed(head)));
        exported.append(text, copied, at).append(head);
        copied = brace;
      }
    }
    exported.append(text, copied, text.length());
    return new Expansion(renamed(text), renamed(exported.toString()), functions);
  }

  /** The text without the branches that the settings rule out. */
  private String decide(String template) {
    StringBuilder text = new StringBuilder();
    Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(false, true, true)));
    for (String line : template.split("\n", -1)) {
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
      boolean isSecondBlank = line.isEmpty() && text.indexOf("\n\n", text.length() - 2) >= 0;
      if (kept && !decided && !isSecondBlank) {
        text.append(line).append('\n');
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

  /** In one pass, so that a prefix that itself has "ui_" in it is not replaced again. */
  private String renamed(String text) {
    StringBuilder renamed = new StringBuilder();
    int copied = 0;
    for (int end = text.indexOf('_'); end >= 0; end = text.indexOf('_', end + 1)) {
      int start = end - "ui".length();
      boolean small = text.startsWith("ui", start);
      if ((small || text.startsWith("UI", start))
          && (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1)))) {
        renamed
            .append(text, copied, start)
            .append(small ? prefix : prefix.toUpperCase(Locale.ROOT));
        copied = end;
      }
    }
    return renamed.append(text, copied, text.length()).toString();
  }

  /** The name that a declaration ends in. */
  private static String lastWord(String declaration) {
    return declaration.substring(
        Math.max(declaration.lastIndexOf(' '), declaration.lastIndexOf('*')) + 1);
  }
}
