package lcdc.layout.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;

/** One pass over a file, from the parser's events to a tree. It ends at the first syntax error. */
final class TreeBuilder {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 1_500_000;

  private final Document document;
  private final MaskingReader reader;
  private final Set<String> keywords;
  private final Parser parser;
  private final Diagnostics diagnostics;
  private int values;
  private @Nullable Scalar lastScalar;
  private int lastIndent;

  TreeBuilder(
      Document document, MaskingReader reader, Set<String> keywords, Diagnostics diagnostics) {
    this.keywords = keywords;
    this.document = document;
    this.reader = reader;
    this.diagnostics = diagnostics;
    reader.rewind();
    this.parser = new ParserImpl(reader, new LoaderOptions());
  }

  Node build() {
    parser.getEvent();
    Node root = nextDocument();
    while (!parser.checkEvent(Event.ID.StreamEnd)) {
      int start = parser.peekEvent().getStartMark().getIndex();
      if (!nextDocument().isAbsent()) {
        diagnostics.error(
            document.locate(start),
            "a second YAML document starts here, and a file may hold only one; join the two, or"
                + " give each a file of its own");
      }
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

  private Node nextDocument() {
    if (parser.checkEvent(Event.ID.StreamEnd)) {
      return new Scalar(document, 0, 0, "", ScalarStyle.PLAIN);
    }
    parser.getEvent();
    Node root = node(1, 0);
    parser.getEvent();
    return root;
  }

  /**
   * Reads a value that stands in a list or map whose entries start in the column {@code indent}.
   */
  private Node node(int depth, int indent) {
    Event event = parser.getEvent();
    int start = event.getStartMark().getIndex();
    int end = event.getEndMark().getIndex();
    checkLimits(event, depth);
    if (event instanceof AliasEvent) {
      return refuse(start, end, "an alias");
    }
    if (event instanceof ScalarEvent scalar) {
      String property = propertyOf(scalar, scalar.getTag());
      return property == null ? scalar(scalar, indent) : refuse(start, end, property);
    }
    CollectionStartEvent opening = (CollectionStartEvent) event;
    Node collection =
        event.is(Event.ID.SequenceStart) ? sequence(opening, depth) : mapping(opening, depth);
    String property = propertyOf(opening, opening.getTag());
    return property == null ? collection : refuse(start, collection.end, property);
  }

  private void checkLimits(Event event, int depth) {
    if (depth > MAX_DEPTH && event instanceof CollectionStartEvent) {
      throw limit(event, "lists and maps are nested more than " + MAX_DEPTH + " levels deep here");
    }
    if (++values > MAX_VALUES) {
      throw limit(event, "the file has more than 1,500,000 keys and values; split it");
    }
  }

  private BadInputException limit(Event event, String message) {
    return new BadInputException(document.locate(event.getStartMark().getIndex()), message);
  }

  private static @Nullable String propertyOf(NodeEvent event, @Nullable String tag) {
    if (event.getAnchor() != null) {
      return "an anchor";
    }
    return tag == null ? null : "a tag";
  }

  private Node refuse(int start, int end, String property) {
    String cure = "remove it, and write each value out";
    for (UnquotedValues.Found value : UnquotedValues.inLine(document, start, keywords)) {
      if (value.start() <= start && start < value.end() && end <= document.lineEnd(start) + 1) {
        cure = "if this is text, " + document.retyped(value.start(), value.end(), value.retyped());
      }
    }
    String sign = "YAML takes \"" + document.at(start) + "\" for the start of " + property;
    diagnostics.error(document.locate(start), sign + ", which layouts do not use; " + cure);
    return new Unreadable(document, start, end);
  }

  private Node scalar(ScalarEvent event, int indent) {
    int start = event.getStartMark().getIndex();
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

  private Node sequence(CollectionStartEvent opening, int depth) {
    int start = opening.getStartMark().getIndex();
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1, opening.getStartMark().getColumn()));
    }
    int closed = parser.getEvent().getEndMark().getIndex();
    int end = opening.isFlow() || items.isEmpty() ? closed : items.get(items.size() - 1).end;
    return new Sequence(document, start, end, items);
  }

  private Node mapping(CollectionStartEvent opening, int depth) {
    int start = opening.getStartMark().getIndex();
    int indent = opening.getStartMark().getColumn();
    MappingBuilder mapping = new MappingBuilder(document, opening.isFlow(), diagnostics);
    int end = start;
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = node(depth + 1, indent);
      Node value = node(depth + 1, indent);
      mapping.add(key, value);
      end = value.isAbsent() ? endWithColon(key) : value.end;
    }
    int closed = parser.getEvent().getEndMark().getIndex();
    return mapping.build(start, document.at(start) == '{' ? closed : end);
  }

  private int endWithColon(Node key) {
    int next = document.skipBlanks(key.end);
    return document.at(next) == ':' ? next + 1 : key.end;
  }
}
