package lcdc.command.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** What goes into an output. If it throws, a file keeps what it held before. */
@FunctionalInterface
public interface Content {
  void writeTo(OutputStream out) throws IOException;

  static Content of(byte[] bytes) {
    return out -> out.write(bytes);
  }

  static Content of(String text) {
    return of(text.getBytes(UTF_8));
  }
}
