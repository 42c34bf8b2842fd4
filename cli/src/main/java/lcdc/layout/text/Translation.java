package lcdc.layout.text;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** A layout's texts in another language. Every text that can be translated passes {@link #of}. */
public final class Translation {
  public static final Translation NONE = new Translation(Map.of());

  private final Map<String, LocatedText> texts;

  /** The keys are the layout's own texts, in the form of {@link #keyOf}. */
  public Translation(Map<String, LocatedText> texts) {
    this.texts = texts;
  }

  /** The form in which texts are compared: with their accents composed, and all their blanks. */
  public static String keyOf(String text) {
    return text.isBlank() ? text : withBlanksOf(text, Namespace.canonical(text));
  }

  public boolean isEmpty() {
    return texts.isEmpty();
  }

  /**
   * A text's translation, or the text itself if it has none. A block of rows is looked up as a
   * whole, and else row by row.
   */
  LocatedText of(LocatedText own) {
    if (texts.isEmpty()) {
      return own;
    }
    LocatedText whole = find(own.value());
    if (whole != null) {
      return whole;
    }
    return own.value().contains("\n") ? rowByRow(own) : own;
  }

  /** A text that is only indented or padded keeps those blanks around its translation. */
  private @Nullable LocatedText find(String own) {
    if (!hasLetterOutsideBraces(own)) {
      return null;
    }
    LocatedText exact = texts.get(keyOf(own));
    LocatedText bare = texts.get(Namespace.canonical(own));
    if (exact != null || bare == null) {
      return exact;
    }
    int indent = own.length() - own.stripLeading().length();
    return new LocatedText(
        withBlanksOf(own, bare.value()), index -> bare.locate(Math.max(0, index - indent)));
  }

  private LocatedText rowByRow(LocatedText own) {
    StringBuilder joined = new StringBuilder();
    NavigableMap<Integer, IntFunction<Location>> locators = new TreeMap<>();
    int next = 0;
    for (String row : own.value().split("\n", -1)) {
      int start = next;
      joined.append(start == 0 ? "" : "\n");
      LocatedText found = find(row);
      locators.put(
          joined.length(), found == null ? index -> own.locate(start + index) : found.locator());
      joined.append(found == null ? row : found.value());
      next += row.length() + 1;
    }
    return new LocatedText(
        joined.toString(),
        index -> {
          Map.Entry<Integer, IntFunction<Location>> row =
              requireNonNull(locators.floorEntry(index));
          return row.getValue().apply(index - row.getKey());
        });
  }

  private static String withBlanksOf(String text, String core) {
    return text.substring(0, text.length() - text.stripLeading().length())
        + core
        + text.substring(text.stripTrailing().length());
  }

  private static boolean hasLetterOutsideBraces(String text) {
    int at = 0;
    while (at < text.length() && !Character.isLetter(text.codePointAt(at))) {
      if (text.startsWith("{{", at)) {
        at += 2;
      } else if (text.charAt(at) == '{') {
        int close = text.indexOf('}', at);
        at = close < 0 ? text.length() : close + 1;
      } else {
        at++;
      }
    }
    return at < text.length();
  }
}
