package lcdc.layout.yaml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.layout.yaml.Document.Indentation;
import lcdc.layout.yaml.Mapping.MappingBuilder;
import lcdc.layout.yaml.YamlReader.EventParser;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * One pass over a file, from the parser's events to a tree. It ends at the first syntax error.
 *
 * <p>An alias shares the nodes of its anchor, but counts towards the limits as if it were written
 * out. So the tree is never more work to walk than one from a file without aliases.
 */
final class TreeBuilder {
  static final int MAX_CHARS = 8 << 20;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 1_500_000;

  /** An anchor, and the size of its value. It has no node while that value is being read. */
  private static final class Anchor {
    final int start;
    @Nullable Node node;
    boolean used;
    int values;
    int chars;
    int levels;

    Anchor(int start) {
      this.start = start;
    }
  }

  private final Document document;
  private final MaskingReader reader;
  private final Set<String> keywords;
  private final EventParser parser;
  private final Diagnostics diagnostics;
  private final Map<String, Anchor> anchorsByName = new HashMap<>();
  private final List<Anchor> anchors = new ArrayList<>();
  private int aliases;
  private int values;
  private int chars;
  private int deepest;
  private @Nullable Scalar lastScalar;
  private int lastIndent;

  TreeBuilder(
      Document document, MaskingReader reader, Set<String> keywords, Diagnostics diagnostics) {
    this.keywords = keywords;
    this.document = document;
    this.reader = reader;
    this.diagnostics = diagnostics;
    this.chars = document.text().length();
    reader.rewind();
    this.parser = new EventParser(reader);
  }

  Node build() throws IOException {
    Event event = parser.next();
    if (event.is(Event.ID.StreamEnd)) {
      return new Scalar(document, 0, 0, "", ScalarStyle.PLAIN);
    }
    Node root = node(event, 1, 0);
    for (event = parser.next(); !event.is(Event.ID.StreamEnd); event = parser.next()) {
      if (!node(event, 1, 0).isAbsent()) {
        diagnostics.error(
            document.locate(parser.documentStart()),
            "a second YAML document starts here, and a file may hold only one; join the two, or"
                + " give each a file of its own");
      }
    }
    for (Anchor anchor : anchors) {
      checkUsed(anchor);
    }
    return root;
  }

  /** The text that was read last before a syntax error. */
  @Nullable Scalar lastScalar() {
    return lastScalar;
  }

  /** The indentation of the list or map that the last text stands in. */
  int lastIndent() {
    return lastIndent;
  }

  /** Reads a value that stands in a list or map whose entries start in column {@code indent}. */
  private Node node(Event event, int depth, int indent) throws IOException {
    int start = event.getStartMark().getIndex();
    String name = ((NodeEvent) event).getAnchor();
    if (event instanceof AliasEvent) {
      return alias(name, start, depth);
    } else if (name == null) {
      return value(event, start, depth, indent);
    }
    Anchor anchor = new Anchor(start);
    anchorsByName.put(name, anchor);
    anchors.add(anchor);
    int valuesBefore = values;
    int charsBefore = chars;
    int deepestBefore = deepest;
    deepest = depth - 1;
    int afterName = document.at(start) == '&' ? start + 1 + name.length() : start;
    int content = Math.min(document.nextToken(afterName), event.getEndMark().getIndex());
    Node node = value(event, content, depth, indent);
    anchor.values = values - valuesBefore;
    anchor.chars = chars - charsBefore + node.end - node.start;
    anchor.levels = deepest - (depth - 1);
    deepest = Math.max(deepest, deepestBefore);
    anchor.node =
        node.isAbsent()
            ? refuse(start, node.end, "an anchor, but no value follows", "remove it")
            : node;
    return anchor.node;
  }

  private Node value(Event event, int start, int depth, int indent) throws IOException {
    Node node;
    String tag;
    if (event instanceof ScalarEvent scalar) {
      count(start, 1, 0, depth - 1);
      tag = scalar.getTag();
      node =
          tag == null
              ? scalar(scalar, start, indent)
              : new Unreadable(document, start, event.getEndMark().getIndex());
    } else {
      count(start, 1, 0, depth);
      CollectionStartEvent opening = (CollectionStartEvent) event;
      tag = opening.getTag();
      node =
          event.is(Event.ID.SequenceStart)
              ? sequence(start, depth)
              : mapping(start, depth, opening.isFlow());
    }
    return tag == null
        ? node
        : refuse(
            start,
            node.end,
            "a tag, which layouts do not use",
            "remove it, and write each value out");
  }

  private Node alias(String name, int start, int depth) {
    aliases++;
    int end = start + 1 + name.length();
    Anchor anchor = anchorsByName.get(name);
    if (anchor == null) {
      count(start, 1, 0, depth - 1);
      String what = "an alias, but no anchor \"&" + name + "\" comes before it";
      return refuse(start, end, what, "add the anchor, or move it up");
    }
    anchor.used = true;
    if (anchor.node == null) {
      count(start, 1, 0, depth - 1);
      return refuse(start, end, "an alias, but a value cannot contain itself", "write it out");
    }
    count(start, anchor.values, anchor.chars, depth - 1 + anchor.levels);
    return anchor.node.aliasedAt(start, end);
  }

