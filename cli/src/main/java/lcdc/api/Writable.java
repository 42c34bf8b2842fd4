package lcdc.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of an output, which may be made only while they are written. */
@FunctionalInterface
public interface Writable {
  void writeTo(OutputStream out) throws IOException;

  static Writable of(byte[] bytes) {
    return out -> out.write(bytes);
  }

  static Writable of(String text) {
    return of(text.getBytes(UTF_8));
  }
}
