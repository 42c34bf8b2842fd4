package lcdc.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;

/** JSON text that is laid out the same on every machine. */
public final class Json {
  /** Writes one value. */
  @FunctionalInterface
  public interface Emitter {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** A whole document, with a line for each member of an object. It is made as it is written. */
  public static Writable document(Emitter content) {
    return out -> write(content, out);
  }

  private static void write(Emitter content, OutputStream out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    // Given bytes to write, Jackson would escape the characters beyond U+FFFF.
    try (JsonGenerator json =
        new JsonFactory().createGenerator(new OutputStreamWriter(out, UTF_8))) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      content.writeTo(json);
      json.writeRaw('\n');
    }
  }

  /** A string with its quotes, which YAML and Python read as well. */
  public static String quote(String text) {
    String escaped =
        needsEscapes(text)
            ? String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text))
            : text;
    return '"' + escaped + '"';
  }

  /** Few texts do, and the escaper is slow for the millions in the listing of a long capture. */
  private static boolean needsEscapes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        return true;
      }
    }
    return false;
  }
}
