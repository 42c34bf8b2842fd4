package lcdc.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Text that is being written, and may reach hundreds of megabytes. It is kept in pieces of UTF-8,
 * where one StringBuilder would take two bytes a character, and copy them all as it grows.
 */
public final class LongText implements Writable {
  private static final int PIECE_CHARACTERS = 1 << 14;

  private final List<byte[]> pieces = new ArrayList<>();
  private final StringBuilder tail = new StringBuilder();

  public void addLine(String line) {
    tail.append(line).append('\n');
    if (tail.length() >= PIECE_CHARACTERS) {
      pieces.add(tail.toString().getBytes(UTF_8));
      tail.setLength(0);
    }
  }

  public boolean isEmpty() {
    return pieces.isEmpty() && tail.isEmpty();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    for (byte[] piece : pieces) {
      out.write(piece);
    }
    out.write(tail.toString().getBytes(UTF_8));
  }
}
