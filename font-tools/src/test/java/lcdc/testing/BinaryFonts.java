package lcdc.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import lcdc.font.Glyph;

/** Tiny fonts in the binary formats. In each, "F" and "ż" have the dots of {@link #LETTER}. */
public final class BinaryFonts {
  public static final Glyph LETTER = Glyph.of(0x1F, 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0);

  private BinaryFonts() {}

  /** Without a table, the font is in the order of code page 437, and has "é" in place of "ż". */
  public static byte[] psf1(boolean withTable) {
    ByteBuffer out = little().put(new byte[] {0x36, 4, (byte) (withTable ? 2 : 0), 8});
    for (int i = 0; i < 256; i++) {
      rows(out, (withTable ? i == 0 : i == 'F' || i == 0x82) ? LETTER : Glyph.BLANK, 8);
    }
    for (int i = 0; withTable && i < 256; i++) {
      (i == 0 ? "Fż\uFFFEz\u0307\uFFFF" : "\uFFFF").chars().forEach(c -> out.putChar((char) c));
    }
    return bytes(out);
  }

  public static byte[] psf2() {
    ByteBuffer out = little();
    for (int field : new int[] {0x864AB572, 0, 32, 1, 1, 8, 8, 5}) {
      out.putInt(field);
    }
    rows(out, LETTER, 8);
    out.put("Fż".getBytes(UTF_8)).put((byte) 0xFE).put("z\u0307".getBytes(UTF_8)).put((byte) 0xFF);
    return bytes(out);
  }

  public static byte[] pcf() {
    int highBitFirst = 8;
    byte[] strings = "CHARSET_REGISTRY\0ISO10646\0".getBytes(ISO_8859_1);
    ByteBuffer properties = little().putInt(0).putInt(1).putInt(0).put((byte) 1).putInt(17);
    properties.put(new byte[3]).putInt(strings.length).put(strings);
    ByteBuffer metrics = little().putInt(0).putInt(1);
    "\0\5\6\7\1\0".chars().forEach(measure -> metrics.putShort((short) measure));
    ByteBuffer bitmaps = little().putInt(highBitFirst).putInt(1).putInt(0);
    rows(bitmaps.putInt(8).putInt(16).putInt(32).putInt(64), LETTER, 8);
    ByteBuffer encodings = little().putInt(0);
    "F|\0\1\0".chars().forEach(field -> encodings.putChar((char) field));
    for (int high = 0; high <= 1; high++) {
      for (int low = 'F'; low <= '|'; low++) {
        encodings.putShort((short) ("Fż".indexOf(high << 8 | low) >= 0 ? 0 : -1));
      }
    }
    ByteBuffer out = little().put("\1fcp".getBytes(ISO_8859_1)).putInt(4);
    ByteBuffer tables = little();
    new TreeMap<>(Map.of(1, properties, 4, metrics, 8, bitmaps, 32, encodings))
        .forEach(
            (type, table) -> {
              out.putInt(type).putInt(table.getInt(0)).putInt(table.position());
              out.putInt(8 + 4 * 16 + tables.position());
              tables.put(bytes(table));
            });
    return bytes(out.put(bytes(tables)));
  }

  /** An outline font whose dots are 128 units, eight to the em. */
  public static byte[] trueType() {
    byte[] name = "Tiny".getBytes(UTF_16BE);
    ByteBuffer names = shorts(0, 3, 42);
    for (int id : new int[] {1, 4, 6}) {
      names.put(bytes(shorts(3, 1, 0x409, id, name.length, 0)));
    }
    ByteBuffer outline = shorts(1, 0, 0, 640, 896, 5, 0).put(new byte[] {1, 1, 1, 1, 1, 1});
    outline.put(bytes(shorts(0, 0, 640, 0, -512, 0, 0, 896, 0, -128, 0, -768)));
    Map<String, ByteBuffer> tables = new TreeMap<>();
    tables.put(
        "cmap",
        shorts(
            0, 1, 3, 1, 0, 12, 4, 40, 0, 6, 4, 1, 2, 'F', 'ż', -1, 0, 'F', 'ż', -1, 1 - 'F',
            1 - 'ż', 1, 0, 0, 0));
    tables.put("glyf", outline);
    tables.put(
        "head",
        shorts(
            1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 3, 1024, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 640, 896, 0, 8,
            2, 0, 0));
    tables.put("hhea", shorts(1, 0, 896, -128, 0, 768, 0, 0, 640, 1, 0, 0, 0, 0, 0, 0, 0, 2));
    tables.put("hmtx", shorts(768, 0, 768, 0));
    tables.put("loca", shorts(0, 0, outline.position() / 2));
    tables.put("maxp", shorts(1, 0, 2, 6, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0));
    tables.put("name", names.put(name));
    ByteBuffer out = shorts(1, 0, tables.size(), 128, 3, 0);
    ByteBuffer data = shorts();
    tables.forEach(
        (tag, table) -> {
          out.put(tag.getBytes(ISO_8859_1)).putInt(0);
          out.putInt(12 + 16 * tables.size() + data.position()).putInt(table.position());
          data.put(bytes(table)).put(new byte[-table.position() & 3]);
        });
    return bytes(out.put(bytes(data)));
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static void rows(ByteBuffer out, Glyph glyph, int count) {
    for (int y = 0; y < count; y++) {
      out.put((byte) (glyph.row(y) << 3));
    }
  }

  private static ByteBuffer shorts(int... numbers) {
    ByteBuffer out = ByteBuffer.allocate(4096);
    Arrays.stream(numbers).forEach(number -> out.putShort((short) number));
    return out;
  }

  private static ByteBuffer little() {
    return shorts().order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] bytes(ByteBuffer written) {
    byte[] bytes = new byte[written.position()];
    written.get(0, bytes);
    return bytes;
  }
}
