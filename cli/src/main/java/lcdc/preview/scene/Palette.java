package lcdc.preview.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Up to 255 colours that stand for all those of some scenes. Each is one of the scenes' own. */
final class Palette {
  static final int SIZE = 256;

  /** The index that no colour has. */
  static final byte TRANSPARENT = (byte) (SIZE - 1);

  private final int[] colours;
  private final Map<Integer, Byte> indices = new HashMap<>();

  Palette(List<Scene> samples) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (Scene sample : samples) {
      for (Raster.Strip strip : Raster.strips(sample)) {
        count(strip.pixels(), counts);
      }
    }
    colours = choose(counts);
  }

  /** The colour table of a GIF. */
  byte[] table() {
    byte[] table = new byte[3 * SIZE];
    for (int i = 0; i < 3 * colours.length; i++) {
      table[i] = (byte) (colours[i / 3] >> (16 - 8 * (i % 3)));
    }
    return table;
  }

  byte[] indicesOf(int[] pixels) {
    byte[] indexed = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      boolean repeats = i > 0 && pixels[i] == pixels[i - 1];
      indexed[i] = repeats ? indexed[i - 1] : indices.computeIfAbsent(pixels[i], this::nearest);
    }
    return indexed;
  }

  private static void count(int[] pixels, Map<Integer, Integer> counts) {
    int start = 0;
    for (int end = 1; end <= pixels.length; end++) {
      if (end == pixels.length || pixels[end] != pixels[start]) {
        counts.merge(pixels[start], end - start, Integer::sum);
        start = end;
      }
    }
  }

  /** Takes, again and again, the colour that is worst served so far for how often it occurs. */
  private static int[] choose(Map<Integer, Integer> counts) {
    int[] candidates = counts.keySet().stream().mapToInt(Integer::intValue).toArray();
    int[] weights = counts.values().stream().mapToInt(Integer::intValue).toArray();
    long[] errors = new long[candidates.length];
    Arrays.setAll(errors, i -> (long) weights[i] << 24);
    int[] chosen = new int[Math.min(SIZE - 1, candidates.length)];
    for (int next = 0; next < chosen.length; next++) {
      int worst = 0;
      for (int i = 0; i < errors.length; i++) {
        worst = errors[i] > errors[worst] ? i : worst;
      }
      chosen[next] = candidates[worst];
      for (int i = 0; i < errors.length; i++) {
        errors[i] = Math.min(errors[i], (long) weights[i] * distance(candidates[i], chosen[next]));
      }
    }
    return chosen;
  }

  private byte nearest(int rgb) {
    int best = 0;
    for (int i = 1; i < colours.length; i++) {
      best = distance(rgb, colours[i]) < distance(rgb, colours[best]) ? i : best;
    }
    return (byte) best;
  }

  private static int distance(int a, int b) {
    int red = (a >> 16) - (b >> 16);
    int green = (a >> 8 & 0xFF) - (b >> 8 & 0xFF);
    int blue = (a & 0xFF) - (b & 0xFF);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
  }
}
