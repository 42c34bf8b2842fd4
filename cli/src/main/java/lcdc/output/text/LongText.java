package lcdc.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Text that is being written, and may reach hundreds of megabytes. It is kept in pieces of UTF-8,
 * where one StringBuilder would take two bytes a character, and copy them all as it grows.
 */
public final class LongText implements Writable {
  private static final int PIECE_BYTES = 1 << 14;

  private final List<byte[]> pieces = new ArrayList<>();
  private final ByteArrayOutputStream tail = new ByteArrayOutputStream();

  public void addLine(String line) {
    tail.writeBytes(line.getBytes(UTF_8));
    tail.write('\n');
    if (tail.size() >= PIECE_BYTES) {
      pieces.add(tail.toByteArray());
      tail.reset();
    }
  }

  public boolean isEmpty() {
    return pieces.isEmpty() && tail.size() == 0;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    for (byte[] piece : pieces) {
      out.write(piece);
    }
    tail.writeTo(out);
  }
}
