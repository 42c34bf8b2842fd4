package lcdc.output.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HexTextTest {
  private static final byte[] HI = {(byte) 0xC0, 0x02, 0x48, 0x69, 0x00};

  @TempDir Path folder;

  @Test
  void aDumpHasOffsetPairsAndText() {
    assertThat(HexText.dump(HI))
        .isEqualTo("00000000: c002 4869 00                             ..Hi.\n");
  }

  @Test
  void intelHexHasChecksumsAndAnEnd() {
    assertThat(HexText.intel(HI)).isEqualTo(":05000000C00248690088\n:00000001FF\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16, 1001})
  void aDumpIsWhatXxdWrites(int length) throws IOException {
    Needs.programs("xxd");
    byte[] bytes = noise(length);
    Files.write(folder.resolve("in.bin"), bytes);

    assertThat(HexText.dump(bytes))
        .isEqualTo(Subprocess.run(folder, "xxd", "in.bin").succeeded().out());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16, 65_536, 140_001})
  void objcopyTurnsIntelHexBack(int length) throws IOException {
    Needs.programs("objcopy");
    byte[] bytes = noise(length);
    Files.writeString(folder.resolve("in.ihx"), HexText.intel(bytes));

    Subprocess.run(folder, "objcopy", "-I", "ihex", "-O", "binary", "in.ihx", "out").succeeded();

    assertThat(folder.resolve("out")).hasBinaryContent(bytes);
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }
}
