package lcdc.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdc.image.decode.Argb;
import lcdc.image.decode.Decoder;
import lcdc.image.decode.ImageFile;
import lcdc.testing.Gifs;
import lcdc.testing.Needs;
import lcdc.testing.Pictures;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every decoder against ImageMagick, pixel by pixel. */
@Tag("slow")
class ImageMagickTest {
  @TempDir Path folder;

  @BeforeAll
  static void needsImageMagick() {
    Needs.programs("convert");
  }

  @Test
  void allOfPngSuiteReadsTheSame() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Needs.shared("pngsuite"))) {
      files = all.filter(file -> file.toString().endsWith(".png")).sorted().toList();
    }
    assertThat(files).hasSize(161);
    assertSamePixels(files, "", 0);
  }

  @ParameterizedTest
  @CsvSource({
    "-alpha off BMP3:a, 0",
    "-alpha off BMP2:a, 0",
    "BMP:a, 0",
    "-alpha off -colors 200 -compress RLE BMP3:a, 0",
    "-alpha off -colors 12 BMP3:a, 0",
    "-alpha off -colorspace Gray -depth 8 BMP3:a, 0",
    "-alpha off -monochrome BMP3:a, 0",
    "-alpha off -define bmp:subtype=RGB565 BMP:a, 1",
    "GIF:a, 0",
    "-interlace GIF GIF:a, 0",
    "-alpha off -monochrome GIF87:a, 0",
    "PBM:a, 0",
    "-compress None PBM:a, 0",
    "PGM:a, 0",
    "-depth 16 PGM:a, 0",
    "-depth 4 PGM:a, 0",
    "-compress None PGM:a, 0",
    "PPM:a, 0",
    "-depth 4 PPM:a, 0",
    "-compress None PPM:a, 0",
    "JPEG:a, 1",
    "-sampling-factor 4:2:0 JPEG:a, 1",
    "-interlace JPEG JPEG:a, 1",
    "-colorspace Gray JPEG:a, 1",
    "-alpha off -colorspace CMYK JPEG:a, 2",
    "-define webp:lossless=true WEBP:a, 0",
    "-alpha off -define webp:lossless=true WEBP:a, 0",
    "-alpha off -colors 4 -define webp:lossless=true WEBP:a, 0",
    "-alpha off -quality 95 WEBP:a, 8",
    "-quality 95 WEBP:a, 8",
    "-quality 95 -define webp:alpha-compression=0 WEBP:a, 8",
    "-crop 5x8+9+9 +repage -quality 95 WEBP:a, 8",
  })
  void otherFormatsReadTheSame(String arguments, int tolerance) throws IOException {
    Files.write(folder.resolve("source.png"), Pictures.png(shades()));
    convert(List.of(("source.png " + arguments).split(" ")));
    assertSamePixels(List.of(folder.resolve("a")), "-colorspace sRGB", tolerance);
  }

  @Test
  void interlacedGifFramesOfEveryHeightReadTheSame() throws IOException {
    Files.write(folder.resolve("source.png"), Pictures.png(shades()));
    List<String> arguments = new ArrayList<>();
    for (int height = 18; height > 0; height--) {
      arguments.add("source.png[9x" + height + "+20+" + height / 2 + "]");
    }
    arguments.addAll(List.of("+repage", "-interlace", "GIF", "a.gif"));
    convert(arguments);

    assertSamePixels(List.of(folder.resolve("a.gif")), "-coalesce", 0);
  }

  @Test
  void aWebpMayEndRightAfterItsCodes() throws IOException {
    String blank = "524946461800000057454250" + "5650384c0c000000" + "2f0fc00300e864778bddff00";
    Path file = Files.write(folder.resolve("a.webp"), HexFormat.of().parseHex(blank));

    assertSamePixels(List.of(file), "", 0);
  }

  /** Encoders leave uncompressed alpha unfiltered, so the same bytes are given each filter. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void uncompressedWebpAlphaMayBeFiltered(int filter) throws IOException {
    Files.write(folder.resolve("source.png"), Pictures.png(shades()));
    convert(List.of("source.png -quality 95 -define webp:alpha-compression=0 WEBP:a".split(" ")));
    byte[] webp = Files.readAllBytes(folder.resolve("a"));
    webp[new String(webp, ISO_8859_1).indexOf("ALPH") + 8] = (byte) (filter << 2);

    assertSamePixels(List.of(Files.write(folder.resolve("a"), webp)), "", 8);
  }

  /** Some of these predict their first block from both edges, where there are no pixels. */
  @Test
  void lossyWebpsOfManyColoursReadTheSame() throws IOException {
    Random random = new Random(1);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      int colour = Pictures.BLACK | random.nextInt();
      Files.write(folder.resolve("a.png"), Pictures.png(Pictures.draw(40, 40, (x, y) -> colour)));
      convert(List.of("a.png", "-define", "webp:method=" + i % 3, i + ".webp"));
      files.add(folder.resolve(i + ".webp"));
    }
    assertSamePixels(files, "", 8);
  }

  @Test
  void aWebpMayUnpackToThousandsOfTimesItsSize() throws IOException {
    convert(List.of("-size 500x800 xc:red -define webp:lossless=true a.webp".split(" ")));

    assertThat(Files.size(folder.resolve("a.webp"))).isLessThan(200);
    assertSamePixels(List.of(folder.resolve("a.webp")), "", 0);
  }

  @Test
  void theFirstFrameOfAWebpKeepsItsPlaceOnTheCanvas() throws IOException {
    Needs.programs("webpmux");
    BufferedImage frame = shades().getSubimage(1, 0, 36, 29);
    Files.write(folder.resolve("source.png"), Pictures.png(frame));
    convert(List.of("source.png -define webp:lossless=true frame.webp".split(" ")));
    String frames = "webpmux -frame frame.webp +50+4+6 -frame frame.webp +50+8+10 -o a.webp";
    Subprocess.run(folder, frames.split(" ")).succeeded();
    int[] expected = new int[44 * 39];
    frame.getRGB(0, 0, 36, 29, expected, 6 * 44 + 4, 44);

    assertThat(decode(folder.resolve("a.webp"))).containsExactly(expected);
  }

  @Test
  void aJpegIsTurnedAsItsExifDataSays() throws IOException {
    byte[] jpeg = Pictures.encode(shades(), "jpeg");
    List<Path> files = new ArrayList<>();
    for (int orientation = 0; orientation <= 9; orientation++) {
      String exif = "ffe10022457869660000" + "4d4d002a00000008" + "0001011200030000000100";
      byte[] segment = HexFormat.of().parseHex(exif + "0" + orientation + "000000000000");
      ByteBuffer file = ByteBuffer.allocate(jpeg.length + segment.length);
      file.put(jpeg, 0, 2).put(segment).put(jpeg, 2, jpeg.length - 2);
      files.add(Files.write(folder.resolve(orientation + ".jpg"), file.array()));
    }
    assertSamePixels(files, "-auto-orient", 1);
  }

  @Test
  void gifFramesAreComposedWithEveryDisposal() throws IOException {
    Random random = new Random(1);
    String[] disposals = {"none", "doNotDispose", "restoreToBackgroundColor", "restoreToPrevious"};
    int[] colours = {Pictures.BLACK, Pictures.WHITE, Pictures.CLEAR};
    List<Gifs.Frame> frames = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      int side = i == 0 ? 16 : 1 + random.nextInt(12);
      BufferedImage image = Pictures.draw(side, side, (x, y) -> colours[random.nextInt(3)]);
      int left = random.nextInt(17 - side);
      int top = random.nextInt(17 - side);
      frames.add(new Gifs.Frame(image, left, top, 10, disposals[random.nextInt(4)]));
    }
    Path file = Files.write(folder.resolve("a.gif"), Gifs.of(frames.stream()));
    assertSamePixels(List.of(file), "-coalesce", 0);
  }

  private static BufferedImage shades() {
    return Pictures.draw(
        37, 29, (x, y) -> Argb.of(Math.min(255, (x + y) * 9), x * 7, y * 9, 200 - x * 3));
  }

  private void assertSamePixels(List<Path> files, String operation, int tolerance)
      throws IOException {
    List<String> arguments = new ArrayList<>(files.stream().map(Path::toString).toList());
    // Naming the colour space keeps ImageMagick from applying a PNG's gamma.
    String output = operation + " -set colorspace sRGB -depth 16 -endian MSB RGBA:pixels";
    arguments.addAll(List.of(output.strip().split(" ")));
    convert(arguments);
    ByteBuffer expected = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("pixels")));
    for (Path file : files) {
      for (int[] frame : decode(file)) {
        for (int i = 0; i < frame.length; i++) {
          int wanted = nextPixel(expected);
          if (difference(frame[i], wanted) > tolerance) {
            fail(String.format("%s: pixel %d is %08x, not %08x", file, i, frame[i], wanted));
          }
        }
      }
    }
    assertThat(expected.remaining()).isZero();
  }

  private static int nextPixel(ByteBuffer rgba) {
    int pixel = 0;
    for (int channel = 0; channel < 4; channel++) {
      pixel = pixel << 8 | Math.round(rgba.getChar() / 257f);
    }
    return Integer.rotateRight(pixel, 8);
  }

  /** The largest difference in any channel. What is transparent has no colour. */
  private static int difference(int a, int b) {
    int most = 0;
    for (int shift = Argb.alpha(b) == 0 ? 24 : 0; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs((a >>> shift & 255) - (b >>> shift & 255)));
    }
    return most;
  }

  private static List<int[]> decode(Path file) {
    List<int[]> frames = new ArrayList<>();
    try (Decoder decoder = Decoder.open(ImageFile.of(file.toString(), file))) {
      int width = decoder.size().width();
      int[] pixels = new int[(int) decoder.size().area()];
      while (decoder.hasFrame()) {
        decoder.readFrame(
            (y, left, step, argb, count) -> {
              for (int i = 0; i < count; i++) {
                pixels[y * width + left + i * step] = argb[i];
              }
            });
        frames.add(pixels.clone());
      }
    }
    return frames;
  }

  private void convert(List<String> arguments) {
    Subprocess.run(
            folder, Stream.concat(Stream.of("convert"), arguments.stream()).toArray(String[]::new))
        .succeeded();
  }
}
