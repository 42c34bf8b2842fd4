package lcdc.output.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Turns texts into bytes, packed by byte-pair encoding where that pays (Philip Gage, "A New
 * Algorithm for Data Compression", 1994). The commonest pair of bytes is replaced by a byte that no
 * text uses, again and again. An operation with its operand can be such a pair too.
 */
final class PairPacker {
  /** What the runtime's code for pairs takes on an AVR. Packing must save more. */
  private static final int BYTES_OF_CODE = 32;

  /** It bounds the runtime's stack. */
  private static final int DEEPEST = 4;

  /** A unit is a byte, or an operation shifted left by this, with its operand. */
  private static final int OPERAND_BITS = 16;

  private static final int BYTES = 256;
  private static final int BYTES_OF_PAIR = 2;

  private final List<int[]> texts = new ArrayList<>();
  private final List<Tables.Bytes> pairs = new ArrayList<>();
  private final int[] depths = new int[BYTES];

  /** How often each pair could be replaced, and those for which that would pay. */
  private final int[] counts = new int[BYTES * BYTES];

  private final BitSet repeated = new BitSet();
  private final boolean longOperands;
  private int firstPair;
  private int mostPairs;
  private int saved;

  private PairPacker(List<List<TextStep>> steps) {
    boolean[] used = new boolean[BYTES];
    int largestOperand = 0;
    for (List<TextStep> text : steps) {
      int[] units = new int[text.size()];
      for (int i = 0; i < units.length; i++) {
        TextStep step = text.get(i);
        int value = step.kind() == TextStep.Kind.SKIP ? step.value() & 0xFF : step.value();
        units[i] = step.kind().operation << OPERAND_BITS | value;
        largestOperand = Math.max(largestOperand, value);
        if (step.kind() == TextStep.Kind.CODE) {
          used[value] = true;
        }
      }
      texts.add(units);
    }
    longOperands = largestOperand >= BYTES;
    for (int code = TextStep.FIRST_CODE, unused = 0; code < BYTES; code++) {
      unused = used[code] ? 0 : unused + 1;
      if (unused > mostPairs) {
        mostPairs = unused;
        firstPair = code - unused + 1;
      }
    }
  }

  /** The bytes of each text. The pairs, and the features that the texts use, go to the tables. */
  static List<List<Integer>> pack(List<List<TextStep>> steps, Tables tables) {
    PairPacker packer = new PairPacker(steps);
    packer.texts.forEach(text -> packer.count(text, 1));
    boolean gains = true;
    while (gains && packer.pairs.size() < packer.mostPairs) {
      gains = packer.addPair();
    }
    return (packer.saved > BYTES_OF_CODE ? packer : new PairPacker(steps)).finish(steps, tables);
  }

  private List<List<Integer>> finish(List<List<TextStep>> steps, Tables tables) {
    Set<TextStep.Kind> kinds = EnumSet.of(TextStep.Kind.CODE);
    steps.forEach(text -> text.forEach(step -> kinds.add(step.kind())));
    for (TextStep.Kind kind : TextStep.Kind.values()) {
      tables.feature("DO_" + kind, kinds.contains(kind));
    }
    tables.feature("OPERATIONS", kinds.size() > 1);
    tables.feature("LONG_OPERANDS", longOperands);
    tables.feature("PAIRS", !pairs.isEmpty());
    tables.constant("FIRST_PAIR", firstPair);
    tables.constant("PAIRS", pairs.size());
    tables.constant("SAVED_BY_PAIRS", saved);
    tables.array("pairs", pairs);
    return texts.stream().map(this::bytesOf).toList();
  }

  /** Replaces the commonest pair, if that saves more than its own two bytes. */
  private boolean addPair() {
    int best = 0;
    for (int pair = repeated.nextSetBit(0); pair >= 0; pair = repeated.nextSetBit(pair + 1)) {
      best = counts[pair] > counts[best] ? pair : best;
    }
    if (counts[best] <= BYTES_OF_PAIR) {
      return false;
    }
    int code = firstPair + pairs.size();
    depths[code] = depthOf(best);
    saved += counts[best] - BYTES_OF_PAIR;
    pairs.add(new Tables.Bytes(List.of(best / BYTES, best % BYTES), ""));
    for (int i = 0; counts[best] > 0; i++) {
      if (contains(texts.get(i), best)) {
        count(texts.get(i), -1);
        texts.set(i, replaced(texts.get(i), best, code));
        count(texts.get(i), 1);
      }
    }
    return true;
  }

  /** Adds the pairs of a text to the counts, or takes them off. */
  private void count(int[] text, int change) {
    int counted = -1;
    for (int i = 0; i < text.length; i++) {
      int pair = pairAt(text, i);
      // In "aaa" the pair can be replaced only once.
      counted = pair == counted && text[i] < BYTES ? -1 : pair;
      if (counted >= 0 && depthOf(counted) <= DEEPEST) {
        counts[counted] += change;
        repeated.set(counted, counts[counted] > BYTES_OF_PAIR);
      }
    }
  }

  private boolean contains(int[] text, int pair) {
    for (int i = 0; i < text.length; i++) {
      if (pairAt(text, i) == pair) {
        return true;
      }
    }
    return false;
  }

  /** The two bytes that start at a unit, if they can be a pair; or else -1. */
  private int pairAt(int[] text, int i) {
    if (text[i] >= BYTES) {
      return longOperands ? -1 : (text[i] >> OPERAND_BITS) * BYTES + (text[i] & 0xFF);
    }
    return i + 1 < text.length && text[i + 1] < BYTES ? text[i] * BYTES + text[i + 1] : -1;
  }

  /** How deeply pairs are nested in one. */
  private int depthOf(int pair) {
    int first = pair / BYTES;
    return first < TextStep.FIRST_CODE ? 1 : 1 + Math.max(depths[first], depths[pair % BYTES]);
  }

  private int[] replaced(int[] text, int pair, int code) {
    int length = 0;
    for (int i = 0; i < text.length; ) {
      boolean matches = pairAt(text, i) == pair;
      int units = matches && text[i] < BYTES ? 2 : 1;
      text[length++] = matches ? code : text[i];
      i += units;
    }
    return Arrays.copyOf(text, length);
  }

  private List<Integer> bytesOf(int[] text) {
    List<Integer> bytes = new ArrayList<>();
    for (int unit : text) {
      if (unit >= BYTES) {
        bytes.add(unit >> OPERAND_BITS);
      }
      bytes.add(unit & 0xFF);
      if (unit >= BYTES && longOperands) {
        bytes.add(unit >> 8 & 0xFF);
      }
    }
    return bytes;
  }
}
