package lcdc.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fuzzer's targets, on seeded damage that is quick enough for every build. */
class DamagedInputTest {
  private static final List<String> SPLINTERS =
      List.of(
          " ",
          "\n",
          "-",
          "0",
          "99999999999",
          "2147483647",
          "#",
          "$end",
          "[",
          ":",
          "x",
          "\uD83D\uDE00");

  @ParameterizedTest
  @EnumSource
  void everyStartOfASoundInputIsReadOrRefused(Target target) {
    for (byte[] seed : target.seeds()) {
      for (int length = seed.length; length >= 0; length -= 1 + seed.length / 200) {
        target.feed(Arrays.copyOf(seed, length));
      }
    }
  }

  /** Chance seldom hits the one offset or count that a binary font's reader has not checked. */
  @ParameterizedTest
  @EnumSource(names = {"PCF", "PSF"})
  void everyByteOfAFontsTablesMayBeFarTooLarge(Target target) {
    for (byte[] seed : target.seeds()) {
      for (int at = 0; at < Math.min(seed.length, 200); at++) {
        for (int value : new int[] {0x7F, 0xFF}) {
          byte[] input = seed.clone();
          input[at] = (byte) value;
          target.feed(input);
        }
      }
    }
  }

  @Property(seed = "1", tries = 2000)
  void damagedInputIsReadOrRefused(@ForAll Target target, @ForAll long seed) {
    Random random = new Random(seed);
    List<byte[]> seeds = target.seeds();
    byte[] input = seeds.get(random.nextInt(seeds.size()));
    for (int i = random.nextInt(4); i >= 0; i--) {
      input = damaged(input, random);
    }
    target.feed(input);
  }

  /** Replaces a few bytes by a random one, or by a splinter of some syntax. */
  private static byte[] damaged(byte[] input, Random random) {
    int start = random.nextInt(input.length);
    int end = Math.min(input.length, start + random.nextInt(4));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(input, 0, start);
    if (random.nextBoolean()) {
      out.write(random.nextInt(256));
    } else {
      out.writeBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8));
    }
    out.write(input, end, input.length - end);
    return out.toByteArray();
  }
}
