package lcdc.capture;

import java.util.List;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;

/** The bytes that a binary file or a hex dump holds, and where in the file each one stands. */
interface ByteFile {
  byte[] bytes();

  /** An offset may be the length, for the end. */
  Location locate(int offset);

  /** What kept the rest of the file from being read. */
  List<Diagnostic> damage();

  static ByteFile binary(String name, byte[] bytes) {
    return new ByteFile() {
      @Override
      public byte[] bytes() {
        return bytes;
      }

      @Override
      public Location locate(int offset) {
        return new Location.AtOffset(name, offset);
      }

      @Override
      public List<Diagnostic> damage() {
        return List.of();
      }
    };
  }
}
