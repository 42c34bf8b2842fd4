package lcdc.output.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lcdc.font.Resources;
import lcdc.output.text.Conditionals;

/**
 * Fits the C files among this package's resources to one layout. They are plain C, with three
 * conventions:
 *
 * <ul>
 *   <li>They are written for the prefix {@code ui}. Where {@code ui_} or {@code UI_} starts a word
 *       or follows an underscore, it becomes the user's prefix.
 *   <li>An {@code #if} on settings is decided here: see {@link Conditionals}.
 *   <li>An {@code LCDC_FUNCTION} whose name starts with {@code ui_} is public. Its declaration, its
 *       overload for Arduino and its line in the summary are made from the definition. That line is
 *       the first sentence of the comment above it; without a comment it has none.
 * </ul>
 */
final class CTemplate {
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

  CTemplate(String prefix, Map<String, Boolean> settings) {
    this.prefix = prefix;
    this.settings = settings;
  }

  Expansion load(String file) {
    return expand(Resources.text(CTemplate.class, file));
  }

  Expansion expand(String template) {
    String text = new Conditionals(settings, 1).decide(template);
    StringBuilder allStatic = new StringBuilder();
    StringBuilder exported = new StringBuilder();
    List<PublicFunction> functions = new ArrayList<>();
    int copied = 0;
    for (int at = text.indexOf(FUNCTION); at >= 0; at = text.indexOf(FUNCTION, at + 1)) {
      int start = at + FUNCTION.length();
      boolean startsLine = at == 0 || text.charAt(at - 1) == '\n';
      if (startsLine && lastWord(text.substring(start, text.indexOf('(', at))).startsWith("ui_")) {
        int brace = text.indexOf(" {", at);
        String before = renamed(text.substring(copied, at));
        String staticHead = renamed(text.substring(start, brace));
        String head = staticHead.replace("\n" + " ".repeat(FUNCTION.length()), "\n");
        String comment = before.endsWith("*/\n") ? before.substring(before.lastIndexOf("/*")) : "";
        functions.add(new PublicFunction(comment, head));
        allStatic.append(before).append(FUNCTION).append(staticHead);
        exported.append(before).append(head);
        copied = brace;
      }
    }
    String rest = renamed(text.substring(copied));
    return new Expansion(allStatic + rest, exported + rest, functions);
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
            .append(text.substring(copied, start))
            .append(small ? prefix : prefix.toUpperCase(Locale.ROOT));
        copied = end;
      }
    }
    return renamed.append(text.substring(copied)).toString();
  }

  /** The name that a declaration ends in. */
  private static String lastWord(String declaration) {
    return declaration.substring(
        Math.max(declaration.lastIndexOf(' '), declaration.lastIndexOf('*')) + 1);
  }
}
