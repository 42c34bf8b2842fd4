package lcdc.output.listing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lcdc.capture.Replay;
import lcdc.emulator.Fault;
import lcdc.output.text.Json;

/** A listing for scripts: one JSON document, with a line for each entry and each fault. */
final class JsonListing extends Listing {
  private boolean isFirstItem;

  JsonListing(Replay replay) {
    super(replay);
  }

  @Override
  void begin() {
    text.append("{\n  \"bus\": ").append(Json.quote(busName()));
    text.append(",\n  \"from\": ").append(Json.quote(replay.start().toString()));
    beginArray("instructions");
  }

  @Override
  void list(Entry entry) {
    beginItem(entry.kind().toString(), entry.nanos(), entry.position());
    if (entry.enables() != 0) {
      text.append(", \"controllers\": ").append(entry.enables());
      member("bytes", entry.bytes());
    }
    if (entry.text() != null) {
      member(entry.kind() == Entry.Kind.TEXT ? "text" : "dots", entry.text());
    }
    member("meaning", entry.meaning());
    text.append(entry.lost() ? ", \"lost\": true}" : "}");
  }

  @Override
  void end() {
    endArray();
    beginArray("faults");
    for (Fault fault : replay.faults()) {
      beginItem(fault.kind().toString(), fault.nanos(), replay.positionOf(fault.place()));
      member("severity", fault.severity().toString());
      member("cause", fault.cause());
      member("cure", fault.cure());
      text.append(", \"count\": ").append(fault.count()).append('}');
    }
    endArray();
    if (replay.sizeKnown()) {
      List<String> rows = rowsOf(replay.module().glass());
      text.append(",\n  \"screen\": ");
      text.append(rows.stream().map(Json::quote).collect(joining(", ", "[", "]")));
    }
    if (!replay.damage().isEmpty()) {
      text.append(",\n  \"damage\": ").append(Json.quote(replay.damage().get(0).toString()));
    }
    text.append("\n}\n");
  }

  private void beginArray(String name) {
    text.append(",\n  \"").append(name).append("\": [");
    isFirstItem = true;
  }

  private void endArray() {
    text.append(isFirstItem ? "]" : "\n  ]");
  }

  private void beginItem(String kind, long nanos, long position) {
    text.append(isFirstItem ? "" : ",").append("\n    {\"kind\": \"").append(kind);
    text.append("\", \"ns\": ").append(nanos);
    text.append(", \"").append(replay.positionName()).append("\": ").append(position);
    isFirstItem = false;
  }

  private void member(String name, String value) {
    text.append(", \"").append(name).append("\": ");
    if (needsEscapes(value)) {
      text.append(Json.quote(value));
    } else {
      text.append('"').append(value).append('"');
    }
  }

  /** Few values do, and the escaper is slow for the millions in a long capture. */
  private static boolean needsEscapes(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        return true;
      }
    }
    return false;
  }
}
