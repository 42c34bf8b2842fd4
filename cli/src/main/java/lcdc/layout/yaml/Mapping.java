package lcdc.layout.yaml;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.Characters;
import lcdc.font.Icons;

/** A map, in the order in which it was typed. */
public final class Mapping extends Node {
  /** A key and its value. */
  public record Entry(Scalar key, Node value) {
    /** Its key, in the form in which names are compared. */
    public String name() {
      return canonical(key.text());
    }
  }

  private final List<Entry> entries;

  Mapping(Document document, int start, int end, List<Entry> entries) {
    super(document, start, end);
    this.entries = List.copyOf(entries);
  }

  /** The form in which keys are compared: composed, and without blanks around it. */
  public static String canonical(String key) {
    return Characters.inForm(key.isBlank() ? key : key.strip(), Normalizer.Form.NFC);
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

  /** Gathers the entries of one map, and reports the keys that cannot have been meant as keys. */
  static final class MappingBuilder {
    private final Document document;
    private final boolean flow;
    private final Diagnostics diagnostics;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Scalar> keys = new HashMap<>();

    /** The rest of the last value, which YAML has cut at its commas. */
    private final List<Scalar> afterCommas = new ArrayList<>();

    /** What a merge key brings in, and the index among the entries where it stands. */
    private final List<Entry> merged = new ArrayList<>();

    private int mergeIndex;
    private boolean unreadable;
    private boolean hasCollectionAsKey;

    MappingBuilder(Document document, boolean flow, Diagnostics diagnostics) {
      this.document = document;
      this.flow = flow;
      this.diagnostics = diagnostics;
    }

    void add(Node key, Node value) {
      if (!(key instanceof Scalar name)) {
        hasCollectionAsKey |= !(key instanceof Unreadable);
        unreadable = true;
      } else if (flow && !name.isFollowedBy(':') && value.isAbsent()) {
        addBareKey(name, value);
      } else {
        reportCutValue();
        if (isNew(name)) {
          entries.add(new Entry(name, value));
        }
      }
    }

    /** Takes the value of {@code <<}: a map, or a list of maps of which the earlier ones win. */
    void merge(Node key, Node value) {
      reportCutValue();
      if (key instanceof Scalar name && !isNew(name)) {
        unreadable = true;
        return;
      }
      mergeIndex = entries.size();
      for (Node source : value instanceof Sequence list ? list.items() : List.of(value)) {
        if (source instanceof Mapping map) {
          merged.addAll(map.entries());
        } else {
          source.isNot("a map to merge").diagnostics().forEach(diagnostics::add);
          unreadable = true;
        }
      }
    }

    Node build(int start, int end) {
      reportCutValue();
      List<Entry> inherited = new ArrayList<>();
      for (Entry entry : merged) {
        if (keys.putIfAbsent(entry.name(), entry.key()) == null) {
          inherited.add(entry);
        }
      }
      entries.addAll(mergeIndex, inherited);
      Mapping mapping = new Mapping(document, start, end, entries);
      if (hasCollectionAsKey) {
        String cure = mapping.isOneLine() ? mapping.retypedInQuotes() : "put the key in quotes";
        diagnostics.error(
            mapping.location(), "YAML takes the braces or brackets here for a key; " + cure);
      }
      return unreadable ? new Unreadable(document, start, end) : mapping;
    }

    private boolean isNew(Scalar key) {
      Scalar first = keys.putIfAbsent(canonical(key.text()), key);
      if (first != null) {
        diagnostics.error(
            key.location(),
            "\""
                + key.text()
                + "\" is already given on line "
                + (document.lineOf(first.placeStart) + 1)
                + "; remove or rename one of the two");
      }
      return first == null;
    }

    private void addBareKey(Scalar key, Node value) {
      int colon = key.text().startsWith(Icons.PREFIX) ? -1 : key.text().indexOf(':');
      if (colon > 0 && key.isOneLine() && Character.isLetter(key.text().charAt(colon - 1))) {
        diagnostics.error(key.locate(colon), document.spaceNeededAfter(key.start + colon));
        unreadable = true;
      } else if (lastValueIsUnquoted()) {
        afterCommas.add(key);
      } else {
        entries.add(new Entry(key, value));
      }
    }

    private boolean lastValueIsUnquoted() {
      return !entries.isEmpty()
          && entries.get(entries.size() - 1).value() instanceof Scalar value
          && !value.isAbsent()
          && !value.isAlias()
          && value.isPlain();
    }

    private void reportCutValue() {
      if (afterCommas.isEmpty()) {
        return;
      }
      Entry cut = entries.remove(entries.size() - 1);
      int start = cut.value().start;
      int end = afterCommas.get(afterCommas.size() - 1).placeEnd;
      diagnostics.error(
          document.locate(cut.value().end),
          "YAML ends the value at this comma, and takes \""
              + afterCommas.get(0).text()
              + "\" for a key; "
              + document.retypedInQuotes(start, end));
      entries.add(new Entry(cut.key(), new Unreadable(document, start, end)));
      afterCommas.clear();
    }
  }
}
