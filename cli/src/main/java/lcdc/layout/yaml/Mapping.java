package lcdc.layout.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.List;
import lcdc.font.Characters;

/** A map, in the order in which it was typed. */
public final class Mapping extends Node {
  /** A key and its value. */
  public record Entry(Scalar key, Node value) {}

  private final List<Entry> entries;

  Mapping(Document document, int start, int end, List<Entry> entries) {
    super(document, start, end);
    this.entries = List.copyOf(entries);
  }

  /** The form in which keys are compared: composed, and without blanks around it. */
  public static String canonical(String key) {
    String bare = key.isBlank() ? key : key.strip();
    // The normaliser takes a while to start, and ASCII does not need it.
    boolean ascii = bare.getBytes(UTF_8).length == bare.length();
    return ascii ? bare : Characters.inForm(bare, Normalizer.Form.NFC);
  }

  public List<Entry> entries() {
    return entries;
  }

  public boolean isInBraces() {
    return document.at(start) == '{';
  }

  /** Whether it is only words in braces, such as <code>{temp}</code>, with no colon after any. */
  public boolean isBareBraces() {
    for (Entry entry : entries) {
      if (entry.key().isFollowedBy(':')) {
        return false;
      }
    }
    return isInBraces() && !entries.isEmpty();
  }

  @Override
  Node copy() {
    return new Mapping(document, start, end, entries);
  }

  @Override
  String kind() {
    return "a map";
  }
}
