package lcdc.output.program;

import java.util.ArrayList;
import java.util.List;
import lcdc.compiler.CompiledStream;
import lcdc.stream.BinaryFormat;

/** A stream's binary form, as the numbers that generated source spells out. */
public final class StreamBytes {
  private StreamBytes() {}

  public static List<Integer> of(CompiledStream compiled) {
    byte[] bytes = BinaryFormat.encode(compiled.stream());
    List<Integer> values = new ArrayList<>(bytes.length);
    for (byte value : bytes) {
      values.add(Byte.toUnsignedInt(value));
    }
    return values;
  }
}
