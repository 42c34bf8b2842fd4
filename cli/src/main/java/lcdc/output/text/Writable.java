package lcdc.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The bytes of an output, which may be made only while they are written. */
@FunctionalInterface
public interface Writable {
  void writeTo(OutputStream out) throws IOException;

  /** These bytes, and then some more. */
  default Writable then(Writable next) {
    return out -> {
      writeTo(out);
      next.writeTo(out);
    };
  }

  /** All of it in memory. */
  default byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Writable of(byte[] bytes) {
    return out -> out.write(bytes);
  }

  static Writable of(String text) {
    return of(text.getBytes(UTF_8));
  }
}
