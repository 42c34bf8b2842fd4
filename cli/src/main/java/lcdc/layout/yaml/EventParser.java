package lcdc.layout.yaml;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;

/**
 * Jackson's YAML parser, with the event behind each token, which holds its offsets, quoting and
 * anchor. It is made without a factory or a mapper, which would slow the start.
 */
final class EventParser extends YAMLParser {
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
