package lcdc.layout.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a translation is filed under: a text of the layout as it was typed, and the context that
 * tells it from an equal one. Both have their accents composed.
 *
 * @param context empty for most texts
 */
public record TextKey(String context, String text) {
  /** A text gets its context from a mark such as <code>{context:verb}</code>. */
  static final String MARK = "context:";

  public TextKey {
    context = Namespace.canonical(context.strip());
    text = composed(text);
  }

  /** A text without its mark, and the context that this gave. */
  public record Unmarked(LocatedText text, String context) {}

  /** A text with its accents composed, and with all its blanks. */
  public static String composed(String text) {
    return text.isBlank() ? text : withBlanksOf(text, Namespace.canonical(text));
  }

  /** Whether a name in braces has the form of a mark. */
  static boolean isMark(String name) {
    return name.startsWith(MARK) && name.length() > MARK.length();
  }

  /** Takes the mark out of a text. */
  public static Unmarked unmarked(LocatedText typed) {
    String value = typed.value();
    for (int open = value.contains(MARK) ? nextName(value, 0) : -1;
        open >= 0;
        open = nextName(value, open + 1)) {
      int start = open;
      int end = value.indexOf('}', start) + 1;
      String name = Namespace.canonical(value.substring(start + 1, end - 1));
      if (isMark(name)) {
        return new Unmarked(
            new LocatedText(
                value.substring(0, start) + value.substring(end),
                index -> typed.locate(index < start ? index : index + end - start)),
            name.substring(MARK.length()));
      }
    }
    return new Unmarked(typed, "");
  }

  /** The text with its mark, as a layout would have it. */
  public String marked() {
    return context.isEmpty() ? text : text + "{" + MARK + context + "}";
  }

  /**
   * The keys that stand for this text in a file that {@code has} some. Blanks around a line need
   * not be in its key, and a block may be filed as a whole or row by row. A text with no letter
   * outside braces has no key.
   *
   * @param owner the name of its place, field, list or var, which a file may give it as a context
   */
  List<TextKey> filedIn(String owner, Predicate<TextKey> has) {
    if (!hasLetterOutsideBraces()) {
      return List.of();
    }
    TextKey bare = with(text.strip());
    for (TextKey key : List.of(this, bare)) {
      TextKey owned = context.isEmpty() ? new TextKey(owner, key.text) : key;
      if (has.test(owned) || has.test(key)) {
        return List.of(has.test(owned) ? owned : key);
      }
    }
    if (!isBlock()) {
      return List.of(bare);
    }
    List<TextKey> rows = new ArrayList<>();
    for (String row : text.split("\n", -1)) {
      rows.addAll(with(row).filedIn(owner, has));
    }
    return rows.stream().anyMatch(has) ? rows : List.of(this);
  }

  /** Another text in the same context. */
  private TextKey with(String other) {
    return new TextKey(context, other);
  }

  boolean isBlock() {
    return text.indexOf('\n') >= 0;
  }

  /** The names in a text's braces. A character's code is no name. */
  static Set<String> namesIn(String text) {
    Set<String> names = new LinkedHashSet<>();
    for (int open = nextName(text, 0); open >= 0; open = nextName(text, open + 1)) {
      String name = Namespace.canonical(text.substring(open + 1, text.indexOf('}', open)));
      if (!Namespace.isRawCode(name)) {
        names.add(name);
      }
    }
    return names;
  }

  static String withBlanksOf(String text, String core) {
    return text.substring(0, text.length() - text.stripLeading().length())
        + core
        + text.substring(text.stripTrailing().length());
  }

  /** Where the next pair of braces with something in it opens, or -1. */
  private static int nextName(String text, int from) {
    int open = -1;
    for (int at = from; at < text.length(); at++) {
      if (text.startsWith("{{", at)) {
        open = -1;
        at++;
      } else if (text.charAt(at) == '{') {
        open = at;
      } else if (text.charAt(at) == '}' && open >= 0 && at > open + 1) {
        return open;
      }
    }
    return -1;
  }

  private boolean hasLetterOutsideBraces() {
    int open = nextName(text, 0);
    for (int at = 0; at < text.length(); at++) {
      if (at == open) {
        at = text.indexOf('}', open);
        open = nextName(text, at);
      } else if (Character.isLetter(text.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** As messages quote it. */
  @Override
  public String toString() {
    return "\"" + marked().replace("\n", "\\n") + "\"";
  }
}