  private void count(int at, int moreValues, int moreChars, int depth) {
    values += moreValues;
    chars += moreChars;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw limit(at, "lists and maps are nested more than " + MAX_DEPTH + " levels deep here");
    } else if (values > MAX_VALUES) {
      throw limit(at, "the file has more than 1,500,000 keys and values; split it");
    } else if (chars > MAX_CHARS) {
      throw limit(at, "the file is larger than 8 MB; split it");
    }
  }

  private BadInputException limit(int at, String message) {
    String counting = aliases > 0 ? "with its aliases written out, " : "";
    return new BadInputException(document.locate(at), counting + message);
  }

  /** An anchor that no alias uses may be the first word of a row, which YAML would drop. */
  private void checkUsed(Anchor anchor) {
    if (anchor.used) {
      return;
    }
    if (anchor.node instanceof Scalar text && !text.isBlock()) {
      refuse(anchor.start, text.end, "an anchor, which no alias uses", "remove it");
    } else if (anchor.node instanceof Sequence list && document.at(list.start) == '[') {
      diagnostics.warning(
          document.locate(anchor.start),
          "no alias uses this anchor; remove it or, if it is text, put it in quotes");
    }
  }

  /** Reports the sign at {@code start}, and shows its line in quotes if that could be text. */
  private Node refuse(int start, int end, String takenFor, String otherCure) {
    String cure = otherCure;
    boolean merges = document.text().startsWith("<<:", document.wordBefore(start));
    for (UnquotedValues.Found value : UnquotedValues.inLine(document, start, keywords)) {
      if (!merges
          && value.start() <= start
          && start < value.end()
          && end <= document.lineEnd(start) + 1) {
        cure = "if this is text, " + document.retyped(value.start(), value.end(), value.retyped());
      }
    }
    diagnostics.error(
        document.locate(start),
        "YAML takes \"" + document.at(start) + "\" for the start of " + takenFor + "; " + cure);
    return new Unreadable(document, start, end);
  }

  private Node scalar(ScalarEvent event, int start, int indent) {
    int end = event.getEndMark().getIndex();
    if (reader.hasMask(start, end)) {
      return new Unreadable(document, start, end);
    }
    if (event.getValue().isEmpty() && (event.isLiteral() || event.isFolded())) {
      end = document.endOfWord(start);
    }
    Scalar scalar = new Scalar(document, start, end, event.getValue(), event.getScalarStyle());
    lastScalar = scalar;
    lastIndent = indent;
    Optional<Diagnostic> mistake = mistakeOfIndentation(scalar, indent);
    mistake.ifPresent(diagnostics::add);
    return mistake.isPresent() ? new Unreadable(document, start, end) : scalar;
  }

  private Optional<Diagnostic> mistakeOfIndentation(Scalar scalar, int indent) {
    if (scalar.isBlock()) {
      return Indentation.rowLeftOut(scalar, indent)
          .filter(Indentation.RowLeftOut::takenForComment)
          .map(Indentation.RowLeftOut::error);
    }
    return !scalar.isAbsent() && Indentation.looksLikeSpace(document.at(scalar.start))
        ? Indentation.notOfSpaces(document, scalar.start)
        : Optional.empty();
  }

  private Node sequence(int start, int depth) throws IOException {
    int indent = document.indentOf(start);
    List<Node> items = new ArrayList<>();
    Event event = parser.next();
    for (; !event.is(Event.ID.SequenceEnd); event = parser.next()) {
      items.add(node(event, depth + 1, indent));
    }
    int end =
        document.at(start) == '[' || items.isEmpty()
            ? event.getEndMark().getIndex()
            : items.get(items.size() - 1).placeEnd;
    return new Sequence(document, start, end, items);
  }

  private Node mapping(int start, int depth, boolean flow) throws IOException {
    int indent = document.indentOf(start);
    MappingBuilder mapping = new MappingBuilder(document, flow, diagnostics);
    int end = start;
    Event event = parser.next();
    for (; !event.is(Event.ID.MappingEnd); event = parser.next()) {
      Node key = key(event, depth + 1, indent);
      int references = anchors.size() + aliases;
      Node value = node(parser.nextAfterKey(), depth + 1, indent);
      // With no anchor or alias in its value, "<<" is a name like any other.
      if (anchors.size() + aliases > references && key.typed().equals("<<")) {
        mapping.merge(key, value);
      } else {
        mapping.add(key, value);
      }
      end = value.isAbsent() ? endWithColon(key) : value.placeEnd;
    }
    return mapping.build(start, document.at(start) == '{' ? event.getEndMark().getIndex() : end);
  }

  /** In {@code - &title center: Hi}, the anchor is the key's, and its aliases would be "center". */
  private Node key(Event event, int depth, int indent) throws IOException {
    int start = event.getStartMark().getIndex();
    Node key = node(event, depth, indent);
    if (document.at(start) != '&' || document.at(document.trimmedEnd(0, start) - 1) != '-') {
      return key;
    }
    Anchor anchor = anchors.get(anchors.size() - 1);
    String what = "an anchor of the key alone (to name the map, put it in braces)";
    anchor.node = refuse(start, key.end, what, "remove it");
    return anchor.node;
  }

  private int endWithColon(Node key) {
    int next = document.skipBlanks(key.placeEnd);
    return document.at(next) == ':' ? next + 1 : key.placeEnd;
  }
}
