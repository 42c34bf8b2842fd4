package lcdc.output.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A file that a back end has made, under the output's name or one beside it. */
@SuppressWarnings("ArrayRecordComponent") // It is written once, and never compared.
public record OutputFile(String name, byte[] bytes) {
  /** Stands in the first line of generated source, and tells it from a file of the user's. */
  public static final String MARK = "Written by lcdc";

  public static OutputFile ofText(String name, String text) {
    return new OutputFile(name, text.getBytes(UTF_8));
  }
}
