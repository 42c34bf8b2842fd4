package lcdc.layout.yaml;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;

/**
 * Reads a YAML file. A parser stops at its first syntax error; to find the rest in the same run,
 * each mistake is reported and then hidden from the parser, which starts again.
 */
public final class YamlReader {
  /** Bounds the time that a large file with many syntax errors takes. */
  private static final long MAX_CHARS_READ_AGAIN = TreeBuilder.MAX_CHARS;

  private final Document document;
  private final MaskingReader reader;
  private final Set<String> keywords;
  private final List<Diagnostic> syntaxErrors = new ArrayList<>();

  private YamlReader(SourceText source, Set<String> keywords) {
    this.document = new Document(source);
    this.reader = new MaskingReader(document);
    this.keywords = keywords;
  }

  /**
   * Reads the one document of a file. What is reported as wrong is {@link Unreadable} in the tree.
   *
   * @param keywords the keys that may start an item of a list, which tell {@code - center: >} from
   *     {@code - Temp: >}
   * @throws BadInputException if no tree can be made
   */
  public static Node read(SourceText source, Set<String> keywords, Diagnostics diagnostics) {
    if (source.text().length() > TreeBuilder.MAX_CHARS) {
      throw new BadInputException(
          new Location.WholeFile(source.name()), "the file is larger than 8 MB; split it");
    }
    return new YamlReader(source, keywords).readInto(diagnostics);
  }

  private Node readInto(Diagnostics diagnostics) {
    SyntaxError.Repair last = null;
    for (long charsRead = 0; ; charsRead += reader.getIndex()) {
      Diagnostics found = new Diagnostics();
      TreeBuilder builder = new TreeBuilder(document, reader, keywords, found);
      try {
        Node root = builder.build();
        withSyntaxErrors(found).forEach(diagnostics::add);
        return root;
      } catch (IOException e) {
        SyntaxError error = new SyntaxError(document, e, reader.getIndex(), builder);
        if (last != null && error.offset() <= last.end()) {
          syntaxErrors.set(syntaxErrors.size() - 1, last.otherwise());
          throw new BadInputException(withSyntaxErrors(found));
        }
        last = error.repair(reader, keywords).orElse(null);
        syntaxErrors.add(last == null ? error.explain() : last.error());
        if (last == null || charsRead > MAX_CHARS_READ_AGAIN) {
          throw new BadInputException(withSyntaxErrors(found));
        }
      }
    }
  }

  private List<Diagnostic> withSyntaxErrors(Diagnostics found) {
    List<Diagnostic> all = new ArrayList<>(syntaxErrors);
    all.addAll(found.all());
    return all;
  }

  /**
   * Jackson's YAML parser, with the event behind each token, which holds its offsets, quoting and
   * anchor. It is made without a factory or a mapper, which would slow the start.
   */
  static final class EventParser extends YAMLParser {
    private int documentStart;

    EventParser(MaskingReader reader) {
      super(context(), 0, 0, null, null, new ParserImpl(reader, new LoaderOptions()));
    }

    /** Jackson's default limits are all above ours. It needs no buffers here, so it has no pool. */
    private static IOContext context() {
      return new IOContext(
              StreamReadConstraints.defaults(),
              StreamWriteConstraints.defaults(),
              ErrorReportConfiguration.defaults(),
              null,
              ContentReference.unknown(),
              false)
          .markBufferRecyclerReleased();
    }

    Event next() throws IOException {
      nextToken();
      return _lastEvent;
    }

    /** The value of a map's entry, whatever its key was. */
    Event nextAfterKey() throws IOException {
      _currToken = JsonToken.FIELD_NAME;
      return next();
    }

    int documentStart() {
      return documentStart;
    }

    @Override
    protected Event getEvent() throws IOException {
      Event event = super.getEvent();
      if (event.is(Event.ID.DocumentStart)) {
        documentStart = event.getStartMark().getIndex();
      } else if (!event.is(Event.ID.Scalar) && !event.is(Event.ID.MappingEnd)) {
        // Jackson stops at a key that is no text, as in "- {{x}}". Have it read that as a value.
        _currToken = JsonToken.FIELD_NAME;
      }
      return event;
    }

    /** Every scalar is text, so that {@code 007} and {@code off} stay as typed. */
    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
      _textValue = scalar.getValue();
      return JsonToken.VALUE_STRING;
    }
  }
}
