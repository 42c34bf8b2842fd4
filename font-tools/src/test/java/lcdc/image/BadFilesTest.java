package lcdc.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import lcdc.diagnostic.Diagnostics;
import lcdc.testing.Gifs;
import lcdc.testing.Needs;
import lcdc.testing.Pictures;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest {
  private static final BufferedImage PICTURE =
      Pictures.draw(10, 16, (x, y) -> (x * y) % 3 == 0 ? Pictures.BLACK : Pictures.WHITE);

  /** Long enough for any format to be recognised. */
  private static final int SIGNATURE_BYTES = 16;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("formats")
  void aFileThatIsCutOffAnywhereIsSaidToBe(String format) throws IOException {
    byte[] whole = sample(format);
    assertThat(new Conversion("").dots(whole).cells()).hasSize(4);
    for (int length = 1; length < whole.length; length++) {
      assertThat(new Conversion("").error(Arrays.copyOf(whole, length)))
          .as("%d of %d bytes", length, whole.length)
          .contains(
              length < SIGNATURE_BYTES ? "a: error: " : "file is cut off; copy or export it again");
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void randomDamageGivesAPictureOrAMessage(String format) throws IOException {
    byte[] whole = sample(format);
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 150; i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      refused +=
          new Diagnostics().attempt(() -> new Conversion("").frames(damaged)).isEmpty() ? 1 : 0;
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aFlippedBitInAPngIsAlwaysFound() {
    byte[] whole = Pictures.png(PICTURE);
    for (int i = 0; i < whole.length; i++) {
      byte[] damaged = whole.clone();
      damaged[i] ^= 4;
      assertThat(new Conversion("").error(damaged)).startsWith("a: error: ");
    }
    whole[whole.length - 13] ^= 1;
    assertThat(new Conversion("").error(whole))
        .isEqualTo(
            "a: error: the PNG file is damaged (a checksum is wrong); copy or export it again");
  }

  @Test
  void aPngWithTooFewRowsIsDamaged() {
    assertThat(new Conversion("").error(pngClaiming(10, 24)))
        .contains("damaged (it holds fewer pixels than its header says)");
  }

  @Test
  void tooManyPixelsAreRefusedFromTheHeader() {
    assertThat(new Conversion("cells=4x2").error(Arrays.copyOf(pngClaiming(10_001, 10_000), 33)))
        .isEqualTo(
            "a: error: 10001x10000 pixels is over the limit of 100 megapixels for PNG; scale the picture down");
    assertThat(new Conversion("").error(pngClaiming(-1, -1)))
        .contains("4294967295x4294967295 pixels is over");
    assertThat(new Conversion("").error(pngClaiming(2_000_000, 1))).contains("a million a side");
    assertThat(new Conversion("").error(pngClaiming(0, 8))).contains("its header says 0x8 pixels");
    assertThat(new Conversion("").error("P4 20000 20000 ".getBytes(UTF_8)))
        .contains("limit of 100 megapixels");
  }

  @Test
  void theHeadersOfOtherFormatsAreHeldToTheirLimits() {
    byte[] jpeg = Pictures.encode(PICTURE, "jpeg");
    int frame = new String(jpeg, ISO_8859_1).indexOf("\u00ff\u00c0");
    ByteBuffer.wrap(jpeg).putChar(frame + 5, (char) 12_000).putChar(frame + 7, (char) 12_000);
    assertThat(new Conversion("cells=1x1").error(jpeg))
        .contains("limit of 100 megapixels for JPEG");

    byte[] gif = Pictures.encode(PICTURE, "gif");
    ByteBuffer.wrap(gif).putInt(6, 0x00200020);
    assertThat(new Conversion("cells=1x1").error(gif))
        .endsWith("limit of 16 megapixels for GIF; scale the picture down, or save it as PNG");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | the file is empty
          display: 16x2                      | not a picture in a known format; save it as PNG, BMP, GIF, JPEG, PBM or WebP
          <svg xmlns=                        | SVG drawings cannot be read; export the picture as PNG
          version https://git-lfs.example/v1 | this is a Git LFS pointer, not the picture; run "git lfs pull"
          .\0\0.ftypheic                     | HEIC, AVIF and video files cannot be read; export the picture as PNG or GIF
          """)
  void whatIsNoPictureIsNamed(String content, String message) {
    assertThat(new Conversion("").error(content.getBytes(UTF_8))).isEqualTo("a: error: " + message);
  }

  @Test
  void aPamIsRefused() throws IOException {
    assertThat(new Conversion("").error(converted("-monochrome pam:a")))
        .isEqualTo("a: error: PAM files cannot be read; export the picture as PNG");
  }

  static List<String> formats() {
    return List.of(
        "png", "gif", "animation", "jpeg", "progressive", "bmp", "pbm", "ppm", "webp", "lossy");
  }

  private static byte[] pngClaiming(int width, int height) {
    byte[] png = Pictures.png(PICTURE);
    ByteBuffer header = ByteBuffer.wrap(png).putInt(16, width).putInt(20, height);
    CRC32 checksum = new CRC32();
    checksum.update(png, 12, 17);
    header.putInt(29, (int) checksum.getValue());
    return png;
  }

  private byte[] sample(String format) throws IOException {
    return switch (format) {
      case "animation" ->
          Gifs.of(Stream.of(new Gifs.Frame(PICTURE, 10), new Gifs.Frame(PICTURE, 10)));
      case "pbm", "ppm" -> converted(format + ":a");
      case "webp" -> converted("-define webp:lossless=true webp:a");
      case "progressive" -> converted("-interlace JPEG jpeg:a");
      case "lossy" -> converted("webp:a");
      default -> Pictures.encode(PICTURE, format);
    };
  }

  private byte[] converted(String arguments) throws IOException {
    Needs.programs("convert");
    Files.write(folder.resolve("source.png"), Pictures.png(PICTURE));
    Subprocess.run(folder, ("convert source.png " + arguments).split(" ")).succeeded();
    return Files.readAllBytes(folder.resolve("a"));
  }
}
